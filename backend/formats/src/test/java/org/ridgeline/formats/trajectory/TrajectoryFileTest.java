package org.ridgeline.formats.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.TestData;
import org.ridgeline.model.points.Trajectory;

class TrajectoryFileTest {
    @TempDir
    Path folder;

    @Test
    void readsAnSbetAndRefusesOneThatIsCutOff() throws IOException {
        Path file = TestData.path("formats/trajectory/2-points.sbet");
        TrajectoryFile sbet = TrajectoryFile.read(file);

        assertThat(sbet.geographic()).isTrue();
        assertThat(sbet.records()).hasSize(2);
        assertThat(sbet.records().get(0))
                .containsExactly(new double[] {151631.003, -116.978, 32.545, 107.715}, within(1e-3));
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(Files.readAllBytes(file), 200));
        assertThatThrownBy(() -> TrajectoryFile.read(cut)).hasMessageContaining("cut off");
    }

    @Test
    void findsColumnsByName() {
        assertThat(TrajectoryFile.read(TestData.path("formats/trajectory/sbet-utm15n.txt"))
                        .records()
                        .get(0))
                .containsExactly(407106.003323, 276318.006408, 3289429.723912, 538.873527);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void aTableIsReadHoweverItWasSaved(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("path"),
                "Flight 7\r\nGPS Time [s];X;Y;Z\r\n10,5;100;200;300,25\r\n11,5;140;200;300,25\r\n".getBytes(encoding));
        double[] place = new double[3];

        assertThat(new Trajectory(TrajectoryFile.read(file).records()).at(11, place))
                .isTrue();
        assertThat(place).containsExactly(120, 200, 300.25);
    }

    @Test
    void adjustedGpsTimeFindsItsSecondOfTheWeekButNoPlaceInAGap() {
        Trajectory path = new Trajectory(
                List.of(new double[] {100, 0, 0, 0}, new double[] {102, 2, 0, 0}, new double[] {200, 9, 0, 0}));
        double[] place = new double[3];

        assertThat(path.at(2300 * 604_800.0 + 101 - 1e9, place)).isTrue();
        assertThat(place[0]).isCloseTo(1, within(1e-6));
        assertThat(path.at(150, place)).isFalse();
    }
}
