package org.ridgeline.model.geometry;

import org.locationtech.jts.geom.Envelope;

/** An axis-parallel box. */
public record Bounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** Holds nothing, and leaves any box unchanged in a union. */
    public static final Bounds EMPTY = new Bounds(FAR, FAR, FAR, -FAR, -FAR, -FAR);

    /** The box around x, y, z triples. */
    public static Bounds of(double[] xyz) {
        double[] box = {FAR, FAR, FAR, -FAR, -FAR, -FAR};
        for (int i = 0; i < xyz.length; i++) {
            box[i % 3] = Math.min(box[i % 3], xyz[i]);
            box[i % 3 + 3] = Math.max(box[i % 3 + 3], xyz[i]);
        }
        return new Bounds(box[0], box[1], box[2], box[3], box[4], box[5]);
    }

    public boolean isEmpty() {
        return minX > maxX;
    }

    /** The length of its longest side; 0 if it is empty. */
    public double longestSide() {
        return isEmpty() ? 0 : Math.max(maxZ - minZ, Math.max(maxX - minX, maxY - minY));
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    public double centreX() {
        return (minX + maxX) / 2;
    }

    public double centreY() {
        return (minY + maxY) / 2;
    }

    /** The box seen from above. */
    public Envelope envelope() {
        return isEmpty() ? new Envelope() : new Envelope(minX, maxX, minY, maxY);
    }
}
