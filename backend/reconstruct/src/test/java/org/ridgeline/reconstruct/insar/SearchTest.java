package org.ridgeline.reconstruct.insar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.simulate.insar.Pass;
import org.ridgeline.simulate.insar.Radar;
import org.ridgeline.simulate.insar.Sensor;
import org.ridgeline.simulate.insar.Target;

/** A flat hall of 30 by 20 m that is 10 m high, in simulated images from the west and from the south. */
class SearchTest {
    private static final Envelope HALL = new Envelope(0, 30, 0, 20);
    private static final List<View> VIEWS = views();

    private static List<View> views() {
        Shape solid = Extruder.extrude(RoofPlan.block((Polygon) Rings.FACTORY.toGeometry(HALL), 0, 10));
        Building hall =
                new Building("hall", Map.of(), List.of(new BuildingPart(Map.of(Lod.LOD2_2, solid), null)), null);
        GridTerrain ground = Terrain.level(HALL, 0);
        Target target = new Target(List.of(hall), List.of(), ground);
        try (Workers workers = new Workers(1)) {
            return Stream.of(0, 270)
                    .map(heading -> new Radar(target, new Pass(heading, 55, true), Sensor.USUAL, 1, workers).aspect())
                    .map(aspect -> new View(new Image(aspect), ground))
                    .toList();
        }
    }

    private static Search from(Part... parts) {
        return new Search(VIEWS, List.of(parts), List.of(), new HashSet<>(), 0.3);
    }

    private static Part box(double west, double south, double east, double north, double top) {
        return Part.box(0, 0, 0, new Envelope(west, east, south, north), top);
    }

    /** To within a pixel in plan. */
    private static void assertIsTheHall(Search search) {
        assertThat(search.parts()).singleElement().satisfies(part -> {
            assertThat(part.form).isEqualTo(Part.Form.FLAT);
            assertThat(part.top()).isCloseTo(10, within(0.7));
            assertThat(DiscreteHausdorffDistance.distance(part.outline(), Rings.FACTORY.toGeometry(HALL)))
                    .isLessThan(1.2);
        });
    }

    @Test
    void aRoughGuessIsAdjustedOntoTheHall() {
        Search search = from();
        assertThat(search.tryOut(box(3, 2, 28, 22, 8).turned(0.1))).isTrue();
        search.revise();
        assertIsTheHall(search);
    }

    @Test
    void aGuessOnOpenGroundDoesNotPay() {
        Search search = from(box(0, 0, 30, 20, 10));
        assertThat(search.tryOut(box(-25, -22, -15, -14, 6))).isFalse();
        assertThat(search.added()).isZero();
    }

    @Test
    void aGuessInsideAKnownPartIsRefused() {
        assertThat(from(box(0, 0, 30, 20, 10)).tryOut(box(5, 5, 15, 15, 9))).isFalse();
    }

    @Test
    void twoHalvesAreJoined() {
        Search search = from(box(0, 0, 17, 20, 10), box(17, 0, 30, 20, 10));
        search.revise();
        assertIsTheHall(search);
        assertThat(search.removed()).isEqualTo(1);
    }

    @Test
    void aPartThatTheImagesDoNotShowIsRemoved() {
        Search search = from(box(0, 0, 30, 20, 10), box(-25, -22, -15, -14, 6));
        search.revise();
        assertIsTheHall(search);
    }

    @Test
    void aWrongRoofIsReplaced() {
        Search search = from(box(0, 0, 30, 20, 10).roofed(Part.Form.GABLE, 8, 4));
        search.revise();
        assertIsTheHall(search);
    }
}
