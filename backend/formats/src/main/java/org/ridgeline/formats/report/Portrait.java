package org.ridgeline.formats.report;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointCloud;

/** Draws a building from above at an angle, in parallel projection, under its points coloured by their error. */
public final class Portrait {
    /** Points within these metres of the model have the first colour, those within the next the second. */
    static final List<Double> LIMITS = List.of(0.3, 1.0);

    static final List<Integer> COLOURS = List.of(0x2B6C8F, 0xE69F00, 0xB2182B);

    private static final int SIZE = 480;
    private static final double TILT = Math.toRadians(40);
    /** Lines and points are drawn these metres nearer, so that their own surface does not hide them. */
    private static final double LIFT = 0.15;

    private final BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
    private final double[] nearest = new double[SIZE * SIZE];
    private final Bounds box;
    private final double sin;
    private final double cos;
    private final double scale;

    private Portrait(Bounds box, double heading) {
        this.box = box;
        sin = Math.sin(Math.toRadians(heading));
        cos = Math.cos(Math.toRadians(heading));
        double across = Math.hypot(box.maxX() - box.minX(), box.maxY() - box.minY());
        scale = 0.96 * SIZE / Math.max(across, across * Math.sin(TILT) + (box.maxZ() - box.minZ()) * Math.cos(TILT));
        Arrays.fill(nearest, Double.NEGATIVE_INFINITY);
        for (int pixel = 0; pixel < nearest.length; pixel++) {
            image.setRGB(pixel % SIZE, pixel / SIZE, 0xFFFFFF);
        }
    }

    /** The heading is where the viewer looks, in degrees clockwise from north. */
    public static BufferedImage of(Shape model, PointCloud points, double heading) {
        Portrait portrait = new Portrait(
                points.size() == 0 ? model.bounds() : model.bounds().union(points.bounds()), heading);
        model.surfaces().forEach(portrait::fill);
        model.surfaces().forEach(portrait::outline);
        SurfaceDistance distance = new SurfaceDistance(model);
        for (int i = 0; i < points.size(); i++) {
            double error = Math.sqrt(distance.squared(points.x(i), points.y(i), points.z(i)));
            int grade = error <= LIMITS.get(0) ? 0 : error <= LIMITS.get(1) ? 1 : 2;
            double[] at = portrait.project(new double[] {points.x(i), points.y(i), points.z(i)}, 0);
            int width = grade == 0 ? 2 : 3;
            for (int k = 0; k < width * width; k++) {
                int row = k / width;
                portrait.plot(at[0] + k % width - 1, at[1] + row - 1, at[2] + 2 * LIFT, COLOURS.get(grade));
            }
        }
        return portrait.image;
    }

    /** Column, row, and metres toward the viewer. */
    private double[] project(double[] places, int at) {
        double x = places[at] - box.centreX();
        double y = places[at + 1] - box.centreY();
        double z = places[at + 2] - (box.minZ() + box.maxZ()) / 2;
        double ahead = x * sin + y * cos;
        return new double[] {
            SIZE / 2.0 + scale * (x * cos - y * sin),
            SIZE / 2.0 - scale * (ahead * Math.sin(TILT) + z * Math.cos(TILT)),
            z * Math.sin(TILT) - ahead * Math.cos(TILT)
        };
    }

    private void fill(Surface surface) {
        double[] normal = surface.normal();
        double light = 0.82 + 0.12 * normal[2] - 0.13 * (normal[0] * cos - normal[1] * sin);
        int paint = surface.type() == SurfaceType.ROOF ? 0xF2CDB8 : 0xFFFCF5;
        int colour = (int) (light * (paint >> 16)) << 16
                | (int) (light * (paint >> 8 & 255)) << 8
                | (int) (light * (paint & 255));
        double[] triangles = surface.triangles();
        for (int i = 0; i < triangles.length; i += 9) {
            fill(project(triangles, i), project(triangles, i + 3), project(triangles, i + 6), colour);
        }
    }

    private void fill(double[] a, double[] b, double[] c, int colour) {
        double area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
        for (int y = (int) Math.min(a[1], Math.min(b[1], c[1])); y <= Math.max(a[1], Math.max(b[1], c[1])); y++) {
            for (int x = (int) Math.min(a[0], Math.min(b[0], c[0])); x <= Math.max(a[0], Math.max(b[0], c[0])); x++) {
                double u = ((x - a[0]) * (c[1] - a[1]) - (y - a[1]) * (c[0] - a[0])) / area;
                double v = ((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0])) / area;
                if (u >= 0 && v >= 0 && u + v <= 1) {
                    plot(x, y, a[2] + u * (b[2] - a[2]) + v * (c[2] - a[2]), colour);
                }
            }
        }
    }

    private void outline(Surface surface) {
        for (double[] ring : surface.rings()) {
            for (int i = 0; i < ring.length; i += 3) {
                double[] a = project(ring, i);
                double[] b = project(ring, (i + 3) % ring.length);
                double step = 1 / (1 + Math.hypot(b[0] - a[0], b[1] - a[1]));
                for (double t = 0; t <= 1; t += step) {
                    plot(
                            a[0] + t * (b[0] - a[0]),
                            a[1] + t * (b[1] - a[1]),
                            a[2] + t * (b[2] - a[2]) + LIFT + 2 / scale,
                            0x4A4540);
                }
            }
        }
    }

    private void plot(double column, double row, double depth, int colour) {
        int x = (int) Math.round(column);
        int y = (int) Math.round(row);
        if (x >= 0 && x < SIZE && y >= 0 && y < SIZE && depth > nearest[y * SIZE + x]) {
            nearest[y * SIZE + x] = depth;
            image.setRGB(x, y, colour);
        }
    }
}
