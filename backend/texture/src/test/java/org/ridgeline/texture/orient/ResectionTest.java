package org.ridgeline.texture.orient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.geometry.Vectors;

/** Simulated clicks in a phone's photo of 4032 by 3024 pixels, on corners that are 10 to 40 m away. */
class ResectionTest {
    private static final Lens LENS = Lens.pinhole(4032, 3024, 3000);

    private static Pose anyPose(Random random) {
        return Pose.looking(
                390_000, 5_820_000, 36, 360 * random.nextDouble(), 20 * random.nextDouble(), 3 * random.nextGaussian());
    }

    /** One in each quarter of the picture in turn; with {@code flat}, all on one facade that is seen aslant. */
    private static List<ControlPoint> clicks(Pose pose, int count, boolean flat, Random random) {
        List<ControlPoint> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double column = 2016 + (i % 2 * 2 - 1) * (500 + 1300 * random.nextDouble());
            double row = 1512 + (i / 2 % 2 * 2 - 1) * (400 + 900 * random.nextDouble());
            double[] ray = LENS.ray(column, row);
            double depth = flat ? 20 / (1 - 0.5 * ray[0]) : 10 + 30 * random.nextDouble();
            double[] place = Vectors.plus(new double[] {pose.x(), pose.y(), pose.z()}, depth, pose.toModel(ray));
            points.add(new ControlPoint(
                    column + random.nextGaussian(), row + random.nextGaussian(), place[0], place[1], place[2]));
        }
        return points;
    }

    private static double metres(Pose a, Pose b) {
        return Rings.length(new double[] {a.x() - b.x(), a.y() - b.y(), a.z() - b.z()});
    }

    /** Of the rotation from one to the other. */
    private static double degrees(Pose a, Pose b) {
        double trace = Vectors.dot(a.right(), b.right())
                + Vectors.dot(a.down(), b.down())
                + Vectors.dot(a.forward(), b.forward());
        return Math.toDegrees(Math.acos(Math.min(1, (trace - 1) / 2)));
    }

    private static double[] anyVector(Random random, double length) {
        double[] vector = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
        return Vectors.plus(new double[3], length / Rings.length(vector), vector);
    }

    @ParameterizedTest
    @CsvSource({"4, false", "6, false", "6, true"})
    void aPixelOfNoiseLeavesThePoseWithinTwentyCentimetres(int count, boolean flat) {
        Random random = new Random(count);
        double worstMetres = 0;
        double worstDegrees = 0;
        for (int trial = 0; trial < 100; trial++) {
            Pose truth = anyPose(random);
            double[] off = anyVector(random, 10);
            Pose start = truth.moved(off[0], off[1], off[2]).turned(anyVector(random, Math.toRadians(15)));
            Pose found = Resection.solve(LENS, clicks(truth, count, flat, random), start, false)
                    .camera()
                    .pose();
            worstMetres = Math.max(worstMetres, metres(found, truth));
            worstDegrees = Math.max(worstDegrees, degrees(found, truth));
        }
        System.out.printf(
                "%d points%s: at worst %.3f m and %.3f degrees%n",
                count, flat ? " on one facade" : "", worstMetres, worstDegrees);
        assertThat(worstMetres).isLessThan(0.2);
        assertThat(worstDegrees).isLessThan(0.3);
    }

    @Test
    void withoutAStartOrAFocalLengthBothAreFound() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Pose truth = anyPose(random);
            Camera found = Resection.solve(
                            Lens.pinhole(4032, 3024, trial % 2 == 0 ? 1800 : 5000),
                            clicks(truth, 8, false, random),
                            null,
                            true)
                    .camera();
            assertThat(metres(found.pose(), truth)).isLessThan(0.2);
            assertThat(found.lens().focalX()).isCloseTo(3000, within(30.0));
        }
    }

    @Test
    void aWrongPairHasTheLargestResidual() {
        Random random = new Random(2);
        List<ControlPoint> points = clicks(anyPose(random), 10, false, random);
        ControlPoint right = points.get(3);
        points.set(3, new ControlPoint(right.column() + 60, right.row(), right.x(), right.y(), right.z()));
        List<double[]> residuals = Resection.solve(LENS, points, null, false).residuals();
        assertThat(residuals)
                .allMatch(residual -> Math.hypot(residual[0], residual[1])
                        <= Math.hypot(residuals.get(3)[0], residuals.get(3)[1]));
    }

    @Test
    void pointsThatCannotFixAPoseAreRefused() {
        List<ControlPoint> eaves = IntStream.range(0, 5)
                .mapToObj(i -> new ControlPoint(500.0 * i, 900 + i % 2, 4.0 * i, 20, 9 + 0.02 * (i % 2)))
                .toList();
        assertThatThrownBy(() -> Resection.solve(LENS, eaves, null, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("one line");
        assertThatThrownBy(() -> Resection.solve(LENS, eaves.subList(0, 3), null, false))
                .hasMessageContaining("at least 4");
        assertThatThrownBy(() -> Resection.solve(LENS, List.of(eaves.get(0), eaves.get(0)), null, false))
                .hasMessageContaining("same place");
    }

    /** Five corners of far houses, within a narrow part of the picture, each clicked 5 to 12 pixels off. */
    private static List<ControlPoint> carelessClicks(Pose pose, Random random) {
        List<ControlPoint> points = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            double column = 1100 + 400 * (i + random.nextDouble());
            double row = 1000 + 350 * (i % 2) + 200 * random.nextDouble();
            double[] place = Vectors.plus(
                    new double[] {pose.x(), pose.y(), pose.z()},
                    45 + 8 * random.nextDouble(),
                    pose.toModel(LENS.ray(column, row)));
            double off = 5 + 7 * random.nextDouble();
            double way = 2 * Math.PI * random.nextDouble();
            points.add(new ControlPoint(
                    column + off * Math.cos(way), row + off * Math.sin(way), place[0], place[1], place[2]));
        }
        return points;
    }

    @Test
    void theGroundKeepsACarelessCameraAboveIt() {
        double ground = 36 - 1.6;
        int buried = 0;
        double alone = 0;
        double held = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 7919L);
            Pose truth = anyPose(random);
            List<ControlPoint> points = carelessClicks(truth, random);
            Pose free = Resection.solve(LENS, points, null, false).camera().pose();
            Pose found = Resection.solve(LENS, points, null, false, (x, y) -> ground)
                    .camera()
                    .pose();
            assertThat(found.z()).as("seed " + seed).isGreaterThan(ground + Resection.LOWEST);
            buried += free.z() < ground ? 1 : 0;
            alone += Math.abs(free.z() - truth.z()) / 200;
            held += Math.abs(found.z() - truth.z()) / 200;
        }
        System.out.printf(
                "By the points alone %d of 200 under the ground; mean height error %.2f m, with the ground %.2f m%n",
                buried, alone, held);
        assertThat(buried).isGreaterThan(10);
        assertThat(held).isLessThan(alone / 3);
    }

    @ParameterizedTest
    @CsvSource({"8", "2.6", "-6"})
    void goodPointsDecideTheHeightThemselves(double height) {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            Pose truth = anyPose(random);
            Pose found = Resection.solve(LENS, clicks(truth, 8, false, random), null, false, (x, y) -> 36 - height)
                    .camera()
                    .pose();
            assertThat(metres(found, truth)).isLessThan(0.2);
        }
    }
}
