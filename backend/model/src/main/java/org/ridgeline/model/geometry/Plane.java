package org.ridgeline.model.geometry;

/** A plane that is not vertical: it passes through (x, y, z) and rises by slopeX and slopeY per metre. */
public record Plane(double x, double y, double z, double slopeX, double slopeY) {
    public static Plane level(double z) {
        return new Plane(0, 0, z, 0, 0);
    }

    public double heightAt(double atX, double atY) {
        return z + slopeX * (atX - x) + slopeY * (atY - y);
    }

    /** The rise per metre in the steepest direction. */
    public double gradient() {
        return Math.sqrt(slopeX * slopeX + slopeY * slopeY);
    }

    /** The vertical part of the unit normal: multiplies a height difference into a distance. */
    public double normalZ() {
        return 1 / Math.sqrt(1 + slopeX * slopeX + slopeY * slopeY);
    }

    public double slopeDegrees() {
        return Math.toDegrees(Math.atan(gradient()));
    }

    /** The cosine of the angle between the two planes' normals. */
    public double cosine(Plane other) {
        return (slopeX * other.slopeX + slopeY * other.slopeY + 1) * normalZ() * other.normalZ();
    }

    public Plane moved(double dx, double dy, double dz) {
        return new Plane(x + dx, y + dy, z + dz, slopeX, slopeY);
    }
}
