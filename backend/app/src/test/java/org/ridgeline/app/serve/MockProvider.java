package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ridgeline.app.store.Digests;

/** An OpenID Connect provider on this machine. It insists on the client's secret and on PKCE. */
final class MockProvider implements AutoCloseable {
    static final String CLIENT = "ridgeline";
    static final String SECRET = "a-secret-with-${dollars}-of-over-32-characters";

    private static final ObjectMapper JSON = new ObjectMapper();

    private record Grant(String challenge, String idToken) {}

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final KeyPair keys = newKeys();
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();

    /** The scopes that it says it knows. */
    volatile List<String> scopes = List.of("openid", "profile");

    /** The path whose requests go wrong: with 500, or if it {@link #hangs} with no answer at all. */
    volatile String broken = "";

    volatile boolean hangs;

    MockProvider() throws IOException {
        RSAPublicKey key = (RSAPublicKey) keys.getPublic();
        Supplier<Map<String, Object>> discovery = () -> Map.of(
                "scopes_supported",
                scopes,
                "issuer",
                issuer(),
                "authorization_endpoint",
                issuer() + "/authorize",
                "token_endpoint",
                issuer() + "/token",
                "jwks_uri",
                issuer() + "/keys");
        Map<String, String> jwk = Map.of(
                "kty",
                "RSA",
                "kid",
                "only",
                "n",
                encode(key.getModulus().toByteArray()),
                "e",
                encode(key.getPublicExponent().toByteArray()));
        server.createContext("/.well-known/openid-configuration", exchange -> answer(exchange, 200, discovery.get()));
        server.createContext("/keys", exchange -> answer(exchange, 200, Map.of("keys", List.of(jwk))));
        server.createContext("/token", this::redeem);
        server.start();
    }

    String issuer() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Signs a person in at the address that the server sent them to, and returns where they are sent back to. */
    String approve(String address, Map<String, Object> claims) throws IOException, GeneralSecurityException {
        Map<String, String> asked = fields(URI.create(address).getRawQuery());
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all = new HashMap<>(Map.of(
                "iss", issuer(), "aud", CLIENT, "sub", "1", "iat", now, "exp", now + 600, "nonce", asked.get("nonce")));
        all.putAll(claims);
        String content = encode(JSON.writeValueAsBytes(Map.of("alg", "RS256", "kid", "only"))) + "."
                + encode(JSON.writeValueAsBytes(all));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(content.getBytes(UTF_8));
        String code = UUID.randomUUID().toString();
        grants.put(code, new Grant(asked.get("code_challenge"), content + "." + encode(signature.sign())));
        return asked.get("redirect_uri") + "?code=" + code + "&state=" + asked.get("state");
    }

    static Map<String, String> fields(String form) {
        return Arrays.stream(form.split("&"))
                .map(field -> field.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form = fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Grant grant = grants.remove(form.get("code"));
        String login = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        if (grant == null
                || !login.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                || !grant.challenge.equals(
                        encode(Digests.sha256().digest(form.get("code_verifier").getBytes(UTF_8))))) {
            answer(exchange, 400, Map.of("error", "invalid_grant"));
        } else {
            answer(exchange, 200, Map.of("id_token", grant.idToken, "access_token", "opaque", "token_type", "Bearer"));
        }
    }

    private void answer(HttpExchange exchange, int status, Object body) throws IOException {
        boolean fails = exchange.getRequestURI().getPath().equals(broken);
        if (fails && hangs) {
            return;
        }
        byte[] json = JSON.writeValueAsBytes(body);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(fails ? 500 : status, json.length);
        exchange.getResponseBody().write(json);
        exchange.close();
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static KeyPair newKeys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
