package org.ridgeline.model.rays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.rays.RayTile.Mesh;

class RaySceneTest {
    private static final double X = 560_000;
    private static final double Y = 5_380_000;

    private final Ray ray = new Ray();

    /** A level square of 10 m, as two triangles. */
    private static Mesh square(int object, double z) {
        return new Mesh(
                object,
                new double[] {X, Y, z, X + 10, Y, z, X + 10, Y + 10, z, X, Y, z, X + 10, Y + 10, z, X, Y + 10, z});
    }

    private Ray down(double x, double y) {
        return ray.aim(X + x, Y + y, 100, 0, 0, -1, 0, 1000);
    }

    @Test
    void findsHitsOneBehindTheOther() {
        RayScene scene = new RayScene(List.of(new RayTile(List.of(square(1, 5), square(2, 30)))));
        assertThat(scene.closestHit(down(2, 7))).isTrue();
        assertThat(ray.object()).isEqualTo(2);
        assertThat(ray.distance()).isEqualTo(70);
        assertThat(scene.closestHit(ray.range(70, 1000))).isTrue();
        assertThat(ray.object()).isEqualTo(1);
        assertThat(scene.anyHit(ray.range(71, 94))).isFalse();
    }

    @Test
    void noRaySlipsBetweenTrianglesOrPastAnEdge() {
        RayScene scene = new RayScene(List.of(new RayTile(List.of(square(1, 5)))));
        for (int step = 0; step <= 100; step++) {
            assertThat(scene.anyHit(down(step / 10.0, step / 10.0))).isTrue();
            assertThat(scene.anyHit(down(0, step / 10.0))).isTrue();
        }
        assertThat(scene.anyHit(down(-0.001, 5))).isFalse();
    }

    @Test
    void scenesShareTiles() {
        RayTile ground = new RayTile(List.of(square(1, 0)));
        RayScene proposal = new RayScene(List.of(ground, new RayTile(List.of(square(2, 20)))));
        assertThat(proposal.closestHit(down(5, 2)) ? ray.distance() : 0).isEqualTo(80);
        assertThat(new RayScene(List.of(ground)).closestHit(down(5, 2)) ? ray.distance() : 0)
                .isEqualTo(100);
        assertThat(new RayScene(List.of()).anyHit(down(5, 2))).isFalse();
    }

    @Test
    void manyTrianglesInOnePlaceStillBuild() {
        RayScene scene = new RayScene(List.of(new RayTile(Collections.nCopies(5000, square(3, 1)))));
        assertThat(scene.closestHit(down(1, 2))).isTrue();
    }

    @Property(tries = 15, seed = "3")
    void agreesWithTestingEveryTriangle(@ForAll long seed) {
        Random random = new Random(seed);
        List<Mesh> meshes = new ArrayList<>();
        List<RayTile> tiles = new ArrayList<>();
        for (int tile = 0; tile < 5; tile++) {
            for (int i = 0; i < 60; i++) {
                double[] centre = {X + 20 * tile + random.nextInt(30), Y + random.nextInt(40), random.nextInt(40)};
                double[] corners = new double[9];
                for (int c = 0; c < 9; c++) {
                    corners[c] = centre[c % 3] + random.nextInt(128) / 8.0;
                }
                meshes.add(new Mesh(meshes.size(), corners));
            }
            tiles.add(new RayTile(meshes.subList(60 * tile, meshes.size())));
        }
        RayScene scene = new RayScene(tiles);
        int hits = 0;
        for (int i = 0; i < 200; i++) {
            double[] o = {X + 120 * random.nextDouble(), Y + 50 * random.nextDouble(), 50 * random.nextDouble()};
            double[] d = {random.nextGaussian(), i % 4 == 0 ? 0 : random.nextGaussian(), random.nextGaussian()};
            double nearest = meshes.stream()
                    .mapToDouble(mesh -> distance(o, d, mesh.triangles()))
                    .min()
                    .orElseThrow();
            assertThat(scene.anyHit(ray.aim(o[0], o[1], o[2], d[0], d[1], d[2], 0, 1e4)))
                    .isEqualTo(nearest < 1e4);
            hits += scene.closestHit(ray.range(0, 1e4)) ? 1 : 0;
            assertThat(ray.distance()).isCloseTo(nearest, within(1e-6));
        }
        assertThat(hits).isPositive();
    }

    /** By signed volumes, which shares no formula with the tile's test. */
    private static double distance(double[] o, double[] d, double[] t) {
        double[] a = {t[0] - o[0], t[1] - o[1], t[2] - o[2]};
        double[] b = {t[3] - o[0], t[4] - o[1], t[5] - o[2]};
        double[] c = {t[6] - o[0], t[7] - o[1], t[8] - o[2]};
        double u = volume(d, b, c);
        double v = volume(d, c, a);
        double w = volume(d, a, b);
        double distance = volume(a, b, c) / (u + v + w);
        return u * v > 0 && v * w > 0 && distance > 0 ? distance : 1e4;
    }

    private static double volume(double[] a, double[] b, double[] c) {
        return a[0] * (b[1] * c[2] - b[2] * c[1])
                + a[1] * (b[2] * c[0] - b[0] * c[2])
                + a[2] * (b[0] * c[1] - b[1] * c[0]);
    }
}
