package org.ridgeline.formats.mesh;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Texture;

/** The triangles of one object that look alike. */
public final class Mesh {
    /**
     * A material. Its name is fit for any format.
     *
     * @param image its texture's picture, if any
     */
    public record Look(String name, Paint paint, @Nullable String image) {}

    static final Look TERRAIN = new Look("terrain", new Paint(0xC9CDB8, 0), null);

    /** x, y, z, the normal, then u and v. */
    public final List<double[]> vertices = new ArrayList<>();

    public final List<int[]> triangles = new ArrayList<>();

    static Map<Look, Mesh> of(List<Surface> surfaces, Function<Surface, Look> looks) {
        Map<Look, Mesh> meshes = new LinkedHashMap<>();
        for (Surface surface : surfaces) {
            int[] corners = surface.triangleCorners();
            if (corners.length > 0) {
                meshes.computeIfAbsent(looks.apply(surface), look -> new Mesh()).add(surface, corners);
            }
        }
        return meshes;
    }

    static Look look(Surface surface) {
        String type = surface.type().name().toLowerCase(Locale.ROOT);
        Texture texture = surface.texture();
        Paint paint = surface.paint();
        if (texture != null) {
            return new Look(type, usual(surface.type()), texture.image());
        }
        return new Look(type, paint == null ? usual(surface.type()) : paint, null);
    }

    /** A length to the millimetre, without an exponent or idle zeros. */
    static String metres(double value) {
        return decimal(value, 3);
    }

    static String decimal(double value, int places) {
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, places)), places)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String channels(Paint paint) {
        return decimal(paint.channel(0), 4) + " " + decimal(paint.channel(1), 4) + " " + decimal(paint.channel(2), 4);
    }

    private static Paint usual(SurfaceType type) {
        return switch (type) {
            case ROOF -> new Paint(0xCB8466, 0);
            case GROUND, FLOOR, OUTER_FLOOR -> new Paint(0xB8A999, 0);
            case WINDOW -> new Paint(0x6F8FA8, 0.4);
            case DOOR -> new Paint(0x7A5C44, 0);
            default -> new Paint(0xF7F2E8, 0);
        };
    }

    private void add(Surface surface, int[] corners) {
        int first = vertices.size();
        double[] normal = surface.normal();
        Texture texture = surface.texture();
        for (int r = 0; r < surface.rings().size(); r++) {
            double[] ring = surface.rings().get(r);
            float[] uv = texture == null
                    ? new float[ring.length]
                    : texture.coordinates().get(r);
            for (int i = 0; i < ring.length / 3; i++) {
                vertices.add(new double[] {
                    ring[3 * i],
                    ring[3 * i + 1],
                    ring[3 * i + 2],
                    normal[0],
                    normal[1],
                    normal[2],
                    uv[2 * i],
                    uv[2 * i + 1]
                });
            }
        }
        for (int i = 0; i < corners.length; i += 3) {
            triangles.add(new int[] {first + corners[i], first + corners[i + 1], first + corners[i + 2]});
        }
    }
}
