package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ridgeline.pipeline.planning.Street.at;
import static org.ridgeline.pipeline.planning.Street.block;
import static org.ridgeline.pipeline.planning.Street.box;
import static org.ridgeline.pipeline.planning.Street.fact;
import static org.ridgeline.pipeline.planning.Street.table;
import static org.ridgeline.pipeline.planning.Street.valueAt;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.model.TestData;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Language;
import org.ridgeline.pipeline.ingest.Rasters;

class SunAndSightTest {
    @TempDir
    Path folder;

    @Test
    void umep161TenMetresCastTheirShadowAtNoon() {
        Result result = new Street()
                .with(block("mast", -1, -2, 1, 0, 10))
                .ask("shadow", "date", "2025-03-21", "time", "12:07", "area", box(-20, -20, 20, 20));
        assertThat(Bounds.of(result.features().get(0).rings().get(0)).maxY() - Street.Y)
                .isCloseTo(12.84, within(0.03));
        assertThat(fact(result, "UTC")).isEqualTo("21 March 2025, 11:07");
    }

    @Test
    void astroSimulations1814ClockChangesMoveTheTimesButNotTheHours() {
        Street open = new Street();
        Result before = open.ask("sun-path", "point", at(0, 0), "date", "2025-03-29");
        Result after = open.ask("sun-path", "point", at(0, 0), "date", "2025-03-30");
        assertThat(table(before, "times").get(0).get(1).toString()).startsWith("05:4");
        assertThat(table(after, "times").get(0).get(1).toString()).startsWith("06:4");
        assertThat((Double) table(after, "times").get(0).get(3)
                        - (Double) table(before, "times").get(0).get(3))
                .isBetween(3.5, 4.5);
        assertThatThrownBy(() -> open.ask("shadow", "date", "2025-03-30", "time", "02:30", "cell", 10))
                .hasMessageContaining("skip 02:30");
        assertThatThrownBy(() -> open.ask("shadow", "date", "2025-10-26", "time", "02:30", "cell", 10))
                .hasMessageContaining("repeat 02:30");
    }

    @Test
    void cesium9641AHillShadesItsFootAndAWiderTerrainSuppliesTheHorizon() {
        Street valley = new Street();
        Object[] winter = {"date", "2025-12-21", "area", box(-2, -2, 2, 2)};
        assertThat(valueAt(valley.ask("sun-hours", winter), 0, 0)).isCloseTo(7.4f, within(0.1f));

        // A ridge 2.5 km to the south rises 19°, and the sun only 14°.
        float[] ridge = new float[40 * 40];
        Arrays.fill(ridge, 32 * 40, 33 * 40, 850);
        Path file = folder.resolve("wide.tif");
        WholeFile.write(
                file,
                out -> GeoTiffWriter.write(
                        new Grid(Street.X - 4000, Street.Y + 4000, 200, 200, 40, 40), ridge, Street.SYSTEM, out));
        valley.files.put("horizon", file);
        assertThat(valueAt(valley.ask("sun-hours", winter), 0, 0)).isZero();

        valley.files.clear();
        valley.terrain = Rasters.terrain(file, Street.SYSTEM, new Envelope(-1e9, 1e9, -1e9, 1e9));
        assertThat(table(valley.ask("sun-path", "point", at(0, 0), "date", "2025-12-21"), "times"))
                .singleElement()
                .satisfies(row -> assertThat(row).map(String::valueOf).contains("terrain"));
        assertThat(valueAt(valley.ask("sun-hours", "date", "2025-06-21", "area", box(-2, -2, 2, 2)), 0, 0))
                .isGreaterThan(16);
    }

    @Test
    void aDifferenceShowsLossesAndGains() {
        Street street = new Street().with(block("old", 40, 0, 60, 10, 20)).propose(block("new", -60, 0, -40, 10, 20));
        street.demolished.add("old");
        Result result = street.ask(
                "sun-hours",
                "date",
                "2025-03-21",
                "compare",
                "difference",
                "area",
                box(-70, -30, 70, 30),
                "minAltitude",
                15);
        assertThat(valueAt(result, -50, 15)).isLessThan(-5);
        assertThat(valueAt(result, 50, 15)).isGreaterThan(5);
        assertThat(valueAt(result, 0, -25)).isZero();
        assertThat(valueAt(result, 50, 5)).isNaN();
    }

    @Test
    void warnsWhereRaysLeaveTheDataAndRefusesWhatIsTooLarge() {
        Street street = new Street().with(block("house", 0, 0, 10, 10, 20));
        assertThat(street.ask("sun-hours", "date", "2025-12-21", "area", box(0, -495, 10, -490))
                        .warnings())
                .map(Object::toString)
                .anyMatch(warning -> warning.contains("leave the data") && warning.contains("south"));
        assertThat(street.ask("sun-hours", "date", "2025-06-21", "area", box(20, 0, 30, 10))
                        .warnings())
                .map(Object::toString)
                .isEmpty();
        assertThatThrownBy(() -> street.ask("sun-hours", "date", "2025-06-21", "area", box(0, 0, 3000, 3000)))
                .hasMessageContaining("limit is 4,000,000");
        assertThatThrownBy(
                        () -> street.ask("sun-hours", "date", "2025-06-21", "step", 0.5, "area", box(0, 0, 1900, 1900)))
                .hasMessageContaining("limit is 3,000 million");
    }

    @Test
    void aLineOfSightNamesWhatBlocksIt() {
        Street street = new Street().with(block("far", 70, -5, 80, 5, 10)).propose(block("near", 30, -5, 40, 5, 10));
        assertThat(street.ask("sight-line", "from", at(0, 0), "to", at(100, 0)).summary())
                .asString()
                .contains("by near after 30.0 m");
        assertThat(fact(street.ask("sight-line", "from", at(0, 0), "to", at(100, 0), "compare", "today"), "Blocked by"))
                .isEqualTo("far");
        Result view = street.ask("viewshed", "from", at(0, 0), "radius", 60);
        assertThat(List.of(valueAt(view, 20, 0), valueAt(view, 50, 0), valueAt(view, 50, 12)))
                .containsExactly(1f, 0f, 1f);
    }

    @Test
    void aWallHidesThePartOfATowerUnderItsTop() {
        Street street =
                new Street().with(block("wall", -40, 99, 40, 100, 20)).propose(block("tower", -10, 200, 10, 210, 80));
        Result result = street.ask("seen-from", "area", box(-10, -10, 10, 130), "surfaces", "ground", "height", 0);
        assertThat(valueAt(result, 0, 0)).isCloseTo(46, within(6f));
        assertThat(valueAt(result, 0, 95)).isZero();
        assertThat(valueAt(result, 0, 120)).isEqualTo(100);
    }

    @Test
    void aLinkThatGrazesARoofHasSightButNoFreeZone() {
        DoubleFunction<Float> over = roof -> valueAt(
                new Street()
                        .with(block("roof", 195, -50, 205, 50, roof))
                        .ask(
                                "antenna",
                                "masts",
                                new double[][] {at(0, 0)},
                                "height",
                                20,
                                "targetHeight",
                                20,
                                "frequency",
                                2.4,
                                "area",
                                box(398, -2, 402, 2)),
                400,
                0);
        // Midway, 0.6 of the radius is 2.12 m.
        assertThat(List.of(over.apply(17.7), over.apply(18.2), over.apply(20.1)))
                .containsExactly(2f, 1f, 0f);
    }

    @Test
    void aCorridorGivesTheExcessOfEachBuilding() {
        Street street = new Street()
                .with(block("church", 395, -5, 405, 5, 70), block("aside", 200, 30, 210, 40, 90))
                .propose(block("tower", 200, -5, 220, 5, 30));
        Result result = street.ask("corridor", "from", at(0, 0, 2), "to", at(400, 0, 42));
        assertThat(result.verdict()).isEqualTo("fail");
        assertThat(table(result, "buildings"))
                .map(Language.ENGLISH::texts)
                .containsExactly(List.of("This view", "tower", "proposed", 8.0));
    }

    @Test
    void anOpenFlatRoofGetsTheWeatherFilesGlobalLight() {
        Street street = new Street().with(block("open", 0, 0, 10, 10, 30), block("shaded", 0, 11, 10, 15, 5));
        assertThat(street.ask("solar").title()).asString().contains("clear-sky estimate");
        street.files.put("weather", TestData.path("formats/weather/gothenburg-tmyx.epw"));
        Result result = street.ask("solar");
        double global =
                Double.parseDouble(fact(result, "Sunlight on open level ground").replaceAll("[^\\d]", ""));
        List<List<Object>> roofs = table(result, "roofs");
        // The scene lies five degrees south of the station, so its sun stands higher.
        assertThat((Double) roofs.get(0).get(5)).isBetween(global, 1.1 * global);
        // With pvlib 0.16's PVWatts models, each kWh/m² of this year gives level modules 0.824 kWh for a rated kW.
        assertThat((Double) roofs.get(0).get(6))
                .isCloseTo((Double) roofs.get(0).get(5) * 100 * 0.2 * 0.824, withinPercentage(3));
        assertThat((Double) roofs.get(1).get(5)).isLessThan(0.5 * global);
        assertThat(result.warnings()).map(Object::toString).anyMatch(warning -> warning.contains("km away"));
    }

    @Test
    void aPeriodGivesTheMeanOfItsDays() {
        Street open = new Street();
        double[][] area = box(-2, -2, 2, 2);
        double sum = 0;
        for (int day = 10; day <= 20; day++) {
            sum += valueAt(open.ask("sun-hours", "date", "2025-03-" + day, "area", area), 0, 0);
        }
        assertThat((double)
                        valueAt(open.ask("sun-hours", "date", "2025-03-10", "until", "2025-03-20", "area", area), 0, 0))
                .isCloseTo(sum / 11, within(0.02));
    }
}
