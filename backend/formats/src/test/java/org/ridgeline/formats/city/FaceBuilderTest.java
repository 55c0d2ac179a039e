package org.ridgeline.formats.city;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

class FaceBuilderTest {
    /** Corners on a coarse grid, so that many repeat. Each has its x and y as its texture coordinates. */
    @Property(seed = "1", tries = 500)
    void textureCoordinatesStayWithTheirCorners(
            @ForAll @Size(max = 4) List<@Size(max = 8) List<@IntRange(max = 8) Integer>> rings, @ForAll boolean turn) {
        FaceBuilder face = new FaceBuilder(xyz -> {});
        for (List<Integer> ring : rings) {
            double[] xyz = ring.stream()
                    .flatMapToDouble(at -> IntStream.of(at % 3, at / 3, 0).asDoubleStream())
                    .toArray();
            float[] uv = new float[2 * ring.size()];
            for (int i = 0; i < uv.length; i++) {
                uv[i] = (float) xyz[i / 2 * 3 + i % 2];
            }
            face.ring(xyz, uv);
        }
        Surface built = face.build(SurfaceType.ROOF, "a.jpg", null, Map.of());
        if (built == null) {
            assertThat(rings.isEmpty() || new HashSet<>(rings.get(0)).size() < 3)
                    .isTrue();
            return;
        }
        Surface surface = turn ? FaceBuilder.turned(built) : built;
        for (int r = 0; r < surface.rings().size(); r++) {
            double[] ring = surface.rings().get(r);
            float[] uv = surface.texture().coordinates().get(r);
            assertThat(3 * uv.length).isEqualTo(2 * ring.length);
            for (int i = 0; i < uv.length; i += 2) {
                assertThat(new double[] {uv[i], uv[i + 1]})
                        .containsExactly(ring[i / 2 * 3], ring[i / 2 * 3 + 1])
                        .isNotEqualTo(new double[] {uv[(i + 2) % uv.length], uv[(i + 3) % uv.length]});
            }
        }
    }
}
