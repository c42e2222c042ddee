package org.freshet.web.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import org.freshet.analysis.json.Json;

/** For the checks that come before the routes. */
public final class Refusals {
    /** Both before Quarkus's own size check, whose answer has no body. */
    public static final int ACCESS_ORDER = -1000;

    static final int LIMITS_ORDER = -900;

    static final int RETRY_AFTER_SECONDS = 5;

    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");

    private Refusals() {}

    public static boolean isWrite(RoutingContext context) {
        return !READS.contains(context.request().method().name());
    }

    public static void refuse(RoutingContext context, Problem problem) {
        // Many clients read no answer until their whole body is taken.
        context.request().resume();
        HttpServerResponse response = context.response().setStatusCode(problem.status());
        if (problem.status() == 503) {
            response.putHeader("Retry-After", Integer.toString(RETRY_AFTER_SECONDS));
        }
        response.putHeader("Content-Type", Problem.MEDIA_TYPE).end(Buffer.buffer(Json.write(problem)));
    }
}
