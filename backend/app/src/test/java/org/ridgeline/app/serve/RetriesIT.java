package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.database.Database;
import org.ridgeline.app.database.DatabaseAddress;

/** Writes that are sent again because their answer was lost. */
@ExtendWith(SharedServer.Resolver.class)
class RetriesIT {
    private static final String PROJECTS = "datasets/sheds/projects";

    private final SharedServer server;
    private final String key = UUID.randomUUID().toString();

    RetriesIT(SharedServer server) {
        this.server = server;
    }

    private Api.Answer begin(Api client, String name) {
        return client.with("Idempotency-Key", key).call("POST", PROJECTS, "{'name': '" + name + "'}");
    }

    @Test
    void manyAttemptsAtOnceMakeOneProjectAndAllLearnOfIt() {
        IntStream.range(0, 6).parallel().forEach(attempt -> begin(server.admin(), key));
        Api.Answer again = begin(server.admin(), key);

        assertThat(again.status()).isEqualTo(201);
        assertThat(server.admin().get(PROJECTS).json())
                .filteredOn(project -> project.get("name").asText().equals(key))
                .containsExactly(again.json());
    }

    @Test
    void aRefusedWriteCanBeCorrected() {
        begin(server.admin(), "").problem(400);

        assertThat(begin(server.admin(), "Mended").json().get("name").asText()).isEqualTo("Mended");
    }

    @Test
    void aKeyGivesNobodyElseTheAnswer() {
        begin(server.admin(), "Confidential").text();

        begin(server.admin().visitor(), "Mine").problem(401);
        assertThat(begin(server.as("planner"), "Mine").text()).doesNotContain("Confidential");
    }

    @Test
    void aWriteEndsAndIsRememberedThoughItsSenderLeaves() throws IOException, SQLException {
        DatabaseAddress database = Database.inUse(Map.of(), server.data());
        String body = "{\"name\": \"" + key + "\"}";
        try (Connection other = database.connect();
                Statement holding = other.createStatement()) {
            other.setAutoCommit(false);
            holding.execute("lock table variant in share mode");
            try (Socket sender =
                    new Socket(InetAddress.getLoopbackAddress(), server.admin().port())) {
                sender.getOutputStream()
                        .write(String.join(
                                        "\r\n",
                                        "POST /api/v1/" + PROJECTS + " HTTP/1.1",
                                        "Host: localhost",
                                        "Authorization: Bearer " + ServerProcess.TOKEN,
                                        "Idempotency-Key: " + key,
                                        "Content-Type: application/json",
                                        "Content-Length: " + body.length(),
                                        "",
                                        body)
                                .getBytes(UTF_8));
                await().until(() -> !Sql.rows(database, "select pid from pg_locks where not granted")
                        .isEmpty());
                sender.shutdownOutput();
                assertThat(sender.getInputStream().read())
                        .as("the server has hung up too")
                        .isEqualTo(-1);
            }
            begin(server.admin(), key).problem(503);
        }

        Api.Answer again = await().until(() -> begin(server.admin(), key), answer -> answer.status() != 503);
        assertThat(again.json().get("variants")).hasSize(1);
        assertThat(server.admin().get(PROJECTS).json())
                .filteredOn(project -> project.get("name").asText().equals(key))
                .containsExactly(again.json());
    }
}
