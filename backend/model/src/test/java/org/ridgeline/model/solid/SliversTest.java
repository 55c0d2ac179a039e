package org.ridgeline.model.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;

class SliversTest {
    @Property(tries = 600, seed = "18", shrinking = ShrinkingMode.OFF)
    void detailsOfMillimetresLeaveTheSolidValidAndItsRoofInPlace(@ForAll long seed) {
        RoofPlan plan = crowded(new Random(seed));
        Shape solid = Extruder.extrude(plan);

        assertThat(SolidValidator.problem(solid)).isEmpty();
        assertThat(SelfIntersections.problem(solid)).isEmpty();
        double area = 0;
        double volume = 0;
        for (RoofPlan.Face face : plan.faces()) {
            var centre = face.outline().getCentroid();
            area += face.outline().getArea();
            volume += face.outline().getArea() * face.plane().heightAt(centre.getX(), centre.getY());
        }
        assertThat(solid.surfaces(SurfaceType.GROUND).get(0).area()).isCloseTo(area, within(0.1));
        assertThat(solid.volume()).isCloseTo(volume, within(0.003 * volume));
    }

    @Property(tries = 300, seed = "18", shrinking = ShrinkingMode.OFF)
    void aTurnedSolidIsValidAsItIsWritten(@ForAll long seed) {
        Random random = new Random(seed);
        Shape solid = Extruder.extrude(RandomPlansTest.plan(random));
        double angle = 7 * random.nextDouble();

        Shape mended = Mending.of(moved(solid, p -> turned(p[0] - 85_000, p[1] - 447_000, p[2], angle)));

        Shape written = moved(mended, p -> GridPoint.of(p, 0).metres());
        assertThat(SolidValidator.problem(written)).isEmpty();
        assertThat(written.volume()).isCloseTo(solid.volume(), within(0.001 * solid.volume()));
    }

    /** Strips across a house, some only millimetres wide, between walls that jog by millimetres. */
    static RoofPlan crowded(Random random) {
        double angle = 7 * random.nextDouble();
        List<RoofPlan.Face> faces = new ArrayList<>();
        double[] front = {0, 0};
        double[] back = {0, 8};
        for (int strip = 0; strip < 5; strip++) {
            double[] nextFront = {front[0] + width(random, strip), 0.004 * random.nextDouble()};
            double[] nextBack = {back[0] + width(random, strip), 8 + 0.004 * random.nextDouble()};
            double[] ring = new double[12];
            int at = 0;
            for (double[] corner : List.of(front, nextFront, nextBack, back)) {
                System.arraycopy(turned(corner[0], corner[1], 0, angle), 0, ring, at, 3);
                at += 3;
            }
            double[] through = turned(front[0], front[1], 20 + 0.012 * random.nextDouble(), angle);
            faces.add(new RoofPlan.Face(
                    Rings.project(List.of(ring), 2),
                    new Plane(through[0], through[1], through[2], random.nextDouble() - 0.5, random.nextDouble())));
            front = nextFront;
            back = nextBack;
        }
        return new RoofPlan(faces, 0);
    }

    private static double width(Random random, int strip) {
        return strip % 4 == 0 || random.nextBoolean() ? 2 : 0.0005 + 0.008 * random.nextDouble();
    }

    private static double[] turned(double x, double y, double z, double angle) {
        return new double[] {
            85_000 + Math.cos(angle) * x - Math.sin(angle) * y, 447_000 + Math.sin(angle) * x + Math.cos(angle) * y, z
        };
    }

    static Shape moved(Shape shape, UnaryOperator<double[]> move) {
        List<Surface> surfaces = new ArrayList<>();
        for (Surface surface : shape.surfaces()) {
            List<double[]> rings = surface.rings().stream().map(double[]::clone).toList();
            for (double[] ring : rings) {
                for (int i = 0; i < ring.length; i += 3) {
                    System.arraycopy(move.apply(new double[] {ring[i], ring[i + 1], ring[i + 2]}), 0, ring, i, 3);
                }
            }
            surfaces.add(new Surface(surface.type(), rings));
        }
        return new Shape(true, surfaces);
    }
}
