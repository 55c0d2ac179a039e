package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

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
}
