package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.analysis.study.StudyInputs;

class BadRowsTest {
    @TempDir
    Path folder;

    /** In the text, X and Y stand for a place in the street. */
    private StudyInputs read(String kind, String text) throws IOException {
        Path file = Files.writeString(
                folder.resolve("file"), text.replace("X", "" + Street.X).replace("Y", "" + Street.Y));
        Street street = new Street().with(Street.block("house", 0, 0, 10, 10, 9));
        return StudyInputFiles.read(Map.of(kind, file), street.city(), List.of(), List.of());
    }

    @Test
    void aTreeWithoutAHeightIsNamedAndTheOthersStand() throws IOException {
        StudyInputs inputs = read("trees", "x,y,height\nX,Y,12\nX,Y,unknown\nX,Y,9\n");
        assertThat(inputs.trees()).hasSize(2);
        assertThat(inputs.leftOut()).singleElement().asString().contains("trees", "line 3", "unknown");
    }

    @Test
    void aBrokenParcelIsNamedAndTheOthersAreRead() throws IOException {
        StudyInputs inputs = read("parcels", """
                {"type": "FeatureCollection", "features": [
                 {"properties": {"name": "12/3"}, "geometry": {"type": "Point", "coordinates": [X]}},
                 {"properties": {"name": "12/4"}, "geometry": {"type": "Point", "coordinates": [X, Y]}}]}""");
        assertThat(inputs.features("parcels")).hasSize(1);
        assertThat(inputs.leftOut()).singleElement().asString().contains("12/3").doesNotContain(folder.toString());
    }

    @Test
    void aWindowThatIsLeftOutCountsAgainstAVerdict() throws IOException {
        assertThat(read("windows", "id,x,y,z\na,X,Y,2\nb,X,Y,\n").windowsLeftOut())
                .isOne();
    }

    @Test
    void aFileOfMostlyBadRowsIsRefused() {
        assertThatThrownBy(() -> read("trees", "x,y,height\nX,Y,1200\nX,Y,900\nX,Y,90\n"))
                .hasMessageContaining("metres");
    }
}
