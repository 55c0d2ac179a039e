package org.ridgeline.formats.xyz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.formats.terrain.XyzGrid;

/** Tables in which one column could be taken for another. */
class XyzTextTest {
    @TempDir
    Path folder;

    private List<List<Double>> read(String text) throws IOException {
        List<List<Double>> points = new ArrayList<>();
        XyzText.read(
                        Files.writeString(folder.resolve("a.xyz"), text),
                        Long.MAX_VALUE,
                        (x, y, z, pointClass) -> points.add(List.of(x, y, z)))
                .requireNone();
        return points;
    }

    @Test
    void anEmptyCellBetweenTabsKeepsItsPlace() throws IOException {
        assertThat(read("x\ty\tz\n1\t\t2\t\t3\n")).containsExactly(List.of(1.0, 2.0, 3.0));
        assertThatThrownBy(() -> read("x\ty\tz\tintensity\n1\t2\t3\t4\n1\t2\t\t900\n"))
                .hasMessageContaining("line 3 is not three numbers");
    }

    @Test
    void aColumnOfIdsIsNoCoordinate() throws IOException {
        assertThat(read("FID,POINT_X,POINT_Y,POINT_Z\n7,1,2,3\n")).containsExactly(List.of(1.0, 2.0, 3.0));
        assertThatThrownBy(() -> read("ID,RW,HW,NN\n7,1,2,3\n")).hasMessageContaining("numbers the points");
    }

    @Test
    void aDenseCloudThatIsSortedByXIsNoGrid() throws IOException {
        Random random = new Random(1);
        String cloud = IntStream.range(0, 3000)
                .mapToObj(i -> Math.floorDiv(i, 300) / 100.0 + " " + random.nextInt(100_000) / 100.0 + " 5\n")
                .collect(Collectors.joining());

        assertThat(XyzGrid.open(Files.writeString(folder.resolve("cloud.xyz"), cloud)))
                .isEmpty();
    }
}
