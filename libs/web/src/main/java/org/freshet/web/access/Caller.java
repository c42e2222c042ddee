package org.freshet.web.access;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.freshet.web.http.Problem;

/** Whoever made the request that is being served. */
@Singleton
public final class Caller {
    private final CurrentVertxRequest request;

    Caller(CurrentVertxRequest request) {
        this.request = request;
    }

    /** The caller's name, for the record. Ends the request with 403 if they lack the role. */
    public String as(Role role) {
        Identity identity = identity()
                .orElseThrow(() -> Problem.of(401, "this needs a token").exception());
        if (!identity.roles().contains(role)) {
            throw Problem.of(
                            403,
                            "this needs the role '" + role.label() + "', which " + identity.name() + " does not have")
                    .exception();
        }
        return identity.name();
    }

    Optional<Identity> identity() {
        return Optional.ofNullable(request.getCurrent().<Identity>get(AccessGuard.IDENTITY));
    }
}
