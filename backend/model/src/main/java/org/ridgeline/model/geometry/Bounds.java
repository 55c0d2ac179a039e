package org.ridgeline.model.geometry;

import org.locationtech.jts.geom.Envelope;

/** An axis-parallel box. */
public record Bounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** Holds nothing, and leaves any box unchanged in a union. */
    public static final Bounds EMPTY = new Bounds(FAR, FAR, FAR, -FAR, -FAR, -FAR);

    /** The box around x, y, z triples. */
    public static Bounds of(double[] xyz) {
        double minX = FAR;
        double minY = FAR;
        double minZ = FAR;
        double maxX = -FAR;
        double maxY = -FAR;
        double maxZ = -FAR;
        for (int i = 0; i + 2 < xyz.length; i += 3) {
            minX = Math.min(minX, xyz[i]);
            minY = Math.min(minY, xyz[i + 1]);
            minZ = Math.min(minZ, xyz[i + 2]);
            maxX = Math.max(maxX, xyz[i]);
            maxY = Math.max(maxY, xyz[i + 1]);
            maxZ = Math.max(maxZ, xyz[i + 2]);
        }
        return new Bounds(minX, minY, minZ, maxX, maxY, maxZ);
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
