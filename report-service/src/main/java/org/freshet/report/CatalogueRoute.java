package org.freshet.report;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.freshet.reports.Catalogue;

/** Serves the one module of the dashboard that is no file. */
@Singleton
final class CatalogueRoute {
    void install(@Observes Router router) {
        String script = Catalogue.script();
        router.get("/report/" + Catalogue.MODULE)
                .handler(context -> context.response()
                        .putHeader("Content-Type", "text/javascript;charset=UTF-8")
                        .putHeader("Cache-Control", "no-cache")
                        .end(script));
    }
}
