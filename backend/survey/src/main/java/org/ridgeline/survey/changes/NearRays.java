package org.ridgeline.survey.changes;

import java.util.Arrays;

/** The rays that pass near one point, gathered from all bundles, and what they say about it. For one thread. */
final class NearRays {
    /** In metres at the paper's spacing: a ray that ends this near to a point's plane ends on it. */
    private static final double ON_PLANE = 0.25;

    /** Of the emptiness that a ray gives to a place in a crown. */
    private static final double THROUGH_LEAVES = 0.2;

    private static final float REACH_SQUARED = (float) (Evidence.REACH * Evidence.REACH);

    /** Each ray is the way from its end to the point, along and squared across it, its weight, and its bearing on the point's plane. */
    private static final int FLOATS = 5;

    private final Evidence evidence = new Evidence();
    private float[] found = new float[64 * FLOATS];
    private int end;
    private Shapes.Kind kind = Shapes.Kind.NOISE;
    private float nx;
    private float ny;
    private float nz;

    void begin(Shapes shapes, int point) {
        end = 0;
        kind = shapes.kind(point);
        nx = (float) shapes.normal(point, 0);
        ny = (float) shapes.normal(point, 1);
        nz = (float) shapes.normal(point, 2);
    }

    /**
     * Keeps those of a bundle's rays that pass near the point, which lies at x, y and z in the bundle. Whether one does
     * cannot be predicted, so each is written, and overwritten if it does not.
     */
    void gather(float[] rays, int from, int to, float x, float y, float z, float shrink) {
        if (end + to - from > found.length) {
            found = Arrays.copyOf(found, 2 * (end + to - from));
        }
        float[] into = found;
        int next = end;
        for (int at = from; at < to; at += Bundle.FLOATS) {
            float dx = (x - rays[at]) * shrink;
            float dy = (y - rays[at + 1]) * shrink;
            float dz = (z - rays[at + 2]) * shrink;
            float along = dx * rays[at + 3] + dy * rays[at + 4] + dz * rays[at + 5];
            float ax = dx - along * rays[at + 3];
            float ay = dy - along * rays[at + 4];
            float az = dz - along * rays[at + 5];
            float squared = ax * ax + ay * ay + az * az;
            into[next] = along;
            into[next + 1] = squared;
            into[next + 2] = rays[at + 6];
            into[next + 3] = nx * dx + ny * dy + nz * dz;
            into[next + 4] = nx * rays[at + 3] + ny * rays[at + 4] + nz * rays[at + 5];
            int bothNegative = Float.floatToRawIntBits(squared - REACH_SQUARED) & Float.floatToRawIntBits(along - 1);
            next += FLOATS & (bothNegative >> 31);
        }
        end = next;
    }

    /** Adds the rays' evidence to what two floats hold of the point. */
    void addTo(float[] store, int point) {
        if (end == 0) {
            return;
        }
        evidence.clear();
        for (int at = 0; at < end; at += FLOATS) {
            double along = found[at];
            double squared = found[at + 1];
            double weight = found[at + 2];
            if (kind == Shapes.Kind.VEGETATION) {
                evidence.add(
                        THROUGH_LEAVES * weight * Evidence.empty(along, squared), Evidence.occupied(along, squared));
            } else if (kind == Shapes.Kind.ROUGH) {
                evidence.add(weight * Evidence.empty(along, squared), weight * Evidence.occupied(along, squared));
            } else {
                addOnPlane(found[at + 3], found[at + 4], along, squared, weight);
            }
        }
        evidence.addTo(store, point);
    }

    /**
     * A ray that ends on a point's plane confirms it. Any other empties it only by piercing the plane near the point, which
     * a ray that grazes a wall or a roof does not.
     *
     * @param offset from the ray's end to the plane
     * @param cosine between the ray and the plane's normal
     */
    private void addOnPlane(double offset, double cosine, double along, double squared, double weight) {
        if (Math.abs(offset) < ON_PLANE) {
            evidence.add(0, Evidence.occupied(along, squared));
        } else if (offset * cosine < 0) {
            double pierced = offset / cosine - along;
            evidence.add(weight * Evidence.empty(along, squared + pierced * pierced), 0);
        }
    }
}
