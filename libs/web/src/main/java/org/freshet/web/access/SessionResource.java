package org.freshet.web.access;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Lets a page or a program check its token. */
@Path("/api/v1/session")
public final class SessionResource {
    private final Caller caller;

    /** The name is null, and the roles are empty, without a valid token. */
    public record Session(@Nullable String name, List<Role> roles) {}

    SessionResource(Caller caller) {
        this.caller = caller;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The name and the roles of the token that is sent")
    public Session get() {
        return caller.identity()
                .map(identity -> new Session(
                        identity.name(), identity.roles().stream().sorted().toList()))
                .orElse(new Session(null, List.of()));
    }
}
