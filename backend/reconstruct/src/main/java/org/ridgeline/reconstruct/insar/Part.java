package org.ridgeline.reconstruct.insar;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Rings;

/**
 * A hypothesis: a rectangle under a roof, or a tree's crown. Its axis u runs along {@code angle}, and v to the left of
 * that. A gable's ridge lies on u, and a pent roof rises along v. Parts are told apart by identity.
 */
final class Part {
    enum Form {
        FLAT,
        GABLE,
        PENT,
        /** An ellipsoid around the height {@code eave}, with the half axes {@code halfU} and {@code rise}. */
        TREE
    }

    final Form form;
    final double x;
    final double y;
    /** In radians, anticlockwise from east. */
    final double angle;

    final double halfU;
    final double halfV;
    /** An elevation. */
    final double eave;

    final double rise;
    final double cos;
    final double sin;

    Part(Form form, double x, double y, double angle, double halfU, double halfV, double eave, double rise) {
        this.form = form;
        this.x = x;
        this.y = y;
        this.angle = angle;
        this.halfU = halfU;
        this.halfV = halfV;
        this.eave = eave;
        this.rise = rise;
        cos = Math.cos(angle);
        sin = Math.sin(angle);
    }

    /** The flat-roofed rectangle between these limits on the axes of a frame at (x, y). */
    static Part box(double x, double y, double angle, Envelope limits, double top) {
        return new Part(Form.FLAT, x, y, angle, limits.getWidth() / 2, limits.getHeight() / 2, top, 0)
                .moved(limits.centre().x, limits.centre().y);
    }

    boolean isTree() {
        return form == Form.TREE;
    }

    double area() {
        return (isTree() ? Math.PI : 4) * halfU * halfV;
    }

    double top() {
        return eave + rise;
    }

    double meanHeight() {
        return eave + rise / 2;
    }

    double reach() {
        return isTree() ? halfU : Math.sqrt(halfU * halfU + halfV * halfV);
    }

    double u(double atX, double atY) {
        return (atX - x) * cos + (atY - y) * sin;
    }

    double v(double atX, double atY) {
        return (atY - y) * cos - (atX - x) * sin;
    }

    Coordinate place(double u, double v) {
        return new Coordinate(x + u * cos - v * sin, y + u * sin + v * cos);
    }

    /** How far it reaches from its centre along a unit vector. */
    double extent(double dx, double dy) {
        return isTree() ? halfU : halfU * Math.abs(dx * cos + dy * sin) + halfV * Math.abs(dy * cos - dx * sin);
    }

    /** The roof's elevation at a distance from the axis u. */
    double roof(double v) {
        return eave + rise * (form == Form.PENT ? (1 + v / halfV) / 2 : 1 - Math.abs(v) / halfV);
    }

    boolean covers(double atX, double atY) {
        double u = u(atX, atY);
        double v = v(atX, atY);
        return isTree() ? u * u + v * v <= halfU * halfU : Math.abs(u) <= halfU && Math.abs(v) <= halfV;
    }

    /** The share of its area that another covers, from a sample. */
    double shareUnder(Part other) {
        int covered = 0;
        for (int i = -2; i <= 2; i++) {
            for (int j = -2; j <= 2; j++) {
                Coordinate place = place(0.4 * i * halfU, 0.4 * j * halfV);
                covered += other.covers(place.x, place.y) ? 1 : 0;
            }
        }
        return covered / 25.0;
    }

    /** The widest gap between the two along any of their axes; negative where they overlap. */
    double gap(Part other) {
        return Math.max(gapOnOwnAxes(other), other.gapOnOwnAxes(this));
    }

    private double gapOnOwnAxes(Part other) {
        return Math.max(
                Math.abs(u(other.x, other.y)) - halfU - other.extent(cos, sin),
                Math.abs(v(other.x, other.y)) - halfV - other.extent(-sin, cos));
    }

    /** The least turn that makes its sides parallel to those of a rectangle at another angle. */
    double turnTo(double other) {
        return Math.IEEEremainder(other - angle, Math.PI / 2);
    }

    /** Its limits on the axes of another. */
    Envelope limitsIn(Part frame) {
        double u = frame.u(x, y);
        double v = frame.v(x, y);
        Envelope limits = new Envelope(u, u, v, v);
        limits.expandBy(extent(frame.cos, frame.sin), extent(-frame.sin, frame.cos));
        return limits;
    }

    Polygon outline() {
        return Rings.FACTORY.createPolygon(new Coordinate[] {
            place(-halfU, -halfV),
            place(halfU, -halfV),
            place(halfU, halfV),
            place(-halfU, halfV),
            place(-halfU, -halfV)
        });
    }

    Part moved(double u, double v) {
        return resized(-u, u, -v, v);
    }

    /** With each side moved outward: those at the low and high end of u, then of v. */
    Part resized(double lowU, double highU, double lowV, double highV) {
        Coordinate centre = place((highU - lowU) / 2, (highV - lowV) / 2);
        return new Part(
                form, centre.x, centre.y, angle, halfU + (lowU + highU) / 2, halfV + (lowV + highV) / 2, eave, rise);
    }

    /** With these limits on its own axes. */
    Part within(Envelope limits) {
        return resized(
                -limits.getMinX() - halfU,
                limits.getMaxX() - halfU,
                -limits.getMinY() - halfV,
                limits.getMaxY() - halfV);
    }

    Part turned(double by) {
        return new Part(form, x, y, angle + by, halfU, halfV, eave, rise);
    }

    /** The same rectangle, with u and v turned by a right angle. */
    Part crosswise() {
        return new Part(form, x, y, angle + Math.PI / 2, halfV, halfU, eave, rise);
    }

    Part roofed(Form other, double newEave, double newRise) {
        return new Part(other, x, y, angle, halfU, halfV, newEave, newRise);
    }

    Part raised(double eaveBy, double riseBy) {
        return roofed(form, eave + eaveBy, rise + riseBy);
    }
}
