package org.ridgeline.model.roof;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Plane;

/**
 * A stretch of a line in plan: the places where {@code normalX * x + normalY * y == offset}, and whose {@link #along}
 * is between {@code from} and {@code to}. The normal has length 1.
 */
public record Cut(double normalX, double normalY, double offset, double from, double to) {
    public static Cut between(double x0, double y0, double x1, double y1) {
        double length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
        double nx = (y1 - y0) / length;
        double ny = (x0 - x1) / length;
        return new Cut(nx, ny, nx * x0 + ny * y0, nx * y0 - ny * x0, nx * y1 - ny * x1);
    }

    /** The whole line along which two planes meet, with the first higher on its positive side; null if parallel. */
    public static @Nullable Cut where(Plane a, Plane b) {
        double nx = a.slopeX() - b.slopeX();
        double ny = a.slopeY() - b.slopeY();
        double length = Math.sqrt(nx * nx + ny * ny);
        return length < 0.02 ? null : whole(nx / length, ny / length, (b.heightAt(0, 0) - a.heightAt(0, 0)) / length);
    }

    public static Cut whole(double normalX, double normalY, double offset) {
        return new Cut(normalX, normalY, offset, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The signed distance from the line. */
    public double side(double x, double y) {
        return normalX * x + normalY * y - offset;
    }

    public double along(double x, double y) {
        return normalX * y - normalY * x;
    }

    /** Of the place on the line with this {@link #along}. */
    public double x(double along) {
        return normalX * offset - normalY * along;
    }

    public double y(double along) {
        return normalY * offset + normalX * along;
    }

    /** The same stretch, with its sides swapped. */
    public Cut flipped() {
        return new Cut(-normalX, -normalY, -offset, -to, -from);
    }

    /** The stretch on the other line's positive side; it ends before it starts if there is none. */
    public Cut within(Cut other) {
        double start = other.side(x(0), y(0));
        double rise = other.normalY * normalX - other.normalX * normalY;
        if (Math.abs(rise) < 1e-9) {
            return start > 0 ? this : limited(0, -1);
        }
        return rise > 0 ? limited(Math.max(from, -start / rise), to) : limited(from, Math.min(to, -start / rise));
    }

    public Cut limited(double newFrom, double newTo) {
        return new Cut(normalX, normalY, offset, newFrom, newTo);
    }
}
