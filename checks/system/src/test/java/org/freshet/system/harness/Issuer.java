package org.freshet.system.harness;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.freshet.analysis.json.Json;

/** A stand-in for an OpenID Connect provider on loopback: its discovery document, its keys, and tokens that it signs. */
public final class Issuer implements AutoCloseable {
    private final RSAKey key = new RSAKeyGenerator(2048).keyID("one").generate();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    public Issuer() throws IOException, JOSEException {
        Map.of(
                        "/.well-known/openid-configuration",
                        Map.of("issuer", url(), "jwks_uri", url() + "/keys"),
                        "/keys",
                        new JWKSet(key).toJSONObject())
                .forEach((path, document) -> server.createContext(path, exchange -> {
                    exchange.sendResponseHeaders(200, 0);
                    try (OutputStream out = exchange.getResponseBody()) {
                        out.write(Json.write(document));
                    }
                }));
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** A valid token for the audience {@code freshet} with the role submit, but for these claims. */
    public String token(Map<String, Object> changes) throws JOSEException {
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder()
                .issuer(url())
                .audience("freshet")
                .subject("1234")
                .claim("exp", Instant.now().getEpochSecond() + 3600)
                .claim("preferred_username", "field-office")
                .claim("roles", List.of("freshet-submit"));
        changes.forEach(claims::claim);
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), claims.build());
        token.sign(new RSASSASigner(key));
        return token.serialize();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
