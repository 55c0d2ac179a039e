package org.ridgeline.model.city;

import java.util.ArrayList;
import java.util.List;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/** Measures from places to the nearest roof or wall of a shape. Quickest for places in a row; for one thread. */
public final class SurfaceDistance {
    private final Target[] targets;
    private int lastNearest;

    public SurfaceDistance(Shape shape) {
        List<Target> list = new ArrayList<>();
        for (Surface surface : shape.surfaces()) {
            if (surface.type() != SurfaceType.GROUND) {
                list.add(new Target(surface));
            }
        }
        targets = list.toArray(Target[]::new);
    }

    /** The squared distance; infinite if the shape has only ground. */
    public double squared(double x, double y, double z) {
        return squared(x, y, z, Double.POSITIVE_INFINITY, -1);
    }

    public boolean isWithin(double x, double y, double z, double distance) {
        double limit = distance * distance;
        return squared(x, y, z, Math.nextUp(limit), limit) <= limit;
    }

    /** At most {@code farthest}. The search ends at the first surface that is {@code nearEnough}. */
    private double squared(double x, double y, double z, double farthest, double nearEnough) {
        double nearest = farthest;
        int first = lastNearest;
        for (int i = 0; i < targets.length && nearest > nearEnough; i++) {
            int at = i == 0 ? first : i == first ? 0 : i;
            Target target = targets[at];
            double offset = target.nx * x + target.ny * y + target.nz * z - target.offset;
            if (offset * offset < nearest && target.boxDistance(x, y, z) < nearest) {
                double squared = target.covers(x - offset * target.nx, y - offset * target.ny, z - offset * target.nz)
                        ? offset * offset
                        : Math.max(offset * offset, target.edgeDistance(x, y, z));
                if (squared < nearest) {
                    nearest = squared;
                    lastNearest = at;
                }
            }
        }
        return nearest;
    }

    private static final class Target {
        private final double[][] rings;
        private final Bounds box;
        private final double nx;
        private final double ny;
        private final double nz;
        private final double offset;
        private final int axis;

        Target(Surface surface) {
            rings = surface.rings().toArray(double[][]::new);
            box = surface.bounds();
            double[] normal = surface.normal();
            nx = normal[0];
            ny = normal[1];
            nz = normal[2];
            offset = nx * rings[0][0] + ny * rings[0][1] + nz * rings[0][2];
            axis = Rings.dominantAxis(normal);
        }

        double boxDistance(double x, double y, double z) {
            double dx = outside(x, box.minX(), box.maxX());
            double dy = outside(y, box.minY(), box.maxY());
            double dz = outside(z, box.minZ(), box.maxZ());
            return dx * dx + dy * dy + dz * dz;
        }

        private static double outside(double value, double low, double high) {
            return value < low ? low - value : value > high ? value - high : 0;
        }

        boolean covers(double x, double y, double z) {
            boolean inside = false;
            for (double[] ring : rings) {
                inside ^= Rings.contains(
                        ring, axis, axis == 0 ? y : axis == 1 ? z : x, axis == 0 ? z : axis == 1 ? x : y);
            }
            return inside;
        }

        double edgeDistance(double x, double y, double z) {
            double nearest = Double.POSITIVE_INFINITY;
            for (double[] ring : rings) {
                for (int a = ring.length - 3, b = 0; b < ring.length; a = b, b += 3) {
                    double dx = ring[b] - ring[a];
                    double dy = ring[b + 1] - ring[a + 1];
                    double dz = ring[b + 2] - ring[a + 2];
                    double px = x - ring[a];
                    double py = y - ring[a + 1];
                    double pz = z - ring[a + 2];
                    double along = px * dx + py * dy + pz * dz;
                    double length = dx * dx + dy * dy + dz * dz;
                    double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
                    double squared = px * px + py * py + pz * pz - share * (2 * along - share * length);
                    nearest = squared < nearest ? squared : nearest;
                }
            }
            return nearest;
        }
    }
}
