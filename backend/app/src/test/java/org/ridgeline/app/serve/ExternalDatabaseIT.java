package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A PostgreSQL that the operator runs, and that does not suit. {@link TwoServersIT} has one that does. */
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
