package org.freshet.web.http;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.freshet.analysis.region.Setting;
import org.freshet.analysis.text.Wording;

/** Adds to the OpenAPI document what holds for every route: the token on writes, problems for errors, and the settings. */
public final class ApiDescription implements OASFilter {
    private static final String TOKEN = "token";

    @Override
    public PathItem filterPathItem(PathItem path) {
        path.getOperations().forEach((method, operation) -> {
            if (method != PathItem.HttpMethod.GET) {
                operation.addSecurityRequirement(
                        OASFactory.createSecurityRequirement().addScheme(TOKEN));
            }
            operation
                    .getResponses()
                    .addAPIResponse(
                            "default",
                            OASFactory.createAPIResponse()
                                    .description("An RFC 9457 problem that names the field, row or limit")
                                    .content(OASFactory.createContent()
                                            .addMediaType(Problem.MEDIA_TYPE, OASFactory.createMediaType())));
        });
        return path;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        if (api.getComponents() == null) {
            api.setComponents(OASFactory.createComponents());
        }
        Schema settings = api.getComponents().getSchemas() == null
                ? null
                : api.getComponents().getSchemas().get("Settings");
        if (settings != null) {
            Setting.ALL.forEach(setting -> settings.addProperty(
                    setting.name(), schemaOf(setting.form().schema()).description(setting.description())));
        }
        api.getComponents()
                .addSecurityScheme(
                        TOKEN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
    }

    private static Schema schemaOf(Map<?, ?> declared) {
        Schema schema = OASFactory.createSchema();
        new TreeMap<Object, Object>(declared).forEach((keyword, value) -> {
            switch (keyword.toString()) {
                case "type" ->
                    schema.addType(Schema.SchemaType.valueOf(value.toString().toUpperCase(Locale.ROOT)));
                case "minimum", "maximum" ->
                    schema.set(keyword.toString(), new BigDecimal(Wording.plain(((Number) value).doubleValue())));
                case "items" -> schema.items(schemaOf((Map<?, ?>) value));
                case "additionalProperties" -> schema.additionalPropertiesSchema(schemaOf((Map<?, ?>) value));
                case "anyOf" -> ((List<?>) value).forEach(one -> schema.addAnyOf(schemaOf((Map<?, ?>) one)));
                case "properties" ->
                    ((Map<?, ?>) value)
                            .forEach((name, one) -> schema.addProperty(name.toString(), schemaOf((Map<?, ?>) one)));
                default -> schema.set(keyword.toString(), value);
            }
        });
        return schema;
    }
}
