package org.ridgeline.model.roof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofEnvelope.Wing;

class RoofEnvelopeTest {
    private static final Plane SOUTH = new Plane(0, 0, 5, 0, 1);
    private static final Plane NORTH = new Plane(0, 10, 5, 0, -1);

    private static Wing wing(double west, double south, double east, double north, Plane... planes) {
        return new Wing((Polygon) Rings.FACTORY.toGeometry(new Envelope(west, east, south, north)), List.of(planes));
    }

    private static List<String> faces(Wing... wings) {
        return RoofEnvelope.faces(List.of(wings)).stream()
                .map(face -> GeometryPrecisionReducer.reducePointwise(face.outline(), new PrecisionModel(1000))
                        .norm()
                        .toText())
                .toList();
    }

    @Test
    void aGableHippedAtOneEnd() {
        assertThat(faces(wing(0, 0, 20, 10, SOUTH, NORTH, new Plane(0, 0, 5, 1, 0))))
                .containsExactly(
                        "POLYGON ((0 0, 5 5, 20 5, 20 0, 0 0))",
                        "POLYGON ((0 10, 20 10, 20 5, 5 5, 0 10))",
                        "POLYGON ((0 0, 0 10, 5 5, 0 0))");
    }

    @Test
    void aDormerEndsWhereItRunsIntoTheRoof() {
        assertThat(faces(wing(0, 0, 20, 5, SOUTH), wing(4, 1, 7, 5, Plane.level(8))))
                .containsExactly(
                        "POLYGON ((0 0, 0 5, 20 5, 20 0, 0 0), (4 1, 7 1, 7 3, 4 3, 4 1))",
                        "POLYGON ((4 1, 4 3, 7 3, 7 1, 4 1))");
    }

    @Test
    void wingsInOnePlaneAreOneFace() {
        assertThat(faces(wing(0, 0, 10, 5, SOUTH), wing(10, 0, 20, 5, new Plane(3, 2, 7, 0, 1))))
                .containsExactly("POLYGON ((0 0, 0 5, 20 5, 20 0, 0 0))");
    }

    @Test
    void aWingUnderTheRoofLeavesNoTrace() {
        assertThat(faces(wing(0, 0, 20, 5, SOUTH), wing(4, 0, 7, 4, Plane.level(3))))
                .containsExactly("POLYGON ((0 0, 0 5, 20 5, 20 0, 0 0))");
    }

    @Property(tries = 100, seed = "17")
    void anywhereUnderAnyWingsOneFaceHasTheHighestRoof(@ForAll long seed) {
        Random random = new Random(seed);
        List<Wing> wings = Stream.generate(() -> randomWing(random)).limit(3).toList();

        List<RoofPlan.Face> faces = RoofEnvelope.faces(wings);

        for (int i = 0; i < 50; i++) {
            double x = 20 * random.nextDouble();
            double y = 20 * random.nextDouble();
            Point place = Rings.FACTORY.createPoint(new Coordinate(x, y));
            double[] highest = wings.stream()
                    .filter(wing -> wing.outline().contains(place))
                    .mapToDouble(wing -> RoofEnvelope.height(wing.planes(), x, y))
                    .max()
                    .stream()
                    .toArray();
            assertThat(faces.stream()
                            .filter(face -> face.outline().contains(place))
                            .mapToDouble(face -> face.plane().heightAt(x, y))
                            .toArray())
                    .containsExactly(highest, within(1e-4));
        }
    }

    /** On whole metres and slopes, so that sides, ridges and valleys often coincide. */
    private static Wing randomWing(Random random) {
        int x = random.nextInt(10);
        int y = random.nextInt(10);
        Plane[] planes = Stream.generate(() ->
                        new Plane(x + 3, y + 3, 30 + random.nextInt(3), random.nextInt(-1, 2), random.nextInt(-1, 2)))
                .limit(random.nextInt(1, 4))
                .toArray(Plane[]::new);
        return wing(x, y, x + random.nextInt(2, 10), y + random.nextInt(2, 10), planes);
    }
}
