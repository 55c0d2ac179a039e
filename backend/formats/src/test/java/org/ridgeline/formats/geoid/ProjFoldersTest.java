package org.ridgeline.formats.geoid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.InputException;
import org.ridgeline.model.TestData;
import org.ridgeline.model.crs.ShiftGrid;

class ProjFoldersTest {
    @TempDir
    Path home;

    private ProjFolders shared() {
        return ProjFolders.of(Map.of("PROJ_DATA", TestData.path("grids").toString()), home.toString());
    }

    @Test
    void aGridIsTheSameAsGeoTiffAndAsNtv2() {
        List<ShiftGrid> both = new InstalledShifts(shared()).gridsOf(4314);
        assertThat(both).hasSize(2);
        assertThat(both.get(1).west()).isCloseTo(both.get(0).west(), within(1e-9));
        assertThat(both.get(1).south()).isCloseTo(both.get(0).south(), within(1e-9));
        assertThat(both.get(1).shifts()).containsExactly(both.get(0).shifts(), within(1e-5f));
    }

    @Test
    void theFinerImageComesFirst() {
        List<ShiftGrid> dutch = new InstalledShifts(shared()).gridsOf(4289);
        assertThat(dutch).hasSize(2);
        assertThat(dutch.get(0).width()).isLessThan(dutch.get(1).width());
    }

    @Test
    void aGeoidIsChosenByTheHeightSystemOrElseByThePlace() {
        assertThat(new InstalledGeoids(shared(), OptionalInt.of(5709)).heightAt(4.3667, 52.0117))
                .isCloseTo(43.504, within(0.002));
        assertThat(new InstalledGeoids(shared(), OptionalInt.empty()).heightAt(3.8737, 43.5935))
                .isCloseTo(49.663, within(0.002));
        assertThat(new InstalledGeoids(shared(), OptionalInt.of(5710)).heightAt(4.4, 51.22))
                .isNaN();
    }

    @Test
    void aNewFileChangesTheVersionAndADamagedOneIsNamed() throws IOException {
        Path own = Files.createDirectories(home.resolve(".local/share/proj"));
        ProjFolders folders = ProjFolders.of(Map.of("PROJ_DATA", home.toString()), home.toString());
        assertThat(folders.version()).isEmpty();
        Files.writeString(own.resolve("BETA2007.gsb"), "Not found");
        assertThat(folders.version()).isNotEmpty();
        assertThatThrownBy(() -> new InstalledShifts(folders).gridsOf(4314))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("BETA2007.gsb");
    }
}
