package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.app.Sheds;

/** What a visitor gets from the API. */
@ExtendWith(SharedServer.Resolver.class)
class ReadingIT {
    private static final int SHEDS = SharedServer.SIDE * SharedServer.SIDE;

    private final Api admin;
    private final Api visitor;

    ReadingIT(SharedServer server) {
        admin = server.admin();
        visitor = admin.visitor();
    }

    @Test
    void givenFilesAreAPublishedDataset() {
        JsonNode sheds = visitor.get("datasets/sheds").json();

        assertThat(visitor.datasetIds()).contains("sheds");
        assertThat(sheds.get("name").asText()).isEqualTo("Sheds");
        assertThat(sheds.get("buildings").asInt()).isEqualTo(SHEDS);
        assertThat(sheds.get("generated").asBoolean()).isFalse();
        assertThat(sheds.get("crs").asText()).isEqualTo(Sheds.CRS);
        assertThat(sheds.get("timeZone").asText()).isEqualTo("Europe/Berlin");
        assertThat(sheds.get("lods").toString()).isEqualTo("[0,1,2]");
        assertThat(sheds.at("/quality/good").asInt()).isEqualTo(SHEDS);
        assertThat(sheds.at("/bounds/west").asDouble()).isCloseTo(13.379, within(0.002));
        assertThat(sheds.at("/bounds/south").asDouble()).isCloseTo(52.519, within(0.002));
        assertThat(sheds.at("/bounds/maxHeight").asDouble()).isCloseTo(33, within(0.01));
    }

    @Test
    void aBuildingHasItsMeasuresWhateverItsId() {
        JsonNode shed = visitor.get("datasets/sheds/buildings/" + Api.escape(Sheds.ODD_ID))
                .json();

        assertThat(shed.get("id").asText()).isEqualTo(Sheds.ODD_ID);
        assertThat(shed.get("roofType").asText()).isEqualTo("flat");
        assertThat(shed.at("/measures/volume").asDouble()).isCloseTo(48, within(0.2));
        assertThat(shed.get("lods").toString()).isEqualTo("[\"0\",\"1.2\",\"1.3\",\"2.2\"]");
        assertThat(shed.at("/roof/eaveHeight").asDouble()).isCloseTo(3, within(0.01));
        assertThat(shed.at("/roof/faces/0/area").asDouble()).isCloseTo(16, within(0.01));
    }

    @Test
    void aBuildingKeepsItsPoints() {
        JsonNode points = visitor.get("datasets/sheds/buildings/" + Api.escape(Sheds.ODD_ID) + "/points")
                .json();

        assertThat(points).hasSize(64).allSatisfy(point -> {
            assertThat(point.get(2).asDouble())
                    .as("north of the equator's plane")
                    .isCloseTo(5_038_050, within(400.0));
            assertThat(point.get(3).asDouble()).isZero();
        });
        assertThat(visitor.get("datasets/sheds/buildings/nothing/points").problem(404))
                .contains("no building");
    }

    @Test
    void bothExportsHoldEveryBuildingOnce() {
        Api.Answer sequence = visitor.get("datasets/sheds/export?format=cityjsonseq");
        JsonNode whole = visitor.get("datasets/sheds/export?format=CityJSON").json();

        assertThat(sequence.header("Content-Disposition")).contains("sheds.city.jsonl");
        assertThat(sequence.text()
                        .lines()
                        .skip(1)
                        .map(line -> Api.parse(line).get("id").asText()))
                .hasSize(SHEDS)
                .doesNotHaveDuplicates();
        assertThat(whole.get("CityObjects")).hasSize(SHEDS);
    }

    @ParameterizedTest
    @CsvSource({
        "datasets/nowhere, 404, no dataset 'nowhere'",
        "datasets/a%00b, 404, no dataset",
        "datasets/sheds/buildings/none, 404, no building 'none'",
        "datasets/sheds/buildings/a%00b, 404, no building",
        "datasets/sheds/export?format=dwg, 400, cityjsonseq",
        "datasets/sheds/export?attributes=some, 400, Use 'public' or 'all'",
        "jobs/99999, 404, no job",
        "jobs/first, 404, nothing at this address",
        "/no-such-page, 404, nothing at this address"
    })
    void mistakesAreProblemDocuments(String path, int status, String detail) {
        assertThat(admin.get(path).problem(status)).contains(detail);
    }

    @Test
    void wrongMethodsAndTypesAreProblemDocuments() {
        assertThat(admin.delete("datasets").problem(405)).contains("method");
        assertThat(admin.send("POST", "datasets", BodyPublishers.ofString("x"), "text/plain")
                        .problem(415))
                .contains("application/json");
    }

    @Test
    void aBrokenEscapeIsAProblemDocument() throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), admin.port())) {
            socket.getOutputStream()
                    .write("GET /api/v1/datasets/100% HTTP/1.0\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 400 ", "application/problem+json", "malformed");
        }
    }

    @Test
    void describesItselfAndItsHealth() {
        assertThat(visitor.get("/q/health/ready").json().get("status").asText()).isEqualTo("UP");
        assertThat(visitor.get("/q/openapi?format=json").json().get("paths").fieldNames())
                .toIterable()
                .contains("/api/v1/datasets", "/api/v1/datasets/{id}/export", "/api/v1/jobs/{id}");
    }

    @Test
    void servesThePagesSoThatAnUpgradeShows() {
        Api.Answer page = visitor.get("/admin");

        assertThat(page.text()).contains("<title>Administration");
        assertThat(page.header("Cache-Control")).isEqualTo("no-cache");
        assertThat(visitor.get("/admin/").header("Location")).isEqualTo("../admin");
        assertThat(admin.get("datasets").header("Cache-Control")).isEqualTo("no-store");
    }
}
