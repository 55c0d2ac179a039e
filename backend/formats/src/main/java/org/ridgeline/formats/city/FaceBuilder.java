package org.ridgeline.formats.city;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Texture;
import org.ridgeline.model.geometry.Rings;

/** Makes a surface from a file's rings: placed, without repeated vertices, and with holes that run against the outline. */
public final class FaceBuilder {
    private final Placement placement;
    private final List<double[]> rings = new ArrayList<>(1);
    private final List<float[]> coordinates = new ArrayList<>(1);
    private boolean collapsed;
    private boolean textured;

    public FaceBuilder(Placement placement) {
        this.placement = placement;
    }

    /** Adds the outer ring, or then a hole. It takes over both arrays; {@code uv} may be too short to be used. */
    public void ring(double[] xyz, float @Nullable [] uv) {
        placement.apply(xyz);
        boolean mapped = uv != null && uv.length / 2 >= xyz.length / 3 - 1;
        float[] pairs = Arrays.copyOf(uv == null ? new float[0] : uv, mapped ? xyz.length / 3 * 2 : 0);
        int kept = 0;
        for (int i = 0; i < xyz.length / 3; i++) {
            if (kept == 0 || !same(xyz, i, kept - 1)) {
                System.arraycopy(xyz, 3 * i, xyz, 3 * kept, 3);
                if (mapped) {
                    System.arraycopy(pairs, 2 * i, pairs, 2 * kept, 2);
                }
                kept++;
            }
        }
        if (kept > 1 && same(xyz, 0, kept - 1)) {
            kept--;
        }
        if (kept < 3 || collapsed) {
            collapsed = rings.isEmpty();
            return;
        }
        textured |= mapped && rings.isEmpty();
        double[] ring = Arrays.copyOf(xyz, 3 * kept);
        float[] map = Arrays.copyOf(pairs, textured ? 2 * kept : 0);
        boolean turn = !rings.isEmpty() && runAlike(rings.get(0), ring);
        rings.add(turn ? reversed(ring) : ring);
        coordinates.add(turn ? reversed(map) : map);
    }

    /** Null if the outline has fewer than three corners. */
    public @Nullable Surface build(
            SurfaceType type, @Nullable String image, @Nullable Paint paint, Map<String, @Nullable Object> attributes) {
        return rings.isEmpty()
                ? null
                : new Surface(
                        type,
                        rings,
                        image != null && textured ? new Texture(image, coordinates) : null,
                        paint,
                        attributes);
    }

    /** The same surface, facing the other way. */
    public static Surface turned(Surface surface) {
        Texture texture = surface.texture();
        return new Surface(
                surface.type(),
                surface.rings().stream().map(FaceBuilder::reversed).toList(),
                texture == null
                        ? null
                        : new Texture(
                                texture.image(),
                                texture.coordinates().stream()
                                        .map(FaceBuilder::reversed)
                                        .toList()),
                surface.paint(),
                surface.attributes());
    }

    private static boolean same(double[] xyz, int a, int b) {
        return xyz[3 * a] == xyz[3 * b] && xyz[3 * a + 1] == xyz[3 * b + 1] && xyz[3 * a + 2] == xyz[3 * b + 2];
    }

    private static boolean runAlike(double[] outer, double[] hole) {
        double[] a = Rings.areaVector(List.of(outer));
        double[] b = Rings.areaVector(List.of(hole));
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] > 0;
    }

    private static double[] reversed(double[] ring) {
        double[] result = new double[ring.length];
        for (int i = 0; i < ring.length; i += 3) {
            System.arraycopy(ring, i, result, ring.length - 3 - i, 3);
        }
        return result;
    }

    private static float[] reversed(float[] pairs) {
        float[] result = new float[pairs.length];
        for (int i = 0; i < pairs.length; i += 2) {
            System.arraycopy(pairs, i, result, pairs.length - 2 - i, 2);
        }
        return result;
    }
}
