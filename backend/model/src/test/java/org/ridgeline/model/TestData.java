package org.ridgeline.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Real surveys and official schemas, from the folder that the system property {@code ridgeline.testData} names. */
public final class TestData {
    private TestData() {}

    /** A file or folder of the test data. Where it is absent the test is skipped, but with CI=true it fails. */
    public static Path path(String name) {
        Path path = Path.of(System.getProperty("ridgeline.testData", "test-data"), name);
        if ("true".equals(System.getenv("CI"))) {
            assertThat(path).as("test data").exists();
        }
        assumeTrue(Files.exists(path), () -> "No test data at " + path);
        return path.normalize();
    }

    /** The files of a folder that match a pattern such as "*.laz", by name. */
    public static List<Path> files(String folder, String glob) {
        try (DirectoryStream<Path> matches = Files.newDirectoryStream(path(folder), glob)) {
            List<Path> files = new ArrayList<>();
            matches.forEach(files::add);
            return files.stream().sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
