package org.freshet.web.http;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.freshet.analysis.options.Option;

/**
 * Describes routes' query parameters in the OpenAPI document, from their declarations. A service names its routes in a
 * subclass, which must itself say that it implements {@link OASFilter}, or Quarkus ignores it.
 */
public abstract class DeclaredParameters implements OASFilter {
    private final Map<String, List<Option<?>>> byOperation;

    /** A key is a method and a path, such as {@code GET /api/v1/ungauged}. */
    protected DeclaredParameters(Map<String, List<Option<?>>> byOperation) {
        this.byOperation = byOperation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        byOperation.forEach((route, options) -> {
            String[] parts = route.split(" ", 2);
            Operation operation = Objects.requireNonNull(
                    api.getPaths().getPathItem(parts[1]).getOperations().get(PathItem.HttpMethod.valueOf(parts[0])));
            options.forEach(option -> operation.addParameter(OASFactory.createParameter()
                    .name(option.name())
                    .in(Parameter.In.QUERY)
                    .description(option.description())
                    .schema(OASFactory.createSchema().addType(Schema.SchemaType.STRING))));
        });
    }
}
