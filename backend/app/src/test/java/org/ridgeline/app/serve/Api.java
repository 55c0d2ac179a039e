package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.ridgeline.app.Sheds;

/** A client of a running server. Paths are relative to /api/v1/, and the token may be null.
 *
 * @param headers sent with every request
 */
record Api(int port, String token, Map<String, String> headers) {
    private static final AtomicInteger VISITORS = new AtomicInteger();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    Api(int port, String token) {
        this(port, token, Map.of());
    }

    record Answer(HttpResponse<String> response) {
        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** The body of a success. */
        String text() {
            assertThat(status()).as(response.body()).isBetween(200, 299);
            return response.body();
        }

        JsonNode json() {
            return parse(text());
        }

        /** The detail of a problem document with this status. */
        String problem(int status) {
            assertThat(status()).as(response.body()).isEqualTo(status);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            JsonNode problem = parse(response.body());
            assertThat(problem.get("status").asInt()).isEqualTo(status);
            return problem.get("detail").asText();
        }
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String escape(String segment) {
        return URLEncoder.encode(segment, UTF_8).replace("+", "%20");
    }

    /** Each has an address of its own, and so rate limits of its own, where the server trusts this proxy. */
    Api visitor() {
        int number = VISITORS.incrementAndGet();
        return new Api(port, null, Map.of("X-Forwarded-For", "10.0." + number / 256 + "." + number % 256));
    }

    Api with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Api(port, token, more);
    }

    /** A client with the session of a local account, which sends what the pages send. */
    Api signIn(String name, String password) {
        Answer answer = call("POST", "session", "{'name': '" + name + "', 'password': '" + password + "'}");
        answer.text();
        return with("Cookie", answer.header("Set-Cookie").split(";", -1)[0]).with("X-Requested-With", "tests");
    }

    Answer get(String path) {
        return send("GET", path, BodyPublishers.noBody(), null);
    }

    Answer delete(String path) {
        return send("DELETE", path, BodyPublishers.noBody(), null);
    }

    /** The body is JSON with single quotes for double ones. */
    Answer call(String method, String path, String body) {
        return send(method, path, BodyPublishers.ofString(body.replace('\'', '"')), "application/json");
    }

    Answer upload(String dataset, String name, BodyPublisher content) {
        return send("PUT", "datasets/" + dataset + "/files/" + escape(name), content, null);
    }

    /** The address of a full-detail tile that holds buildings. */
    String someTile(String dataset) {
        return "datasets/" + dataset + "/"
                + get("datasets/" + dataset + "/tileset.json?lod=2")
                        .json()
                        .findValuesAsText("uri")
                        .get(0);
    }

    /** Waits until an import has stored some of its buildings. */
    void awaitHalfway(long job) {
        await().atMost(ServerProcess.PATIENCE)
                .pollInterval(Duration.ofMillis(30))
                .until(() -> {
                    JsonNode state = get("jobs/" + job).json();
                    return !state.get("finished").isNull()
                            || state.at("/progress/stage").asText().matches("Making blocks|Reconstructing.*");
                });
    }

    /** Makes a draft of these files, and returns its id. */
    String draft(String name, Path... files) throws IOException {
        String id = call("POST", "datasets", "{'name': '" + name + "'}")
                .json()
                .get("id")
                .asText();
        for (Path file : files) {
            upload(id, file.getFileName().toString(), BodyPublishers.ofFile(file))
                    .text();
        }
        return id;
    }

    Answer startImport(String dataset) {
        return call("POST", "datasets/" + dataset + "/import", "{'crs': '" + Sheds.CRS + "'}");
    }

    /** Waits for the processing to end, expecting it to end in {@code state}. */
    JsonNode awaitState(String dataset, String state) {
        JsonNode ended = await().atMost(ServerProcess.PATIENCE)
                .until(
                        () -> get("datasets/" + dataset).json(),
                        found -> !found.get("state").asText().equals("processing"));
        assertThat(ended.get("state").asText()).as(ended.toString()).isEqualTo(state);
        return ended;
    }

    /** Adds files to a dataset as its next revision, and waits for that. */
    void add(String dataset, Path... files) throws IOException {
        for (Path file : files) {
            upload(dataset, file.getFileName().toString(), BodyPublishers.ofFile(file))
                    .text();
        }
        String job = "jobs/"
                + call("POST", "datasets/" + dataset + "/import", "{'mode': 'add'}")
                        .json()
                        .get("id");
        JsonNode ended = await().atMost(ServerProcess.PATIENCE)
                .until(() -> get(job).json(), found -> !found.get("finished").isNull());
        assertThat(ended.get("state").asText()).as(ended.toString()).isEqualTo("done");
    }

    /** Asks a question, waits for the answer, and returns the analysis' path. */
    String analyse(String dataset, String question) {
        String all = "datasets/" + dataset + "/analyses";
        String path = all + "/" + call("POST", all, question).json().get("id").asText();
        JsonNode ended = await().atMost(ServerProcess.PATIENCE)
                .until(
                        () -> get(path).json(),
                        found -> found.get("state").asText().matches("done|failed"));
        assertThat(ended.get("state").asText()).as(ended.toString()).isEqualTo("done");
        return path;
    }

    List<String> datasetIds() {
        return get("datasets").json().findValuesAsText("id");
    }

    Answer send(String method, String path, BodyPublisher body, String type) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + port + "/api/v1/").resolve(path))
                .timeout(ServerProcess.PATIENCE)
                .method(method, body);
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        headers.forEach(request::header);
        if (type != null) {
            request.header("Content-Type", type);
        }
        return new Answer(CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join());
    }

    /** An answer that is no text, from a path below the API's root. */
    byte[] bytes(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + port + (path.startsWith("/") ? "" : "/api/v1/") + path));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        headers.forEach(request::header);
        return CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join()
                .body();
    }
}
