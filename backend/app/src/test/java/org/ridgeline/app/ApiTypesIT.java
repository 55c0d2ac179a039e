package org.ridgeline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The pages are built before the server, so their types of its API are in the repository. */
class ApiTypesIT {
    @Test
    void thePagesTypesAreThoseOfThisBuild() throws IOException, InterruptedException {
        Path frontend = Path.of("../../frontend");
        Path fresh = Path.of("target/openapi/schema.ts").toAbsolutePath();
        Process node = new ProcessBuilder("node", "scripts/api-types.js", fresh.toString())
                .directory(frontend.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(node.getInputStream().readAllBytes(), UTF_8);

        assertThat(node.waitFor()).as(said).isZero();
        assertThat(frontend.resolve("src/api/schema.ts"))
                .as("run `npm run api-types` in frontend")
                .hasContent(Files.readString(fresh));
    }

    @Test
    void theDocumentHasEverySchemaThatItNames() throws IOException {
        JsonNode api = new ObjectMapper()
                .readTree(Path.of("target/openapi/openapi.json").toFile());

        assertThat(api.findValuesAsText("$ref"))
                .isNotEmpty()
                .filteredOn(name -> api.at(name.substring(1)).isMissingNode())
                .isEmpty();
    }
}
