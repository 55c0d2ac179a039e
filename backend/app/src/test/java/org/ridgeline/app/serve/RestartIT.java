package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;
import org.ridgeline.model.files.DiskFiles;

/** The embedded database across stops, orderly and not. */
class RestartIT {
    private static final String CRS = "--crs=" + Sheds.CRS;

    @TempDir
    Path folder;

    private static ProcessHandle postgresOf(Path data) throws IOException {
        String pid = Files.readAllLines(data.resolve("postgres/cluster/postmaster.pid"))
                .get(0);
        return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
    }

    /** A process that has ended, but that nobody has waited for, has no command. */
    private static boolean runs(ProcessHandle process) {
        return process.info().command().isPresent();
    }

    @Test
    void keepsItsDataAndItsToken() throws IOException {
        Path data = folder.resolve("Zoë's data");
        Sheds sheds = Sheds.write(folder.resolve("town"), 2);
        String token;
        String exported;
        ProcessHandle postgres;
        try (ServerProcess first = ServerProcess.launch(data, Map.of(), sheds.points(), sheds.footprints(), CRS)) {
            Api visitor = first.api().visitor();
            visitor.awaitState("town", "ready");
            exported = visitor.get("datasets/town/export").text();
            token = Files.readString(data.resolve("admin-token")).strip();
            postgres = postgresOf(data);

            assertThat(first.output()).contains(first.port + "/admin#token=" + token);
            assertThat(Files.getPosixFilePermissions(data.resolve("admin-token")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
        await().until(() -> !runs(postgres));

        try (ServerProcess again = ServerProcess.launch(data, Map.of(), sheds.footprints(), sheds.points(), CRS)) {
            assertThat(again.api().datasetIds()).containsExactly("town");
            assertThat(new Api(again.port, token).get("jobs").json()).hasSize(1);
            assertThat(again.output()).contains("admin-token").doesNotContain(token);
        }

        DiskFiles.deleteTree(folder.resolve("town"));
        // A copied folder, or one from before a reboot, names a process that is not ours to stop.
        Files.writeString(
                data.resolve("postgres/cluster/postmaster.pid"),
                ProcessHandle.current().pid() + "\n");
        try (ServerProcess bare = ServerProcess.launch(data, Map.of())) {
            assertThat(bare.api().datasetIds()).containsExactly("town");
            assertThat(bare.api().get("datasets/town/export").text()).isEqualTo(exported);
        }
    }

    @Test
    void resumesAJobAfterAStopAndAfterAKill() throws IOException {
        Path data = folder.resolve("data");
        Sheds.write(folder.resolve("town"), 60);
        try (ServerProcess stopped =
                ServerProcess.launch(data, ServerProcess.WITH_TOKEN, folder.resolve("town"), CRS)) {
            stopped.api();
        }
        ProcessHandle orphan;
        try (ServerProcess killed = ServerProcess.launch(data, ServerProcess.WITH_TOKEN)) {
            Api api = killed.api();
            orphan = postgresOf(data);
            await().atMost(ServerProcess.PATIENCE)
                    .until(() -> hasStoredSome(api.get("jobs/1").json()));
            killed.kill();
        }
        assertThat(runs(orphan)).isTrue();

        try (ServerProcess last = ServerProcess.launch(data, ServerProcess.WITH_TOKEN)) {
            assertThat(last.api().awaitState("town", "ready").get("buildings").asInt())
                    .isEqualTo(3600);
            assertThat(last.api().get("datasets/town/export").text().lines()).hasSize(1 + 3600);
            assertThat(runs(orphan)).isFalse();
        }
    }

    private static boolean hasStoredSome(JsonNode job) {
        return !job.get("finished").isNull()
                || (job.at("/progress/total").asInt() == 3600
                        && job.at("/progress/done").asInt() > 500);
    }

    @Test
    void anEmptyServerListsTheDemoFromItsFirstAnswer() throws IOException {
        try (ServerProcess server = ServerProcess.launch(folder, Map.of())) {
            JsonNode datasets = server.api().visitor().get("datasets").json();

            assertThat(datasets).hasSize(1);
            assertThat(datasets.at("/0/generated").asBoolean()).isTrue();
            assertThat(datasets.at("/0/state").asText()).isIn("processing", "ready");
        }
    }
}
