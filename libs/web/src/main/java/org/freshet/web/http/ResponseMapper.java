package org.freshet.web.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.freshet.analysis.json.Json;

/** Makes the routes write numbers as the command line does. */
final class ResponseMapper {
    @Produces
    @Singleton
    ObjectMapper mapper() {
        return Json.mapper();
    }
}
