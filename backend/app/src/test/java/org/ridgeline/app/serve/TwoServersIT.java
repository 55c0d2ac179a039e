package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;

/** Two servers on one external database and one data folder. The last test kills one of them. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoServersIT {
    @TempDir
    static Path folder;

    private static SystemPostgres postgres;
    private static Map<String, String> environment;
    private static ServerProcess first;
    private static ServerProcess second;
    private static Api one;
    private static Api other;
    private static Sheds few;
    private static Sheds many;

    @BeforeAll
    static void start() throws Exception {
        postgres = SystemPostgres.start(Files.createDirectory(folder.resolve("postgres")));
        postgres.execute("postgres", "create role city login password '" + SystemPostgres.PASSWORD + "'");
        postgres.execute("postgres", "create database town owner city");
        environment = Map.of(
                "RIDGELINE_ADMIN_TOKEN", ServerProcess.TOKEN, "RIDGELINE_DATABASE_URL", postgres.url("city", "town"));
        few = Sheds.write(folder.resolve("town"), 2);
        many = Sheds.write(folder.resolve("many"), 25);
        first = ServerProcess.launch(folder.resolve("data"), environment, folder.resolve("town"), "--crs", Sheds.CRS);
        second = ServerProcess.launch(folder.resolve("data"), environment, folder.resolve("town"), "--crs", Sheds.CRS);
        one = first.api();
        other = second.api();
        other.awaitState("town", "ready");
    }

    @AfterAll
    static void stop() throws IOException {
        try (SystemPostgres database = postgres;
                ServerProcess a = first;
                ServerProcess b = second) {
            assertThat(folder.resolve("data/postgres")).doesNotExist();
        }
    }

    @Test
    void eachJobRunsOnce() throws IOException {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            ids.add((i % 2 == 0 ? one : other).draft("Same", few.points(), few.footprints()));
        }
        ids.parallelStream().forEach(id -> Stream.of(one, other).parallel().forEach(api -> api.startImport(id)));
        ids.forEach(id -> one.awaitState(id, "ready"));

        ids.add("town");
        for (String id : ids) {
            await().untilAsserted(() -> assertThat((first.output() + second.output()).lines())
                    .filteredOn(line -> line.contains(" " + id + ": revision 1"))
                    .hasSize(1));
        }
    }

    @Test
    void anEditOnOneShowsOnTheOtherAtOnce() throws IOException {
        String tile = one.someTile("town").replaceAll("[?&]v=[^&]*", "");
        Api visitor = other.visitor();
        String before = visitor.get(tile).header("ETag");
        Sheds revised = Sheds.write(folder.resolve("revised"), 2);
        Files.writeString(
                revised.footprints(), Files.readString(revised.footprints()).replace("390014", "390013"));
        one.upload("town", "points.las", BodyPublishers.ofFile(revised.points()))
                .text();
        one.upload("town", "footprints.geojson", BodyPublishers.ofFile(revised.footprints()))
                .text();
        one.call("POST", "datasets/town/import", "{'mode': 'replace'}").text();

        await().atMost(ServerProcess.PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> {
                    visitor.get(tile).text();
                    return one.get("datasets/town").json().get("revision").asInt() == 2;
                });
        assertThat(visitor.get(tile).header("ETag"))
                .isNotEqualTo(before)
                .isEqualTo(one.get(tile).header("ETag"));

        one.call("PATCH", "datasets/town", "{'published': false}").text();
        visitor.get(tile).problem(404);
        one.call("PATCH", "datasets/town", "{'published': true}").text();
        assertThat(visitor.get(tile).status()).isEqualTo(200);
    }

    @Test
    void settingsAndSessionsAreShared() {
        other.get("site").text();
        one.call("PATCH", "site", "{'name': 'Ulm'}").text();
        assertThat(other.get("site").json().get("name").asText()).isEqualTo("Ulm");

        one.call("POST", "accounts", "{'name': 'ann', 'password': 'a long password', 'roles': ['planner']}")
                .text();
        Api ann = new Api(
                other.port(),
                null,
                one.visitor().signIn("ann", "a long password").headers());
        ann.get("account").text();
        one.delete("accounts/ann").text();
        ann.get("account").problem(401);
    }

    @Test
    void aServerWithAnotherFolderOrDatabaseIsRefused() throws Exception {
        assertThat(ServerProcess.launch(folder.resolve("elsewhere"), environment)
                        .refusal())
                .contains("belongs to another data folder");
        assertThat(ServerProcess.launch(folder.resolve("data"), Map.of()).refusal())
                .contains("another Ridgeline server", "one external database");
    }

    @Test
    void aJobThatKeepsKillingItsServerIsGivenUp() throws Exception {
        String id = one.draft("Deadly", few.points(), few.footprints());
        postgres.execute(
                "town",
                "insert into job (kind, dataset_id, state, stage, done, total, attempts, created_at)"
                        + " values ('import', '" + id + "', 'RUNNING', 'Reading points', 0, 0, 3, now())");

        assertThat(one.awaitState(id, "failed").get("problem").asText()).contains("died 3 times");
    }

    @Test
    void anImportGoesOnAfterTheDatabaseHasRestarted() throws IOException {
        String id = one.draft("Restart", many.points(), many.footprints());
        one.awaitHalfway(one.startImport(id).json().get("id").asLong());

        postgres.control("stop");
        assertThat(other.get("datasets").problem(503)).contains("database is away");
        postgres.control("start");

        await().atMost(ServerProcess.PATIENCE).until(() -> other.get("datasets").status() == 200);
        assertThat(other.awaitState(id, "ready").get("buildings").asInt()).isEqualTo(25 * 25);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theOtherTakesOverTheJobOfOneThatIsKilled() throws IOException {
        String id = one.draft("Orphan", many.points(), many.footprints());
        one.awaitHalfway(one.startImport(id).json().get("id").asLong());
        boolean firstHasIt = first.output().contains(id + ": ");

        (firstHasIt ? first : second).kill();

        Api survivor = firstHasIt ? other : one;
        survivor.awaitState(id, "ready");
        assertThat(survivor.get("datasets/" + id + "/export").text().lines()).hasSize(1 + 25 * 25);
    }
}
