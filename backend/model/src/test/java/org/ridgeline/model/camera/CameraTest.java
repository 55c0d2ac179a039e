package org.ridgeline.model.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.geometry.Vectors;

class CameraTest {
    private final double[] pixel = new double[2];

    @Property(tries = 200, seed = "11")
    void aPixelsRayLandsOnThatPixel(@ForAll long seed, @ForAll boolean fisheye) {
        Random random = new Random(seed);
        double k1 = random.nextDouble(-0.15, 0.15);
        Distortion bent = fisheye
                ? new Distortion(k1 / 3, 0.01, 0, 0, 0, 0, 0, 0, true)
                : Distortion.brown(k1, 0.03, 0.002, 0.001, -0.002);
        Pose pose = Pose.looking(
                85_000, 446_000, 300, random.nextDouble(360), random.nextDouble(-90, 90), random.nextDouble(-180, 180));
        Camera camera = new Camera(new Lens(4000, 3000, 3000, 3010, 2020, 1490, bent), pose);
        double column = random.nextDouble(4000);
        double row = random.nextDouble(3000);

        double[] point = Vectors.plus(new double[] {pose.x(), pose.y(), pose.z()}, 250, camera.direction(column, row));

        assertThat(camera.frames(point[0], point[1], point[2], pixel)).isTrue();
        assertThat(pixel).containsExactly(new double[] {column, row}, within(1e-4));
        double[] angles = pose.angles();
        assertThat(Pose.looking(0, 0, 0, angles[0], angles[1], angles[2]).right())
                .containsExactly(pose.right(), within(1e-6));
    }

    @Test
    void distortsAsBrownsModelSays() {
        Lens lens = new Lens(1000, 800, 1000, 1000, 500, 400, Distortion.brown(-0.1, 0.02, 0, 0.001, 0.002));

        assertThat(lens.project(3, 4, 10, pixel)).isTrue();
        assertThat(pixel).containsExactly(new double[] {793.975, 791.55}, within(1e-9));
    }

    @Test
    void whatIsBehindOrFarOutsideIsNotFoldedIntoThePicture() {
        Lens barrel = new Lens(1000, 800, 1000, 1000, 500, 400, Distortion.brown(-0.25, 0, 0, 0, 0));

        assertThat(barrel.project(2, 0, 1, pixel)).isFalse();
        assertThat(barrel.project(0, 0, -1, pixel)).isFalse();
    }

    @Test
    void theThreeWaysToGiveAPoseAgree() {
        double half = Math.sqrt(0.5);
        for (Pose north : List.of(
                Pose.looking(1, 2, 3, 0, 0, 0),
                Pose.ofOmegaPhiKappa(1, 2, 3, 90, 0, 0),
                Pose.ofQuaternion(new double[] {half, half, 0, 0}, new double[] {-1, 3, -2}))) {
            assertThat(new Camera(Lens.pinhole(200, 100, 100), north).frames(2, 12, 5, pixel))
                    .isTrue();
            assertThat(pixel).containsExactly(new double[] {110, 30}, within(1e-9));
        }
        assertThat(Pose.ofOmegaPhiKappa(0, 0, 0, 0, 0, 90).angles())
                .containsExactly(new double[] {270, -90, 0}, within(1e-6));
        assertThat(Pose.ofOmegaPhiKappa(0, 0, 0, 0, 45, 90).angles())
                .containsExactly(new double[] {270, -45, 0}, within(1e-6));
    }
}
