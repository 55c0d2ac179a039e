package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;
import org.ridgeline.model.files.DiskFiles;

/** One data folder through a full disk, a killed database and a killed server. Nothing that was acknowledged may be lost. */
class MishapIT {
    private static final byte[] FILE = "0123456789".getBytes(UTF_8);
    private static final String PIECES = "datasets/town/files/notes.txt/pieces?size=10&version=a";

    @TempDir
    Path folder;

    private SmallDisk disk;
    private Path data;

    @Test
    void allThatWasAcknowledgedIsStillThere() throws Exception {
        Path mount = Files.createDirectory(folder.resolve("disk"));
        data = mount.resolve("data");
        Sheds.write(folder.resolve("town"), 4);
        try (SmallDisk small = new SmallDisk(mount, 300)) {
            disk = small;
            Forum forum;
            String tile;
            String content;
            try (ServerProcess server = launch(folder.resolve("town"), "--crs=" + Sheds.CRS)) {
                Api api = server.api();
                api.awaitState("town", "ready");
                forum = Forum.begin(api, "town");
                forum.publish("'voting': 'browser', 'vote': " + Forum.ALWAYS + ", 'comments': " + Forum.ALWAYS)
                        .text();
                forum.comment("ann", "{'text': 'Before it all'}");
                tile = api.someTile("town");

                content = fillTheDiskUnderAJob(server, forum, tile);
                killTheDatabase(api);

                forum.as("ann", "POST", "/votes", "{'variant': '" + forum.gap() + "'}")
                        .text();
                api.send("POST", PIECES, BodyPublishers.ofByteArray(FILE, 0, 4), null)
                        .text();
                forum.comment("ann", "{'text': 'Last words'}");
                killWhileItCaches(server, tile);
            }
            try (ServerProcess again = launch()) {
                Api api = again.api();
                assertThat(api.get(forum.path() + "/export").text())
                        .contains("Before it all", "In the reserve", "Last words");
                assertThat(api.get(forum.path() + "/export?table=votes").text()).contains("Gap,1,100");
                assertThat(api.get(tile).text()).isEqualTo(content);
                assertThat(api.get(PIECES).json().get("received").asInt()).isEqualTo(4);
                api.send("POST", PIECES + "&offset=4", BodyPublishers.ofByteArray(FILE, 4, 6), null)
                        .text();
                assertThat(disk.outside(data.resolve("datasets/town/uploads-2/notes.txt")))
                        .hasBinaryContent(FILE);
            }
        }
    }

    private ServerProcess launch(Object... args) throws IOException {
        return new ServerProcess(disk.entrance(), ServerProcess.freePort(), data, ServerProcess.WITH_TOKEN, args);
    }

    /** Returns a tile that was made while the cache could not keep it. */
    private String fillTheDiskUnderAJob(ServerProcess server, Forum forum, String tile) throws IOException {
        Api api = server.api();
        Sheds sheds = Sheds.write(folder.resolve("more"), 20);
        String id = api.draft("More", sheds.points(), sheds.footprints());
        disk.leave(60);
        api.startImport(id).text();
        await().atMost(ServerProcess.PATIENCE).until(() -> server.output().contains("the disk is full"));
        assertThat(server.output()).contains(data + " has ");
        assertThat(api.get("datasets/" + id).json().at("/progress/stage").asText())
                .contains("room on the disk");
        forum.comment("ann", "{'text': 'In the reserve'}");

        disk.leave(0);

        String content = api.get(tile).text();
        assertThat(api.upload("town", "more.las", BodyPublishers.ofByteArray(FILE))
                        .problem(507))
                .contains("no room");
        disk.free();

        await().atMost(ServerProcess.PATIENCE)
                .until(() -> api.get("datasets/" + id).status() == 200);
        assertThat(api.awaitState(id, "ready").get("buildings").asInt()).isEqualTo(400);
        return content;
    }

    private void killTheDatabase(Api api) throws IOException {
        Path pidFile = disk.outside(data.resolve("postgres/cluster/postmaster.pid"));
        ProcessHandle postgres = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(pidFile).get(0)))
                .orElseThrow();
        List<ProcessHandle> children = postgres.descendants().toList();
        postgres.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);

        await().atMost(ServerProcess.PATIENCE)
                .ignoreExceptions()
                .until(() -> !Files.readAllLines(pidFile).get(0).equals(Long.toString(postgres.pid()))
                        && api.get("jobs").status() == 200);
    }

    /** A kill seldom falls into a write, so afterwards the cache's files are cut as if it had, and the power had failed too. */
    private void killWhileItCaches(ServerProcess server, String tile) throws IOException {
        Api api = server.api();
        api.get(tile.replace("lod=2", "lod=1")).text();
        Path cache = disk.outside(data.resolve("tiles"));
        int cached = DiskFiles.list(cache).size();
        CompletableFuture<Void> asking =
                CompletableFuture.runAsync(() -> IntStream.of(1000, 2000, 5000, 10_000, 25_000, 50_000)
                        .forEach(scale -> api.get(tile.replace("lod=2", "scale=" + scale))));
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(1))
                .atMost(ServerProcess.PATIENCE)
                .until(() -> DiskFiles.list(cache).size() > cached);
        server.kill();
        asking.exceptionally(cutOff -> null).join();
        for (Path file : DiskFiles.list(cache)) {
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        }
    }
}
