package org.ridgeline.model.rays;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ridgeline.model.terrain.GridTerrain;

class ShadeTest {
    @Property(tries = 25, seed = "3")
    void aSweepAgreesWithSingleRays(@ForAll long seed, @ForAll @IntRange(min = 1, max = 900) int count) {
        Random random = new Random(seed);
        double[] origin = {500_000, 5_700_000, 20};
        double[] triangles = new double[9 * 60];
        double[] points = new double[3 * count];
        Arrays.setAll(triangles, i -> origin[i % 3] + random.nextDouble(40));
        Arrays.setAll(points, i -> origin[i % 3] + random.nextDouble(i % 3 == 2 ? 30 : 60));
        RayScene scene = new RayScene(List.of(new RayTile(List.of(new RayTile.Mesh(0, triangles)))));
        double altitude = random.nextInt(7) * Math.PI / 12;
        double azimuth = random.nextDouble(7);
        double dx = Math.cos(altitude) * Math.sin(azimuth);
        double dy = Math.cos(altitude) * Math.cos(azimuth);
        boolean[] lit = new boolean[count];
        Arrays.fill(lit, true);

        new Sweep(points).cast(scene, dx, dy, Math.sin(altitude), lit);

        Ray ray = new Ray();
        for (int i = 0; i < count; i++) {
            ray.aim(points[3 * i], points[3 * i + 1], points[3 * i + 2], dx, dy, Math.sin(altitude), Sweep.NEAR, 1e4);
            assertThat(lit[i]).isEqualTo(!scene.closestHit(ray));
        }
    }

    @Property(tries = 40, seed = "4")
    void aHeightfieldAgreesWithSmallSteps(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int columns) {
        Random random = new Random(seed);
        float[] heights = new float[columns * 23];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = random.nextInt(20) == 0 ? 8 : random.nextFloat();
        }
        GridTerrain terrain = new GridTerrain(100, 200, 2, columns, 23, heights);
        Heightfield field = Heightfield.of(terrain);
        for (int i = 0; i < 30; i++) {
            double x = 90 + random.nextDouble(2.0 * columns + 20);
            double y = 190 + random.nextDouble(66);
            double z = random.nextDouble(6);
            double azimuth = i % 5 == 0 ? i * Math.PI / 2 : random.nextDouble(7);
            double rise = random.nextDouble(-0.2, 0.6);
            double hit = field.hit(new Ray().aim(x, y, z, Math.sin(azimuth), Math.cos(azimuth), rise, 0, 150));
            DoublePredicate buried = t -> {
                double atX = x + t * Math.sin(azimuth);
                double atY = y + t * Math.cos(azimuth);
                return terrain.bounds().envelope().contains(atX, atY) && z + t * rise < terrain.heightAt(atX, atY);
            };
            assertThat(DoubleStream.iterate(0, t -> t < Math.min(150, hit - 1e-6), t -> t + 0.02)
                            .noneMatch(buried))
                    .isTrue();
            if (hit < 150) {
                assertThat(buried.test(hit + 1e-6)).isTrue();
                assertThat(field.clearSlope(x, y, z)).isGreaterThanOrEqualTo(rise);
            }
        }
    }
}
