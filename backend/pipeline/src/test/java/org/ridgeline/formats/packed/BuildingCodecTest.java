package org.ridgeline.formats.packed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.models.ModelFiles;

class BuildingCodecTest {
    private static Building withRing(double[] ring) {
        Shape shape = new Shape(false, List.of(new Surface(SurfaceType.GROUND, List.of(ring))));
        return new Building("a", Map.of(), List.of(new BuildingPart(Map.of(Lod.LOD0, shape), null)), null);
    }

    private static double[] roundTrip(double[] ring) {
        Building read = BuildingCodec.decode(BuildingCodec.encode(withRing(ring)));
        return read.parts().get(0).finest().surfaces().get(0).rings().get(0);
    }

    private static Building courtyardBlock() throws ParseException {
        Polygon outline = (Polygon) new WKTReader()
                .read("POLYGON ((85000.001 447000, 85030 447000, 85030 447030, 85000 447030, 85000.001 447000),"
                        + " (85010 447010, 85010 447020, 85020 447020, 85010 447010))");
        RoofPlan plan =
                new RoofPlan(List.of(new RoofPlan.Face(outline, new Plane(85000, 447000, 9.5, 1.0 / 3, 0))), -0.25);
        Map<String, Object> attributes = new LinkedHashMap<>();
        attributes.put("straße", "Am Tor\0 😀");
        attributes.put("bag", 503100000022860L);
        attributes.put("none", null);
        attributes.put("nested", Map.of("list", List.of(1, 2.5, true)));
        return new Building(
                "Hof 1",
                attributes,
                List.of(new BuildingPart(Map.of(Lod.LOD2_2, Extruder.extrude(plan)), plan)),
                new Assessment(
                        "partition", RoofType.SHED, 0.04, 1234, Quality.CHECK, Message.verbatim("A tree hides it.")));
    }

    @Test
    void keepsEverything() throws ParseException {
        Building building = courtyardBlock();

        Building read = BuildingCodec.decode(BuildingCodec.encode(building));

        assertThat(read)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a.equalsExact(b), Polygon.class)
                .isEqualTo(building);
        assertThat(read.attributes().keySet()).containsExactly("straße", "bag", "none", "nested");
    }

    @Test
    void keepsABuildingWithoutPartsOrFit() {
        Building empty = new Building(
                "x",
                Map.of(),
                List.of(),
                new Assessment("none", RoofType.UNKNOWN, null, 0, Quality.FALLBACK, Message.NONE));

        assertThat(BuildingCodec.decode(BuildingCodec.encode(empty))).isEqualTo(empty);
    }

    @Property(seed = "1", tries = 200)
    void anyCoordinatesComeBackToTheBit(@ForAll @Size(9) long[] bits, @ForAll @Size(9) double[] decimals) {
        double[] wild =
                Arrays.stream(bits).mapToDouble(Double::longBitsToDouble).toArray();

        assertThat(Arrays.equals(roundTrip(wild), wild)).isTrue();
        assertThat(Arrays.equals(roundTrip(decimals), decimals)).isTrue();
    }

    @Property(seed = "1", tries = 200)
    void neighboursOnTheMillimetreGridTakeAtMostThreeBytes(
            @ForAll @LongRange(min = -10_000_000_000L, max = 10_000_000_000L) long origin, @ForAll Random random) {
        double[] ring = random.longs(300, origin, origin + 100_000)
                .mapToDouble(steps -> steps / 1000.0)
                .toArray();

        assertThat(roundTrip(ring)).containsExactly(ring);
        assertThat(BuildingCodec.encode(withRing(ring)).length).isLessThan(3 * ring.length + 32);
    }

    /** These bytes are in users' databases. */
    @Test
    void readsTheFirstVersion() {
        String head = "01" + "0161" + "027b7d";
        String part =
                "01" + "01" + "0130" + "00" + "01" + "00" + "01" + "01" + "a01f" + "02" + "013fd5555555555555" + "00";
        String assessment = "01" + "0162" + "04464c4154" + "00" + "07" + "04474f4f44" + "00";

        Building read = BuildingCodec.decode(HexFormat.of().parseHex(head + part + assessment));

        assertThat(read.id()).isEqualTo("a");
        assertThat(read.parts()
                        .get(0)
                        .shapes()
                        .get(Lod.LOD0)
                        .surfaces(SurfaceType.GROUND)
                        .get(0)
                        .rings()
                        .get(0))
                .containsExactly(1, -0.001, 1.0 / 3);
        assertThat(read.assessment())
                .isEqualTo(new Assessment("b", RoofType.FLAT, null, 7, Quality.GOOD, Message.NONE));
    }

    @Test
    void hasACodeForEverySurfaceType() {
        assertThat(BuildingCodec.SURFACE_TYPES).containsExactlyInAnyOrder(SurfaceType.values());
    }

    @Test
    void refusesALaterVersion() {
        assertThatThrownBy(() -> BuildingCodec.decode(new byte[] {4})).hasMessageContaining("newer Ridgeline");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ogc-building-lod4-v2.gml", "plateau-tokyo-v2.gml", "fzk-haus/lod3.gml", "3dbag-901.city.jsonl"})
    void keepsAllThatAnImportedBuildingHas(String name) {
        try (ModelFiles models = ModelFiles.open(List.of(TestData.path("citymodels/" + name)), null)) {
            Building building = models.readAll().get(0);
            Building read = BuildingCodec.decode(BuildingCodec.encode(building));

            assertThat(StoredJson.write(read)).isEqualTo(StoredJson.write(building));
        }
    }
}
