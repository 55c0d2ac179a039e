package org.ridgeline.texture;

import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.Texture;

/** Reads the colours of a surface that has a texture. For one thread. */
public final class TexturedFace {
    private final Pixels picture;
    private final double[] triangles;
    /** The column and row of each triangle's corners. */
    private final double[] mapped;

    private final Envelope used = new Envelope();
    private final double texel;
    private final ColourMean mean = new ColourMean();
    private final double[] weights = new double[2];
    private int last;

    private TexturedFace(Surface surface, Texture texture, Pixels picture) {
        this.picture = picture;
        triangles = surface.triangles();
        int[] corners = surface.triangleCorners();
        double[] uv = texture.coordinates().stream()
                .flatMapToDouble(ring -> IntStream.range(0, ring.length).mapToDouble(i -> ring[i]))
                .toArray();
        mapped = new double[2 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            mapped[2 * i] = uv[2 * corners[i]] * picture.width();
            mapped[2 * i + 1] = (1 - uv[2 * corners[i] + 1]) * picture.height();
            used.expandToInclude(mapped[2 * i], mapped[2 * i + 1]);
        }
        double pixels = 0;
        for (int at = 0; at < mapped.length; at += 6) {
            pixels += Math.abs((mapped[at + 2] - mapped[at]) * (mapped[at + 5] - mapped[at + 1])
                            - (mapped[at + 3] - mapped[at + 1]) * (mapped[at + 4] - mapped[at]))
                    / 2;
        }
        texel = Math.sqrt(surface.area() / Math.max(1, pixels));
    }

    /** Nothing, if it has no texture or no area, or its picture is missing. */
    public static Optional<TexturedFace> of(Surface surface, Pictures pictures) {
        Texture texture = surface.texture();
        return texture == null
                ? Optional.empty()
                : pictures.get(texture.image())
                        .map(picture -> new TexturedFace(surface, texture, picture))
                        .filter(face -> face.triangles.length > 0);
    }

    /** The side of a pixel on the surface, in metres. */
    public double texel() {
        return texel;
    }

    /** The mean colour in a square around a place on the surface; its {@code side} is in metres, and may be 0. */
    public int colourAt(double[] place, double side) {
        locate(place);
        int at = 6 * last;
        double column =
                mapped[at] + weights[0] * (mapped[at + 2] - mapped[at]) + weights[1] * (mapped[at + 4] - mapped[at]);
        double row = mapped[at + 1]
                + weights[0] * (mapped[at + 3] - mapped[at + 1])
                + weights[1] * (mapped[at + 5] - mapped[at + 1]);
        int taps = (int) Math.max(1, Math.min(3, Math.round(side / texel / 2)));
        double step = side / texel / taps;
        mean.clear();
        for (int v = 0; v < taps; v++) {
            for (int u = 0; u < taps; u++) {
                mean.add(sample(column + (u - (taps - 1) / 2.0) * step, row + (v - (taps - 1) / 2.0) * step), 1);
            }
        }
        return mean.rgb();
    }

    /** Of the part of the picture that it uses. */
    int meanColour() {
        int taps = 5;
        mean.clear();
        for (int v = 0; v < taps; v++) {
            for (int u = 0; u < taps; u++) {
                mean.add(
                        sample(
                                used.getMinX() + used.getWidth() * (u + 0.5) / taps,
                                used.getMinY() + used.getHeight() * (v + 0.5) / taps),
                        1);
            }
        }
        return mean.rgb();
    }

    /** A picture repeats beyond its edges. */
    private int sample(double column, double row) {
        double x = Math.max(used.getMinX(), Math.min(used.getMaxX(), column));
        double y = Math.max(used.getMinY(), Math.min(used.getMaxY(), row));
        return picture.sample(wrapped(x, picture.width()), wrapped(y, picture.height()));
    }

    private static double wrapped(double value, int size) {
        return value >= 0 && value <= size ? value : value - size * Math.floor(value / size);
    }

    /** Leaves the triangle that holds a place, or comes nearest to that, and the weights of its last two corners. */
    private void locate(double[] place) {
        double best = depth(last, place);
        int count = triangles.length / 9;
        if (!(best >= 0) && count > 1) {
            for (int triangle = 0; triangle < count && !(best >= 0); triangle++) {
                double depth = depth(triangle, place);
                if (depth > best || Double.isNaN(best)) {
                    best = depth;
                    last = triangle;
                }
            }
            depth(last, place);
        }
    }

    /** The least of a place's three weights, which is negative outside the triangle. */
    private double depth(int triangle, double[] place) {
        double bb = 0;
        double bc = 0;
        double cc = 0;
        double pb = 0;
        double pc = 0;
        for (int axis = 0; axis < 3; axis++) {
            double a = triangles[9 * triangle + axis];
            double b = triangles[9 * triangle + 3 + axis] - a;
            double c = triangles[9 * triangle + 6 + axis] - a;
            bb += b * b;
            bc += b * c;
            cc += c * c;
            pb += (place[axis] - a) * b;
            pc += (place[axis] - a) * c;
        }
        weights[0] = (pb * cc - pc * bc) / (bb * cc - bc * bc);
        weights[1] = (pc * bb - pb * bc) / (bb * cc - bc * bc);
        return Math.min(1 - weights[0] - weights[1], Math.min(weights[0], weights[1]));
    }
}
