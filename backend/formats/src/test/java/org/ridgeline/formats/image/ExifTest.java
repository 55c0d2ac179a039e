package org.ridgeline.formats.image;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.Snapshots;
import org.ridgeline.model.camera.Pixels;

class ExifTest {
    @TempDir
    Path folder;

    private Exif of(byte[] content) throws IOException {
        return Exif.of(Files.write(folder.resolve("photo"), content));
    }

    @Test
    void aPhonesNotesAreRead() throws IOException {
        Exif exif = of(Snapshots.annotated(Jpeg.of(new Pixels(8, 6), 0.9f), 6, 4.357, 52.011, 123.5, 26));
        assertThat(exif)
                .isEqualTo(new Exif(
                        6, 4.357, 52.011, 123.5, 26.0, LocalDateTime.of(2026, 6, 21, 12, 0), ZoneOffset.ofHours(2)));
    }

    @Test
    void whatIsMissingOrAbsurdIsUnknown() throws IOException {
        assertThat(of(Jpeg.of(new Pixels(8, 6), 0.9f))).isEqualTo(Exif.NONE);
        assertThat(of("no picture".getBytes(UTF_8))).isEqualTo(Exif.NONE);
        assertThat(of(Snapshots.annotated(Jpeg.of(new Pixels(8, 6), 0.9f), 0, 0, 0, 999, 0)))
                .extracting(Exif::orientation, Exif::latitude, Exif::heading, Exif::focal35)
                .containsExactly(1, null, null, null);
    }

    /** The standard says on which sides of the scene the stored first row and first column lie. */
    @ParameterizedTest
    @CsvSource({
        "1, 123/456",
        "2, 321/654",
        "3, 654/321",
        "4, 456/123",
        "5, 14/25/36",
        "6, 41/52/63",
        "7, 63/52/41",
        "8, 36/25/14"
    })
    void eachOrientationIsTurnedUpright(int orientation, String expected) {
        Pixels stored = new Pixels(3, 2);
        IntStream.range(0, 6).forEach(i -> stored.set(i % 3, i / 3, i + 1));
        Pixels shown = new Exif(orientation, null, null, null, null, null, null).upright(stored);
        assertThat(IntStream.range(0, shown.height())
                        .mapToObj(row -> IntStream.range(0, shown.width())
                                .mapToObj(column -> Integer.toString(shown.get(column, row)))
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining("/")))
                .isEqualTo(expected);
    }
}
