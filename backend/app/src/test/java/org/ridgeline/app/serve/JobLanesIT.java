package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Long work of one kind does not hold up another. */
@ExtendWith(SharedServer.Resolver.class)
class JobLanesIT {
    @Test
    void anImportOvertakesAnAnalysisThatWasQueuedBeforeIt(SharedServer server) throws IOException {
        Api admin = server.admin();
        JsonNode analysis = admin.call(
                        "POST", "datasets/sheds/analyses", "{'kind': 'sky-view', 'parameters': {'cell': 0.15}}")
                .json();
        try {
            server.importSheds("Overtaking");

            assertThat(admin.get("jobs/" + analysis.get("job"))
                            .json()
                            .get("finished")
                            .isNull())
                    .isTrue();
        } finally {
            admin.delete("datasets/sheds/analyses/" + analysis.get("id").asText())
                    .text();
        }
    }

    @Test
    void aListSaysWhereItGoesOn(SharedServer server) throws IOException {
        server.importSheds("Listed");

        Api.Answer first = server.admin().get("jobs?limit=1");

        assertThat(first.json()).hasSize(1);
        assertThat(first.header("Link")).contains("offset=1", "limit=1").endsWith("rel=\"next\"");
        assertThat(server.admin().get("jobs").header("Link")).isEmpty();
        server.admin().get("jobs?limit=0").problem(400);
    }
}
