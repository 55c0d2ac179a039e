package org.ridgeline.model.planes;

import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointCloud;

/** The sums from which planes are fitted to points by least squares, and judged, without the points themselves. */
public final class Moments {
    private int count;
    // Sums are taken from the first point, so that coordinates in the millions lose no precision.
    private double baseX;
    private double baseY;
    private double baseZ;
    private double sx;
    private double sy;
    private double sz;
    private double sxx;
    private double sxy;
    private double sxz;
    private double syy;
    private double syz;
    private double szz;

    public void clear() {
        count = 0;
        sx = sy = sz = sxx = sxy = sxz = syy = syz = szz = 0;
    }

    public void add(PointCloud points, int i) {
        add(points.x(i), points.y(i), points.z(i));
    }

    public void add(double px, double py, double pz) {
        if (count++ == 0) {
            baseX = px;
            baseY = py;
            baseZ = pz;
        }
        double x = px - baseX;
        double y = py - baseY;
        double z = pz - baseZ;
        sx += x;
        sy += y;
        sz += z;
        sxx += x * x;
        sxy += x * y;
        sxz += x * z;
        syy += y * y;
        syz += y * z;
        szz += z * z;
    }

    public void add(Moments other) {
        if (count == 0) {
            baseX = other.baseX;
            baseY = other.baseY;
            baseZ = other.baseZ;
        }
        double x = other.baseX - baseX;
        double y = other.baseY - baseY;
        double z = other.baseZ - baseZ;
        int n = other.count;
        sxx += other.sxx + 2 * x * other.sx + n * x * x;
        syy += other.syy + 2 * y * other.sy + n * y * y;
        szz += other.szz + 2 * z * other.sz + n * z * z;
        sxy += other.sxy + x * other.sy + y * other.sx + n * x * y;
        sxz += other.sxz + x * other.sz + z * other.sx + n * x * z;
        syz += other.syz + y * other.sz + z * other.sy + n * y * z;
        sx += other.sx + n * x;
        sy += other.sy + n * y;
        sz += other.sz + n * z;
        count += n;
    }

    public int count() {
        return count;
    }

    /** The plane with the least squared distances, by principal components. Points on a line give a level one. */
    public FittedPlane fit() {
        double xx = sxx - sx * sx / count;
        double xy = sxy - sx * sy / count;
        double xz = sxz - sx * sz / count;
        double yy = syy - sy * sy / count;
        double yz = syz - sy * sz / count;
        double zz = szz - sz * sz / count;
        // Newton's method from zero climbs straight to the least root of the characteristic polynomial.
        double trace = xx + yy + zz;
        double minors = xx * yy - xy * xy + xx * zz - xz * xz + yy * zz - yz * yz;
        double determinant = xx * (yy * zz - yz * yz) - xy * (xy * zz - yz * xz) + xz * (xy * yz - yy * xz);
        double least = 0;
        for (int step = 0; step < 3; step++) {
            double slope = (3 * least - 2 * trace) * least + minors;
            least += slope > 1e-12 ? (determinant - ((least - trace) * least + minors) * least) / slope : 0;
        }
        double a = xx - least;
        double b = yy - least;
        double c = zz - least;
        double alongX = b * c - yz * yz;
        double alongY = a * c - xz * xz;
        double alongZ = a * b - xy * xy;
        double nx =
                alongZ >= alongX && alongZ >= alongY ? xy * yz - b * xz : alongX >= alongY ? alongX : xz * yz - xy * c;
        double ny =
                alongZ >= alongX && alongZ >= alongY ? xy * xz - a * yz : alongX >= alongY ? xz * yz - xy * c : alongY;
        double nz =
                alongZ >= alongX && alongZ >= alongY ? alongZ : alongX >= alongY ? xy * yz - b * xz : xy * xz - a * yz;
        double length = Math.sqrt(nx * nx + ny * ny + nz * nz);
        if (!(length > 1e-12 * trace * trace)) {
            return new FittedPlane(meanX(), meanY(), meanZ(), 0, 0, 1, Math.sqrt(Math.max(0, zz) / count));
        }
        double scale = (nz < 0 ? -1 : 1) / length;
        return new FittedPlane(
                meanX(), meanY(), meanZ(), nx * scale, ny * scale, nz * scale, Math.sqrt(Math.max(0, least) / count));
    }

    /** The points' variances along their principal axes, the largest first. */
    public double[] variances() {
        double xx = sxx - sx * sx / count;
        double xy = sxy - sx * sy / count;
        double xz = sxz - sx * sz / count;
        double yy = syy - sy * sy / count;
        double yz = syz - sy * sz / count;
        double zz = szz - sz * sz / count;
        double rms = fit().rms();
        double least = rms * rms * count;
        double sum = xx + yy + zz - least;
        double product = xx * yy - xy * xy + xx * zz - xz * xz + yy * zz - yz * yz - least * sum;
        double root = Math.sqrt(Math.max(0, sum * sum - 4 * product));
        return new double[] {(sum + root) / 2 / count, Math.max(0, sum - root) / 2 / count, least / count};
    }

    /** The best plane that slopes along a unit vector in plan and is level across it. */
    public Plane fitAlong(double dx, double dy) {
        double su = dx * sx + dy * sy;
        double uu = dx * dx * sxx + 2 * dx * dy * sxy + dy * dy * syy - su * su / count;
        double uz = dx * sxz + dy * syz - su * sz / count;
        double zz = szz - sz * sz / count;
        double slope = Math.tan(Math.atan2(2 * uz, uu - zz) / 2);
        return through(slope * dx, slope * dy);
    }

    /** The best plane with these slopes. */
    public Plane through(double slopeX, double slopeY) {
        return new Plane(meanX(), meanY(), meanZ(), slopeX, slopeY);
    }

    /** The sum of the points' squared distances from a plane. */
    public double squares(Plane plane) {
        double a = plane.slopeX();
        double b = plane.slopeY();
        double c = plane.heightAt(baseX, baseY) - baseZ;
        double vertical = szz
                + a * a * sxx
                + b * b * syy
                + c * c * count
                + 2 * (a * b * sxy + a * c * sx + b * c * sy - a * sxz - b * syz - c * sz);
        return Math.max(0, vertical) / (1 + a * a + b * b);
    }

    /** The points' standard deviation in plan, in the direction where it is least. */
    public double breadth() {
        double xx = sxx - sx * sx / count;
        double xy = sxy - sx * sy / count;
        double yy = syy - sy * sy / count;
        double least = (xx + yy - Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy)) / 2;
        return Math.sqrt(Math.max(0, least) / count);
    }

    public double meanX() {
        return baseX + sx / count;
    }

    public double meanY() {
        return baseY + sy / count;
    }

    public double meanZ() {
        return baseZ + sz / count;
    }
}
