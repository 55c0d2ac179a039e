package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;

/** The server on a PostgreSQL that the operator runs. */
class ExternalDatabaseIT {
    private static SystemPostgres postgres;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path cluster) throws Exception {
        postgres = SystemPostgres.start(cluster);
        postgres.execute("postgres", "create role city login password '" + SystemPostgres.PASSWORD + "'");
    }

    @AfterAll
    static void stop() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
    }

    private ServerProcess launch(String url, Object... args) throws IOException {
        Map<String, String> environment =
                Map.of("RIDGELINE_ADMIN_TOKEN", ServerProcess.TOKEN, "RIDGELINE_DATABASE_URL", url);
        return ServerProcess.launch(folder.resolve("data"), environment, args);
    }

    @Test
    void keepsItsDataThereAndGivesUpOnAJobThatKeepsKillingIt() throws Exception {
        postgres.execute("postgres", "create database town owner city");
        String url = postgres.url("city", "town");
        Sheds sheds = Sheds.write(folder.resolve("town"), 2);
        try (ServerProcess server = launch(url, folder.resolve("town"), "--crs", Sheds.CRS)) {
            Api api = server.api();
            api.awaitState("town", "ready");
            api.draft("Deadly", sheds.points(), sheds.footprints());

            postgres.control("restart");
            await().atMost(ServerProcess.PATIENCE)
                    .until(() -> api.get("datasets").status() == 200);
        }
        assertThat(folder.resolve("data/postgres")).doesNotExist();
        postgres.execute(
                "town",
                "insert into job (kind, dataset_id, state, stage, done, total, attempts, created_at)"
                        + " values ('import', 'deadly', 'RUNNING', 'Reading points', 0, 0, 3, now())");

        try (ServerProcess server = launch(url)) {
            assertThat(server.api().get("datasets/town/buildings/shed-3").status())
                    .isEqualTo(200);
            assertThat(server.api()
                            .awaitState("deadly", "failed")
                            .get("problem")
                            .asText())
                    .contains("died 3 times");
        }
    }

    @Test
    void refusesAWrongLoginWithoutRepeatingThePassword() throws Exception {
        assertThat(launch("postgresql://city:not-this@127.0.0.1:" + postgres.port() + "/postgres")
                        .refusal())
                .contains("password authentication failed", "RIDGELINE_DATABASE_URL")
                .doesNotContain("not-this");
    }

    @Test
    void refusesAUserWhoMayNotCreateTables() throws Exception {
        postgres.execute("postgres", "revoke create on schema public from public");

        assertThat(launch(postgres.url("city", "postgres")).refusal()).contains("may not create tables");
    }

    @Test
    void leavesAnotherApplicationsTablesAlone() throws Exception {
        postgres.execute("postgres", "create database taken owner city");
        postgres.execute("taken", "create table parcels (id integer)");

        assertThat(launch(postgres.url("city", "taken")).refusal()).contains("Use an empty database");
    }
}
