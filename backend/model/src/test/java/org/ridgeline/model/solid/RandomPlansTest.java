package org.ridgeline.model.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;

class RandomPlansTest {
    @Property(tries = 4000, seed = "7", shrinking = ShrinkingMode.OFF)
    void everyPlanGivesAValidSolidOfTheRightVolume(@ForAll long seed) {
        RoofPlan plan = plan(new Random(seed));
        Shape solid = Extruder.extrude(plan);
        assertThat(SolidValidator.problem(solid)).isEmpty();
        assertThat(SelfIntersections.problem(solid)).isEmpty();
        double volume = 0;
        for (RoofPlan.Face face : plan.faces()) {
            var centre = face.outline().getCentroid();
            volume += face.outline().getArea() * (face.plane().heightAt(centre.getX(), centre.getY()) - plan.ground());
        }
        assertThat(solid.volume()).isCloseTo(volume, within(volume * 0.002));
    }

    /** In these, several faces meet within millimetres, and only a coarse grid parts them. */
    @Example
    void crowdedCornersGiveValidSolidsToo() {
        for (long seed : new long[] {3381, 10_821, 20_446, 28_551, 29_338, 75_949}) {
            everyPlanGivesAValidSolidOfTheRightVolume(seed);
        }
    }

    /** A turned square far from the origin, cut by ridges, by steps on a lattice, and by steps anywhere. */
    static RoofPlan plan(Random random) {
        List<Plane> planes = new ArrayList<>();
        for (int i = 2 + random.nextInt(5); i > 0; i--) {
            planes.add(
                    random.nextInt(3) == 0
                            ? Plane.level(30 + random.nextInt(3))
                            : new Plane(6, 6, 30 + random.nextInt(3), slope(random), slope(random)));
        }
        List<List<double[]>> cells = List.of(
                List.of(new double[] {0, 0}, new double[] {12, 0}, new double[] {12, 12}, new double[] {0, 12}));
        for (int cut = 1 + random.nextInt(7); cut > 0; cut--) {
            double[] line = line(random, planes);
            List<List<double[]>> parts = new ArrayList<>();
            for (List<double[]> cell : cells) {
                parts.addAll(
                        random.nextInt(5) == 0 ? List.of(cell) : List.of(clip(cell, line, 1), clip(cell, line, -1)));
            }
            cells = parts.stream().filter(cell -> cell.size() >= 3).toList();
        }
        double angle = random.nextBoolean() ? 0 : random.nextDouble() * 7;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        List<RoofPlan.Face> faces = new ArrayList<>();
        for (List<double[]> cell : cells) {
            double[] ring = new double[3 * cell.size()];
            for (int i = 0; i < cell.size(); i++) {
                ring[3 * i] = 85_000 + cos * cell.get(i)[0] - sin * cell.get(i)[1];
                ring[3 * i + 1] = 447_000 + sin * cell.get(i)[0] + cos * cell.get(i)[1];
            }
            Plane p = planes.get(random.nextInt(planes.size()));
            Polygon outline = Rings.project(List.of(ring), 2);
            if (outline.getArea() > 1e-9) {
                faces.add(new RoofPlan.Face(
                        outline,
                        new Plane(
                                85_000,
                                447_000,
                                p.heightAt(0, 0),
                                cos * p.slopeX() - sin * p.slopeY(),
                                sin * p.slopeX() + cos * p.slopeY())));
            }
        }
        return new RoofPlan(faces, -1.5);
    }

    private static double slope(Random random) {
        return random.nextBoolean() ? random.nextInt(3) - 1 : 4 * random.nextDouble() - 2;
    }

    private static double[] line(Random random, List<Plane> planes) {
        Plane a = planes.get(random.nextInt(planes.size()));
        Plane b = planes.get(random.nextInt(planes.size()));
        if (random.nextBoolean() && (a.slopeX() != b.slopeX() || a.slopeY() != b.slopeY())) {
            return new double[] {a.slopeX() - b.slopeX(), a.slopeY() - b.slopeY(), a.heightAt(0, 0) - b.heightAt(0, 0)};
        }
        double angle = random.nextBoolean() ? random.nextInt(4) * Math.PI / 4 : random.nextDouble() * Math.PI;
        double x = random.nextBoolean() ? 3 * random.nextInt(5) : 12 * random.nextDouble();
        return new double[] {Math.cos(angle), Math.sin(angle), -Math.cos(angle) * x - Math.sin(angle) * 6};
    }

    private static List<double[]> clip(List<double[]> cell, double[] line, int side) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < cell.size(); i++) {
            double[] a = cell.get(i);
            double[] b = cell.get((i + 1) % cell.size());
            double atA = side * (line[0] * a[0] + line[1] * a[1] + line[2]);
            double atB = side * (line[0] * b[0] + line[1] * b[1] + line[2]);
            if (atA > -1e-9) {
                kept.add(a);
            }
            if (atA * atB < 0 && Math.min(Math.abs(atA), Math.abs(atB)) > 1e-9) {
                double share = atA / (atA - atB);
                kept.add(new double[] {a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])});
            }
        }
        return kept;
    }
}
