package org.freshet.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.freshet.analysis.json.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityProviderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            roles                        | {"roles": ["freshet-edit", "approve"]}
            roles                        | {"roles": "freshet-edit"}
            scope                        | {"scope": "openid freshet-edit approve"}
            groups                       | {"groups": "staff,freshet-edit"}
            realm_access.roles           | {"realm_access": {"roles": ["freshet-edit"]}}
            https://agency.example/roles | {"https://agency.example/roles": ["freshet-edit"]}
            https://agency.example/app.roles | {"https://agency.example/app": {"roles": "freshet-edit"}}
            access.freshet.example.roles | {"access": {"freshet.example": {"roles": ["freshet-edit"]}}}
            """)
    void rolesAreFoundInEveryShapeOfClaim(String path, String claims) throws IOException {
        assertThat(IdentityProvider.rolesIn(Json.mapper().readTree(claims), path))
                .containsExactly(Role.READ, Role.EDIT);
        assertThat(IdentityProvider.rolesIn(Json.mapper().readTree(claims), "other." + path))
                .isEmpty();
    }
}
