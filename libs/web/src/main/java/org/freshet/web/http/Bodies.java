package org.freshet.web.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;
import java.io.InputStream;
import org.freshet.analysis.json.Json;
import org.freshet.analysis.text.InvalidFieldException;
import org.jspecify.annotations.Nullable;

/** Reads JSON that comes from outside, whatever content type it claims. */
public final class Bodies {
    /** 32 MiB, and less in a heap below 1 GiB: a parsed body takes about ten times its size. */
    public static final int MAX_JSON_BYTES =
            (int) Math.max(1, Math.min(32, Runtime.getRuntime().maxMemory() / (30 << 20))) << 20;

    private static final int MAX_NESTING = 32;

    /** Real observations have over five bytes a token. Empty objects have far fewer, and take more memory. */
    private static final JsonFactory PARSERS = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxTokenCount(MAX_JSON_BYTES / 5)
                    .build())
            .build();

    /** NaN and Infinity are let through here so that the field that holds one refuses it by name. */
    private static final ObjectReader READER = Json.mapper()
            .reader()
            .with(PARSERS)
            .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

    private Bodies() {}

    public static JsonNode read(InputStream body) throws IOException {
        return parse(bytes(body, MAX_JSON_BYTES));
    }

    /** Ends the request with 413 as soon as the limit is passed. */
    public static byte[] bytes(InputStream body, int limit) throws IOException {
        byte[] bytes = body.readNBytes(limit + 1);
        if (bytes.length > limit) {
            throw tooLarge(limit).exception();
        }
        return bytes;
    }

    /** One JSON value, or an {@link InvalidFieldException} for the field {@code body}. */
    public static JsonNode parse(byte @Nullable [] bytes) {
        try (JsonParser parser = READER.createParser(bytes == null ? new byte[0] : bytes)) {
            JsonNode json = READER.readTree(parser);
            if (json == null) {
                throw new InvalidFieldException("body", "is empty");
            }
            if (parser.nextToken() != null) {
                throw new InvalidFieldException("body", "holds more than one JSON value");
            }
            return json;
        } catch (StreamConstraintsException e) {
            throw new InvalidFieldException(
                    "body", "is above a limit: " + e.getOriginalMessage().replaceFirst(", from `.*", ")"));
        } catch (JsonProcessingException e) {
            throw new InvalidFieldException("body", "is not valid JSON" + place(e) + ": " + cause(e));
        } catch (IOException e) {
            throw new InvalidFieldException("body", "is not valid JSON: it is not UTF-8 text");
        }
    }

    static Problem tooLarge(long limit) {
        return Problem.of(413, "the body is larger than the limit of " + (limit >> 20) + " MiB");
    }

    private static String place(JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        String path = e.getProcessor() instanceof JsonParser parser
                ? parser.getParsingContext().pathAsPointer().toString()
                : "";
        return (path.isEmpty() ? "" : " near " + path)
                + (at == null ? "" : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")");
    }

    /** Jackson's message without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        return e.getOriginalMessage().replaceFirst("(?s)( \\(start marker| \\(for \\w+ starting|: enable `).*", "");
    }
}
