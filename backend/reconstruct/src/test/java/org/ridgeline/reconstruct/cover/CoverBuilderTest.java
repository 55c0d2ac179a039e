package org.ridgeline.reconstruct.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverArea.Origin;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.SpotHeight;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;

class CoverBuilderTest {
    private static final Envelope AREA = new Envelope(0, 500, 0, 200);
    private static final Terrain LEVEL = Terrain.level(AREA, 10);

    private static Polygon box(double west, double east, double south, double north) {
        return (Polygon) Rings.FACTORY.toGeometry(new Envelope(west, east, south, north));
    }

    private static CoverArea area(CoverClass kind, Origin origin, Polygon outline) {
        return new CoverArea(kind, outline, Grade.GROUND, origin);
    }

    private static Way way(WayClass kind, Grade grade, double... xy) {
        Coordinate[] axis = {new Coordinate(xy[0], xy[1]), new Coordinate(xy[2], xy[3])};
        return new Way(kind, Rings.FACTORY.createLineString(axis), kind.usualWidth(), grade, "High Street");
    }

    private static <T> T any(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static GroundCover build(Terrain terrain, List<? extends GroundFeature> features) {
        GroundCover sources = GroundCover.of(features, List.of());
        List<GroundFeature> built = new ArrayList<>();
        try (Workers workers = new Workers(2)) {
            new CoverBuilder(sources, EarlierCover.NONE, terrain, sources.layer(Footprint.class))
                    .build(AREA, workers, Progress.NONE, built::add);
        }
        return GroundCover.of(built, List.of());
    }

    private static List<CoverArea> at(GroundCover cover, double x, double y) {
        return cover.areas().in(new Envelope(x, x, y, y)).stream()
                .filter(area -> Overlay.holder(area.outline()).test(new Coordinate(x, y)))
                .toList();
    }

    @Test
    void aStreetHasPavementsAndRoundedCornersAndAvoidsHouses() {
        GroundCover cover = build(
                LEVEL,
                List.of(
                        area(CoverClass.GRASS, Origin.SKETCH, box(0, 200, 0, 200)),
                        way(WayClass.STREET, Grade.GROUND, 0, 100, 200, 100),
                        way(WayClass.STREET, Grade.GROUND, 100, 100, 100, 200),
                        way(WayClass.STREET, Grade.TUNNEL, 0, 20, 200, 20),
                        new Footprint("house", box(40, 50, 102, 112))));
        assertThat(at(cover, 20, 102)).extracting(CoverArea::kind).containsExactly(CoverClass.ROAD);
        assertThat(at(cover, 20, 104)).extracting(CoverArea::kind).containsExactly(CoverClass.FOOTWAY);
        assertThat(at(cover, 103.4, 103.4)).extracting(CoverArea::kind).containsExactly(CoverClass.ROAD);
        assertThat(at(cover, 45, 102.5)).extracting(CoverArea::kind).containsExactly(CoverClass.GRASS);
        assertThat(at(cover, 20, 20)).extracting(CoverArea::kind).containsExactly(CoverClass.GRASS);
    }

    @Test
    void anOfficialMapWinsOverASketchAndASurvey() {
        GroundCover cover = build(
                LEVEL,
                List.of(
                        way(WayClass.STREET, Grade.GROUND, 0, 100, 200, 100),
                        area(CoverClass.WATER, Origin.SURVEY, box(0, 60, 0, 50)),
                        area(CoverClass.ROAD, Origin.OFFICIAL, box(0, 50, 190, 200)),
                        area(CoverClass.YARD, Origin.OFFICIAL, box(0, 50, 0, 190))));
        assertThat(List.of(at(cover, 20, 100), at(cover, 20, 20), at(cover, 55, 20), at(cover, 55, 100)))
                .extracting(found -> found.get(0).kind())
                .containsExactly(CoverClass.YARD, CoverClass.YARD, CoverClass.WATER, CoverClass.ROAD);
    }

    @Test
    void linesCrossAnOfficialMapThatHasNoSurfacesForThem() {
        GroundCover cover = build(
                LEVEL,
                List.of(
                        way(WayClass.STREET, Grade.GROUND, 0, 100, 200, 100),
                        area(CoverClass.GRASS, Origin.OFFICIAL, box(0, 50, 0, 200))));
        assertThat(at(cover, 20, 100)).extracting(CoverArea::kind).containsExactly(CoverClass.ROAD);
        assertThat(at(cover, 20, 120)).extracting(CoverArea::kind).containsExactly(CoverClass.GRASS);
    }

    @Test
    void aMeasuredLevelReachesAllWaterThatJoinsItButNoPond() {
        GroundCover cover = build(
                LEVEL,
                List.of(
                        area(CoverClass.WATER, Origin.SKETCH, box(0, 500, 90, 110)),
                        area(CoverClass.WATER, Origin.SKETCH, box(300, 330, 20, 50)),
                        new SpotHeight(false, 10, 100, 8.2),
                        new SpotHeight(false, 12, 100, 8.21),
                        new SpotHeight(false, 14, 100, 9)));
        assertThat(List.of(at(cover, 20, 100), at(cover, 400, 100), at(cover, 310, 30)))
                .extracting(found -> found.get(0).level())
                .containsExactly(8.21, 8.21, 9.5);
    }

    @Test
    void aBrookFollowsItsSlope() {
        Terrain slope = new GridTerrain(0, 0, 500, 2, 2, new float[] {0, 25, 0, 25});
        GroundCover cover = build(slope, List.of(way(WayClass.STREAM, Grade.GROUND, 0, 100, 500, 100)));
        assertThat(cover.areas().in(AREA)).isNotEmpty().noneMatch(CoverArea::isLevel);
    }

    @Test
    void aDeckSpansItsValleyOrLiesWhereItWasSurveyed() {
        Terrain valley = new GridTerrain(0, 0, 100, 3, 2, new float[] {20, 5, 20, 20, 5, 20});
        List<GroundFeature> sources = new ArrayList<>(List.of(way(WayClass.STREET, Grade.BRIDGE, 0, 50, 200, 50)));
        GroundObject spanned = build(valley, sources).objects().in(AREA).get(0);
        assertThat(spanned.attributes()).containsEntry("name", "High Street");
        assertThat(topAt(spanned, 100)).isCloseTo(20, within(0.1));

        IntStream.range(0, 1200).forEach(i -> sources.add(new SpotHeight(true, i % 200 + 0.5, 47.5 + i / 200.0, 23)));
        assertThat(topAt(build(valley, sources).objects().in(AREA).get(0), 100)).isEqualTo(23);
    }

    private static double topAt(GroundObject bridge, double x) {
        return bridge.surfaces().stream()
                .filter(face ->
                        face.normal()[2] > 0.5 && Rings.contains(face.rings().get(0), x + 0.01, 50.01))
                .findFirst()
                .orElseThrow()
                .bounds()
                .maxZ();
    }

    @Test
    void aModelledRoadLiesOnTheTerrainUnlessItStandsAboveIt() {
        DoubleFunction<List<GroundFeature>> road = height -> ObjectPlans.of(
                new GroundObject(
                        GroundObject.Type.ROAD,
                        "road",
                        Map.of(),
                        Lod.LOD0,
                        List.of(new Surface(SurfaceType.OTHER, Rings.of(box(0, 10, 0, 10), height))),
                        false),
                LEVEL);
        assertThat(road.apply(10.2)).hasSize(2).last().isInstanceOf(CoverArea.class);
        assertThat(road.apply(16)).singleElement().matches(object -> !((GroundObject) object).draped());
    }

    @Test
    void levelWaterHasQuaysOnlyAlongLand() {
        CoverArea canal =
                area(CoverClass.WATER, Origin.SKETCH, box(0, 30, 0, 10)).atLevel(8);
        GroundObject water = CoverObjects.of(canal, LEVEL, place -> place.x < 0 || place.x > 30)
                .orElseThrow();
        assertThat(water.surfaces()).extracting(Surface::area).containsExactly(300.0, 60.0, 60.0);
        assertThat(water.surfaces())
                .filteredOn(wall -> wall.bounds().maxY() == 0)
                .singleElement()
                .matches(wall -> wall.normal()[1] == 1);
    }

    @Property(tries = 25, seed = "19")
    void areasNeverOverlapAndLeaveNothingOut(@ForAll long seed) {
        Random random = new Random(seed);
        List<GroundFeature> sources = new ArrayList<>();
        List<Geometry> claimed = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            double[] xy = random.doubles(4, 30, 170).toArray();
            xy[0] += 150;
            xy[2] += 150;
            Way way = way(any(random, WayClass.values()), Grade.GROUND, xy);
            Polygon blob = (Polygon) way.axis().getCentroid().buffer(5 + random.nextInt(25), 2);
            claimed.add(blob);
            sources.add(way);
            sources.add(area(any(random, CoverClass.values()), any(random, Origin.values()), blob));
        }
        List<Polygon> parts = build(LEVEL, sources).areas().in(AREA).stream()
                .map(CoverArea::outline)
                .toList();
        Geometry all = Overlay.union(parts);
        assertThat(parts).allMatch(Polygon::isValid);
        assertThat(parts.stream().mapToDouble(Polygon::getArea).sum()).isCloseTo(all.getArea(), within(1.0));
        assertThat(Overlay.difference(Overlay.union(claimed), all).getArea()).isLessThan(1);
    }

    @Property(tries = 40, seed = "19")
    void drapedTrianglesFillTheirAreaAndFollowTheGround(@ForAll long seed) {
        Random random = new Random(seed);
        double phase = 6 * random.nextDouble();
        DoubleBinaryOperator hills = (x, y) -> Math.sin(x / 9 + phase) * Math.cos(y / 7);
        Polygon strip = (Polygon) Overlay.rounded(WaySurfaces.strip(
                way(WayClass.MOTORWAY, Grade.GROUND, random.doubles(4, 0, 80).toArray()), true));
        List<Surface> triangles = new Draping(hills, 0.05, 32)
                .triangles(strip).stream()
                        .map(corners -> new Surface(SurfaceType.OTHER, List.of(corners)))
                        .toList();
        assertThat(triangles.stream()
                        .mapToDouble(face -> Rings.areaVector(face.rings())[2])
                        .sum())
                .isCloseTo(strip.getArea(), within(0.2));
        assertThat(triangles).filteredOn(face -> face.area() > 0.5).allSatisfy(face -> {
            double[] c = face.rings().get(0);
            assertThat((c[2] + c[5] + c[8]) / 3)
                    .isCloseTo(hills.applyAsDouble((c[0] + c[3] + c[6]) / 3, (c[1] + c[4] + c[7]) / 3), within(0.15));
        });
    }
}
