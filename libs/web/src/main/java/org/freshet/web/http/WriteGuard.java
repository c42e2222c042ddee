package org.freshet.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.freshet.analysis.json.Json;
import org.jspecify.annotations.Nullable;

/** Asks for the token on every request that is not a read, before any route or body is looked at. */
@Singleton
final class WriteGuard {
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
    private static final String SCHEME = "Bearer ";

    /** Before Quarkus's own size check, whose answer has no body. */
    private static final int ROUTE_ORDER = -1000;

    private final byte[] token;
    private final long maxBodyBytes;

    WriteGuard(
            @ConfigProperty(name = "freshet.token") Optional<String> token,
            @ConfigProperty(name = "freshet.takes-writes", defaultValue = "false") boolean takesWrites,
            @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize maxBodySize) {
        this.token = token.orElse("").strip().getBytes(UTF_8);
        this.maxBodyBytes = maxBodySize.asLongValue();
        if (takesWrites && this.token.length == 0) {
            throw new ConfigurationException(
                    "FRESHET_TOKEN is not set. This service takes writes: set it to the secret that writers must send.");
        }
    }

    void install(@Observes Router router) {
        router.route().order(ROUTE_ORDER).handler(this::check);
    }

    private void check(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        if (READS.contains(context.request().method().name())) {
            context.next();
        } else if (!accepts(context.request().getHeader("Authorization"))) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            refuse(
                    context,
                    Problem.of(401, "a write needs the header 'Authorization: Bearer TOKEN' with the right token"));
        } else if (length != null && Long.parseLong(length) > maxBodyBytes) {
            refuse(context, Bodies.tooLarge(maxBodyBytes));
        } else {
            context.next();
        }
    }

    private boolean accepts(@Nullable String header) {
        return token.length > 0
                && header != null
                && header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && MessageDigest.isEqual(
                        header.substring(SCHEME.length()).strip().getBytes(UTF_8), token);
    }

    private static void refuse(RoutingContext context, Problem problem) {
        // Many clients read no answer until their whole body is taken.
        context.request().resume();
        HttpServerResponse response = context.response().setStatusCode(problem.status());
        response.putHeader("Content-Type", Problem.MEDIA_TYPE).end(Buffer.buffer(Json.write(problem)));
    }
}
