package org.ridgeline.pipeline.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ridgeline.pipeline.buildings.Hamlet.CRS;
import static org.ridgeline.pipeline.buildings.Hamlet.house;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.pipeline.buildings.Hamlet;

class InspectionTest {
    @TempDir
    Path folder;

    @Test
    void completeFilesNeedNoAnswersWhateverTheirNames() throws IOException {
        Hamlet hamlet = new Hamlet(folder);
        Files.move(hamlet.points(), folder.resolve("upload-1"));
        Files.move(hamlet.footprints(), folder.resolve("Gebäude.TXT"));
        hamlet.text("notes.json", "{}");
        Inspection inspection = Inspection.of(List.of(folder));
        assertThat(inspection.problems()).map(Object::toString).isEmpty();
        assertThat(inspection.ignored()).containsExactly("notes.json");
        assertThat(inspection)
                .extracting(Inspection::points, Inspection::footprints, Inspection::crs, Inspection::idField)
                .containsExactly(12_000L, 3L, CRS, "id");
        assertThat(inspection.needsCrs() || inspection.needsIdField()).isFalse();
    }

    @Test
    void whatIsUnclearComesWithSuggestions() {
        Hamlet hamlet = new Hamlet(folder);
        hamlet.points("bare.las", Hamlet.UNNAMED, 1, i -> true);
        hamlet.footprints(CRS, house(0, "'use':'shop','key':1,'note':'x'"), house(1, "'use':'shop','key':2"));
        Inspection inspection = Inspection.of(List.of(folder));
        assertThat(inspection.needsCrs() && inspection.needsIdField()).isTrue();
        assertThat(inspection.crs()).isEqualTo(CRS);
        assertThat(inspection.idFields()).containsExactly("key");
        assertThat(inspection.attributes()).containsExactly("use", "key", "note");
    }

    @Test
    void everyBrokenFileIsListed() {
        Hamlet hamlet = new Hamlet(folder);
        hamlet.text("a.laz", "LASF");
        hamlet.text("b.geojson", "{\"features\":[");
        assertThat(Inspection.of(List.of(folder)).problems())
                .map(Object::toString)
                .hasSize(2)
                .allMatch(problem -> problem.contains("cut off"));
    }

    @Test
    void aServersDataFolderAndUnreadableStrangersArePassedOver() throws IOException {
        Hamlet hamlet = new Hamlet(folder);
        hamlet.points();
        hamlet.footprints();
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.createFile(data.resolve("server.lock"));
        new Hamlet(data).points();
        Files.createSymbolicLink(folder.resolve("report.pdf"), folder.resolve("gone"));
        Inspection inspection = Inspection.of(List.of(folder));
        assertThat(inspection.problems()).map(Object::toString).isEmpty();
        assertThat(inspection.points()).isEqualTo(12_000);
        assertThat(inspection.ignored()).containsExactly("report.pdf");

        Files.createSymbolicLink(folder.resolve("tile.laz"), folder.resolve("gone"));
        assertThat(Inspection.of(List.of(folder)).problems())
                .map(Object::toString)
                .singleElement()
                .asString()
                .contains("tile.laz");
    }
}
