package org.ridgeline.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.app.Sheds;

class GivenFilesTest {
    @TempDir
    Path folder;

    private static String fingerprint(Path... paths) {
        return GivenFiles.check(List.of(paths), Sheds.CRS, null).fingerprint();
    }

    @Test
    void theSameContentsAreTheSameWhereverAndHoweverTheyAreNamed() throws IOException {
        Sheds here = Sheds.write(folder.resolve("here"), 2);
        Sheds.write(folder.resolve("there"), 2);

        assertThat(fingerprint(here.footprints(), here.points()))
                .isEqualTo(fingerprint(folder.resolve("there")))
                .isEqualTo(GivenFiles.check(List.of(folder.resolve("here")), "epsg:25833", null)
                        .fingerprint());
    }

    @Test
    void anEditOrAnotherIdFieldMakesAnotherDataset() throws IOException {
        Sheds sheds = Sheds.write(folder, 2);
        String before = fingerprint(folder);

        assertThat(GivenFiles.check(List.of(folder), Sheds.CRS, "owner").fingerprint())
                .isNotEqualTo(before);
        Files.writeString(
                sheds.footprints(), Files.readString(sheds.footprints()).replace("shed-2", "shed-9"));
        assertThat(fingerprint(folder)).isNotEqualTo(before);
    }
}
