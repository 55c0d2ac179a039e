package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.pipeline.planning.Street.block;
import static org.ridgeline.pipeline.planning.Street.box;
import static org.ridgeline.pipeline.planning.Street.fact;
import static org.ridgeline.pipeline.planning.Street.table;
import static org.ridgeline.pipeline.planning.Street.valueAt;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

class ShadowStudyTest {
    private static final Building TOWER = block("Tower", -20, -10, 20, 10, 45);

    @TempDir
    Path folder;

    private final Street street = new Street()
            .with(block("home", -5, 12, 5, 22, 9).withAttributes(Map.of("address", "Markt 7")))
            .propose(TOWER);

    @Test
    void oneRequestGivesTheSheetsAndTheVerdictForEachAddress() throws IOException {
        street.compared.add(new Study.Named("High", new Variant(List.of(TOWER), Set.of())));
        street.compared.add(new Study.Named("Low", new Variant(List.of(block("Hall", -20, -10, 20, 0, 4)), Set.of())));
        Result result = street.ask(
                "shadow-study", "rule", "din-5034", "days", "21 March, 12-21", "times", "12, 18:00", "step", 20);

        assertThat(result.verdict()).isEqualTo("fail");
        assertThat(result.presentation().sheets())
                .map(sheet -> sheet.title().toString())
                .containsExactly(
                        "Variants compared",
                        "Shadows on 21 March",
                        "Shadows on 21 December",
                        "Screening: DIN 5034-1:2011");
        assertThat(result.layers())
                .map(Result.Layer::id)
                .containsExactly("verdict", "03-21-1200", "03-21-1800", "12-21-1200");
        assertThat(table(result, "variants").get(0))
                .map(Object::toString)
                .containsExactly("Verdict", "Fails", "Passes");
        assertThat(Language.ENGLISH.texts(table(result, "addresses").get(0)))
                .startsWith(1, "Markt 7", "home", "Pushed below");
        // At noon the whole house is in shadow: 10 by 10 m of roof, and 10 by 9 m of its south and of its east wall.
        assertThat(Language.ENGLISH.texts(table(result, "shadows").get(0)))
                .startsWith("21 March", "12:00", 1)
                .endsWith(100L, 180L);

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultFormat.PDF.write(
                result, new Provenance(Street.SYSTEM, "Markt", List.of()), null, List.of(), Language.ENGLISH, out);
        try (PDDocument report = Loader.loadPDF(out.toByteArray())) {
            assertThat(report.getPages())
                    .filteredOn(page -> page.getMediaBox().getWidth() > 1190)
                    .hasSize(4);
            assertThat(new PDFTextStripper().getText(report))
                    .contains("The sun is below the horizon", "How sure is it?");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "days, 02-30, MM-DD",
        "times, 25, HH:MM",
        "times, '1,2,3,4,5,6,7', from 1 to 6",
        "rule, bre-garden, for buildings"
    })
    void saysWhatIsWrong(String name, String value, String remedy) {
        assertThatThrownBy(() -> street.ask("shadow-study", name, value)).hasMessageContaining(remedy);
    }

    @Test
    void aDifferenceCountsHomesGardensAndStreetAndEndsWithTheEffect() {
        street.ground.add(new CoverArea(
                CoverClass.YARD, Plans.polygon(List.of(box(6, 12, 16, 22))), Grade.GROUND, CoverArea.Origin.OFFICIAL));
        street.ground.add(new Way(
                WayClass.STREET,
                Rings.FACTORY.createLineString(new Coordinate[] {
                    new Coordinate(Street.X - 90, Street.Y + 30), new Coordinate(Street.X + 90, Street.Y + 30)
                }),
                6,
                Grade.GROUND,
                ""));
        assertThat(street.ask("shadow", "date", "2027-03-21", "time", "12:07", "compare", "difference")
                        .summary())
                .asString()
                .startsWith("New shadow falls on 1 home, 1 garden, 30 m of street")
                .contains("100 m² of roofs");

        Result hours = street.ask("sun-hours", "date", "2027-03-21", "compare", "difference", "cell", 2);
        assertThat(hours.summary()).asString().contains("from 1 home, 1 garden");
        assertThat(hours.raster().grid().envelope().getMinY()).isGreaterThan(Street.Y - 20);
        assertThat(hours.raster().grid().envelope().getMaxX()).isLessThan(Street.X + 75);
    }

    @Test
    void aLegendTellsMinutesFromHoursAndEndsWithTheValues() {
        Scale scale = Scale.change(Message.NONE, "h", 12);
        assertThat(Stream.of(0.0, -0.25, -1.0, -3.0, -5.5).map(scale::bandOf).distinct())
                .hasSize(5);
        assertThat(scale.bands().get(0).from()).isEqualTo(-12);
    }

    private static double underTheTree(Street open, String date) {
        return valueAt(open.ask("sun-hours", "date", date, "area", box(-1, -1, 1, 1)), 0.5, 0.5);
    }

    @Test
    void treesCountByDefaultAndEvergreensInWinterToo() throws IOException {
        Street open = new Street();
        double free = underTheTree(open, "2027-12-21");
        open.trees.add(new Tree(Street.X, Street.Y, 0, 0.1, 12, 100));
        double bare = underTheTree(open, "2027-12-21");
        assertThat(bare).isCloseTo(0.65 * free, within(0.4));
        open.files.put(
                "trees",
                Files.writeString(
                        folder.resolve("trees.csv"),
                        String.format(
                                Locale.ROOT,
                                "x,y,height,radius,trunk,leaf_cycle%n%f,%f,12,100,0.1,evergreen%n",
                                Street.X,
                                Street.Y)));
        assertThat((free - underTheTree(open, "2027-12-21")) / (free - bare)).isCloseTo(0.85 / 0.35, within(0.01));
    }

    @Test
    void aRuleTreatsTreesAsItsStandardSays() {
        street.proposed.clear();
        String without = fact(street.ask("rule", "rule", "din-5034", "step", 30), "Passing");
        street.trees.add(new Tree(Street.X, Street.Y + 17, 0, 0.1, 40, 60));
        assertThat(fact(street.ask("rule", "rule", "din-5034", "step", 30), "Passing"))
                .isEqualTo(without)
                .isNotEqualTo("0");
        assertThat(fact(street.ask("rule", "rule", "din-5034", "step", 30, "vegetation", "seasonal"), "Passing"))
                .as("only to the south is 40 %% of the sun enough")
                .isEqualTo("12");
    }
}
