package org.ridgeline.pipeline.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverArea.Origin;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.reconstruct.cover.EarlierCover;

/** Deliveries that follow each other, on level ground of 1 km at 10 m. */
class CoverWorkTest {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:32632");
    private static final Envelope AREA = new Envelope(0, 1000, 0, 1000);
    private static final Terrain LEVEL = Terrain.level(AREA, 10);

    @TempDir
    Path folder;

    private GroundCover sources = GroundCover.NONE;
    private int files;

    private static Polygon square(double corner, double side) {
        return (Polygon) Rings.FACTORY.toGeometry(new Envelope(corner, corner + side, corner, corner + side));
    }

    private static CoverArea area(CoverClass kind, Origin origin, double corner, double side) {
        return new CoverArea(kind, square(corner, side), Grade.GROUND, origin);
    }

    private static Way diagonal(WayClass kind, double from, double to) {
        Coordinate[] axis = {new Coordinate(from, from), new Coordinate(to, to)};
        return new Way(kind, Rings.FACTORY.createLineString(axis), kind.usualWidth(), Grade.GROUND, "");
    }

    private static GroundObject object(GroundObject.Type type, String id, double corner, double side, double z) {
        Surface face = new Surface(SurfaceType.OTHER, Rings.of(square(corner, side), z));
        return new GroundObject(type, id, Map.of(), new Lod(1, -1), List.of(face), false);
    }

    private static CoverWork.Maps maps(List<List<GroundFeature>> files) {
        return (area, sheets) -> {
            files.forEach(file -> file.forEach(sheets.get()));
            return List.of();
        };
    }

    private void deliver(List<GroundFeature> arrived, List<List<GroundFeature>> maps) {
        try (CoverWork work = new CoverWork(SYSTEM)) {
            arrived.forEach(work::add);
            sources = work.writeSources(folder.resolve("file-" + files++), LEVEL, maps(maps), sources);
        }
    }

    private GroundCover cover(EarlierCover earlier) {
        try (CoverWork work = new CoverWork(SYSTEM)) {
            return work.writeCover(
                    folder.resolve("file-" + files++), sources, earlier, LEVEL, CityLayer.empty(), 1, Progress.NONE);
        }
    }

    @Test
    void whatLiesBetweenTwoNewSheetsStays() {
        deliver(
                List.of(area(CoverClass.WATER, Origin.SURVEY, 400, 20)),
                List.of(List.of(area(CoverClass.GRASS, Origin.OFFICIAL, 450, 20))));
        deliver(
                List.of(area(CoverClass.WATER, Origin.SURVEY, 10, 20), area(CoverClass.WATER, Origin.SURVEY, 900, 20)),
                List.of(
                        List.of(area(CoverClass.GRASS, Origin.OFFICIAL, 50, 20)),
                        List.of(area(CoverClass.GRASS, Origin.OFFICIAL, 950, 20))));

        assertThat(sources.areas().in(AREA)).hasSize(6);
    }

    @Test
    void aMapReplacesOnlyItsOwnKinds() {
        Way street = diagonal(WayClass.STREET, 100, 200);
        Way river = diagonal(WayClass.RIVER, 0, 900);
        deliver(List.of(), List.of(List.of(street, diagonal(WayClass.RIVER, 300, 400))));
        deliver(List.of(), List.of(List.of(river)));

        assertThat(sources.ways().in(AREA)).containsExactlyInAnyOrder(street, river);
    }

    @Test
    void theOutskirtsOutlastASurveyAndStayOutOfWhatIsExported() {
        Way street = diagonal(WayClass.STREET, 100, 200);
        Outlying wood = new Outlying(area(CoverClass.WOOD, Origin.SKETCH, 2000, 500));
        Outlying river = new Outlying(diagonal(WayClass.RIVER, 1000, 4000));
        deliver(List.of(), List.of(List.of(street, wood, new Outlying(diagonal(WayClass.RIVER, 2000, 3000)))));
        deliver(List.of(), List.of(List.of(river)));
        sources = CoverWork.mapped(sources);
        deliver(List.of(), List.of());
        GroundCover cover = cover(EarlierCover.NONE);
        List<GroundFeature> exported = new ArrayList<>();
        cover.forEach(null, exported::add);

        assertThat(cover.outskirts().in(cover.reach())).containsExactlyInAnyOrder(wood, river);
        assertThat(cover.reach().getMaxX()).isEqualTo(river.box().getMaxX());
        assertThat(cover.box().getMaxX()).isLessThan(300);
        assertThat(exported).contains(street).doesNotContain(wood, river);
    }

    @Test
    void anObjectIsReplacedByItsIdAndTakesItsPlanAlong() {
        GroundObject.Type road = GroundObject.Type.ROAD;
        deliver(List.of(object(road, "a", 400, 20, 10), object(road, "b", 500, 30, 10)), List.of());
        deliver(
                List.of(object(road, "a", 10, 20, 10), object(road, "b", 500, 10, 10), object(road, "c", 900, 20, 10)),
                List.of());

        assertThat(sources.objects().in(AREA))
                .extracting(GroundObject::id)
                .containsExactlyInAnyOrder("a", "a-2", "b", "c");
        assertThat(sources.areas().in(AREA))
                .extracting(plan -> plan.outline().getArea())
                .containsExactlyInAnyOrder(400.0, 400.0, 400.0, 100.0);
    }

    @Test
    void aModelledRoadInATunnelIsNotDrawnOnTop() {
        deliver(List.of(object(GroundObject.Type.ROAD, "deep", 400, 20, 2)), List.of());

        assertThat(sources.areas().in(AREA)).isEmpty();
        assertThat(sources.objects().in(AREA)).hasSize(1);
    }

    @Test
    void theSameMapAgainDoublesNoBridgeOrStreetOfAFinishedCover() {
        List<List<GroundFeature>> map = List.of(List.of(
                diagonal(WayClass.STREET, 100, 200),
                new CoverArea(CoverClass.ROAD, square(300, 10), Grade.BRIDGE, Origin.OFFICIAL)));
        deliver(List.of(), map);
        try (CoverWork work = new CoverWork(SYSTEM)) {
            work.addAll(cover(EarlierCover.NONE));
            GroundCover again = work.build(LEVEL, maps(map), 1, Progress.NONE);

            assertThat(again.objects().in(AREA)).hasSize(1);
            assertThat(again.ways().in(AREA)).hasSize(1);
        }
    }

    @Test
    void untouchedBlocksAreTakenFromTheEarlierCover() {
        deliver(
                List.of(),
                List.of(List.of(
                        area(CoverClass.GRASS, Origin.OFFICIAL, 10, 900),
                        area(CoverClass.WATER, Origin.OFFICIAL, 200, 400))));
        EarlierCover earlier = new EarlierCover(sources, cover(EarlierCover.NONE), CoverWork.areaOf(LEVEL));
        deliver(
                List.of(area(CoverClass.WATER, Origin.SURVEY, 905, 30)),
                List.of(List.of(diagonal(WayClass.STREET, 20, 90))));

        assertThat(cover(earlier).areas().in(AREA))
                .containsExactlyElementsOf(cover(EarlierCover.NONE).areas().in(AREA));
        GroundCover emptied = cover(new EarlierCover(earlier.sources(), GroundCover.NONE, earlier.area()));
        assertThat(emptied.areas().in(new Envelope(300, 700, 300, 700))).isEmpty();
    }

    @Test
    void mappedTreesStandOnTheTerrainInBlocksWithoutSurveyedOnes() {
        List<GroundFeature> mapped = new ArrayList<>();
        for (double x : new double[] {-50, 20, 600}) {
            mapped.add(new Tree(x, 20, 0, 2, 10, 3));
        }
        deliver(List.of(), List.of(mapped));
        deliver(List.of(), List.of());
        CityLayer<Tree> surveyed = GroundCover.of(List.of(new Tree(100, 100, 10, 2, 15, 4)), List.of())
                .layer(Tree.class);

        assertThat(MappedTrees.beside(surveyed, sources, LEVEL).in(new Envelope(-100, 1000, 0, 1000)))
                .containsExactly(new Tree(600, 20, 10, 2, 10, 3));
    }
}
