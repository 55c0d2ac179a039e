package org.ridgeline.pipeline.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.buildings.Hamlet;

/** Input past a limit is refused with its cause, in a heap of 48 MB. */
class LimitsTest {
    @TempDir
    Path folder;

    /** Runs in the small heap, and prints what is said of each file. */
    public static void main(String[] files) {
        for (String name : files) {
            Path file = Path.of(name);
            try {
                if (name.endsWith(".csv")) {
                    CsvTable.read(file, "x");
                } else {
                    new Inputs(List.of(file), null).usable();
                }
            } catch (InputException refused) {
                System.out.println(refused.getMessage());
            }
        }
    }

    private Path zip(String name, String entry, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry(entry));
            out.write(content);
        }
        return file;
    }

    /** An archive whose directory gives its only entry another size. */
    private Path zipDeclaring(String name, int size) throws IOException {
        Path file = zip(
                name, "a.geojson", ("{\"features\":[]" + " ".repeat(100_000) + "}").getBytes(StandardCharsets.UTF_8));
        return patched(
                file,
                new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 24,
                size);
    }

    private static Path patched(Path file, int at, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(at, value);
        return Files.write(file, bytes);
    }

    @Test
    void refusalsNeedLittleMemory() throws IOException, InterruptedException {
        Hamlet hamlet = new Hamlet(folder);
        Path table = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(table.toFile(), "rw")) {
            sparse.setLength(200 << 20);
        }
        Map<Path, String> causes = new LinkedHashMap<>();
        causes.put(table, "it is larger than");
        causes.put(hamlet.text("deep.geojson", "{\"features\":" + "[".repeat(100_000)), "nested over 64 deep");
        causes.put(hamlet.text("long.geojson", "{\"features\":[[" + "[1,2],".repeat(2_000_000)), "a huge value");
        causes.put(hamlet.text("deep.osm", "<osm>" + "<a>".repeat(100_000)), "limit");
        causes.put(hamlet.text("long.osm", "<osm>" + "a".repeat(20_000_000)), "a text in it is larger than");
        causes.put(patched(hamlet.text("lying.fgb", "fgb\3fgb\0 and more"), 8, Integer.MAX_VALUE), "cut off");
        causes.put(patched(hamlet.points(), 247, Integer.MAX_VALUE), "12,000 of the 2,147,483,647 points");
        causes.put(zipDeclaring("bomb.zip", Integer.MAX_VALUE), "unpacks to more than the limit");
        causes.put(zipDeclaring("lying.zip", 100), "larger than its archive says");
        causes.put(zip("deep.zip", "a/".repeat(70) + "b", new byte[1]), "nested over 64 deep");

        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
        causes.keySet().forEach(file -> command.add(file.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).as("%s", said).isZero();
        causes.forEach((file, cause) -> assertThat(said)
                .anyMatch(line -> line.startsWith(file.toString()) && line.contains(cause), file + ": " + cause));
    }

    @Test
    void aPathInAnArchiveStaysInside() throws IOException {
        Path archive = zip("a.zip", "../../left.geojson", "{\"features\":[]}".getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> new Inputs(List.of(archive), null).usable())
                .hasMessageContaining("leads out of its folder");
    }
}
