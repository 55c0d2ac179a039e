package org.ridgeline.app.participation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.files.DiskFiles;

class UnclaimedUploadsTest {
    private final UnclaimedUploads uploads = new UnclaimedUploads(10_000);

    @TempDir
    Path folder;

    @Test
    void theOldestMakeRoomForANewOne() throws IOException {
        upload("a", 4000, 30);
        upload("b", 4000, 20);
        upload("c", 2000, 10);
        assertThat(names()).containsExactly("a", "b", "c");

        upload("d", 5000, 0);
        assertThat(names()).containsExactly("c", "d");
    }

    @Test
    void thoseThatAreStillArrivingCountToo() throws IOException {
        upload("a", 3000, 10);
        Files.write(folder.resolve(".1.part"), new byte[5000]);
        try (UnclaimedUploads.Room slow = uploads.admit(folder, 6000)) {
            assertThatThrownBy(() -> uploads.admit(folder, 6000)).isInstanceOf(Problem.class);
            assertThat(names()).containsExactly(".1.part", "a");
            upload("b", 2000, 0);
            assertThat(names()).containsExactly(".1.part", "b");
        }
        upload("c", 8000, 0);
        assertThat(names()).contains("b", "c");
    }

    @Test
    void aFileOfOneByteStillTakesItsShare() throws IOException {
        upload("a", 9996, 10);
        upload("b", 1, 0);
        assertThat(names()).containsExactly("b");
    }

    @Test
    void noneWaitsLongerThanTwoHours() throws IOException {
        upload("a", 1, 110);
        upload("b", 1, 130);
        uploads.expire(folder);
        assertThat(names()).containsExactly("a");
    }

    private void upload(String name, int bytes, int minutesAgo) throws IOException {
        try (UnclaimedUploads.Room room = uploads.admit(folder, bytes)) {
            Files.setLastModifiedTime(
                    Files.write(folder.resolve(name), new byte[bytes]),
                    FileTime.from(Instant.now().minus(Duration.ofMinutes(minutesAgo))));
        }
    }

    private List<String> names() {
        return DiskFiles.list(folder).stream()
                .map(file -> file.getFileName().toString())
                .toList();
    }
}
