package org.ridgeline.model.camera;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ridgeline.model.geometry.Vectors;

/**
 * A camera's exterior orientation: its projection centre, and its axes as unit vectors in the model's system. The axes
 * are the rows of the rotation from model to camera. They are shared, so nobody may change them.
 */
public record Pose(double x, double y, double z, double[] right, double[] down, double[] forward) {
    /**
     * From angles in degrees.
     *
     * @param heading clockwise from the grid's north
     * @param pitch above the horizon, so that -90 looks straight down
     * @param roll clockwise as the photographer sees it
     */
    public static Pose looking(double x, double y, double z, double heading, double pitch, double roll) {
        double turn = Math.toRadians(heading);
        double tilt = Math.toRadians(pitch);
        double[] forward = {Math.sin(turn) * Math.cos(tilt), Math.cos(turn) * Math.cos(tilt), Math.sin(tilt)};
        double[] right = {Math.cos(turn), -Math.sin(turn), 0};
        return new Pose(x, y, z, right, Vectors.cross(forward, right), forward)
                .turned(Vectors.plus(new double[3], Math.toRadians(roll), forward));
    }

    /**
     * From photogrammetry's angles in degrees: Rx(omega) Ry(phi) Rz(kappa) turns a camera that looks straight down, with
     * north at the top of its picture.
     */
    public static Pose ofOmegaPhiKappa(double x, double y, double z, double omega, double phi, double kappa) {
        return new Pose(x, y, z, new double[] {1, 0, 0}, new double[] {0, -1, 0}, new double[] {0, 0, -1})
                .turned(new double[] {0, 0, Math.toRadians(kappa)})
                .turned(new double[] {0, Math.toRadians(phi), 0})
                .turned(new double[] {Math.toRadians(omega), 0, 0});
    }

    /** From COLMAP's form, in which a point p of the model is R p + t in the camera. The quaternion is w, x, y, z. */
    public static Pose ofQuaternion(double[] q, double[] translation) {
        double s = 2 / (q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
        double[] right = {
            1 - s * (q[2] * q[2] + q[3] * q[3]), s * (q[1] * q[2] - q[0] * q[3]), s * (q[1] * q[3] + q[0] * q[2])
        };
        double[] down = {
            s * (q[1] * q[2] + q[0] * q[3]), 1 - s * (q[1] * q[1] + q[3] * q[3]), s * (q[2] * q[3] - q[0] * q[1])
        };
        double[] forward = Vectors.cross(right, down);
        double[] back = new Pose(0, 0, 0, right, down, forward).toModel(translation);
        return new Pose(-back[0], -back[1], -back[2], right, down, forward);
    }

    /** Turned on the spot about an axis of the model's system, by that vector's length in radians. */
    public Pose turned(double[] rotation) {
        return new Pose(
                x,
                y,
                z,
                Vectors.rotated(right, rotation),
                Vectors.rotated(down, rotation),
                Vectors.rotated(forward, rotation));
    }

    public Pose moved(double dx, double dy, double dz) {
        return new Pose(x + dx, y + dy, z + dz, right, down, forward);
    }

    /** A direction of the camera's frame, in the model's system. */
    public double[] toModel(double[] direction) {
        double[] turned = new double[3];
        Arrays.setAll(turned, i -> direction[0] * right[i] + direction[1] * down[i] + direction[2] * forward[i]);
        return turned;
    }

    /** Heading, pitch and roll, as {@link #looking} takes them. Straight up or down, the roll is 0. */
    public double[] angles() {
        double level = Math.hypot(forward[0], forward[1]);
        boolean plumb = level < 1e-9;
        double heading = plumb ? Math.atan2(-right[1], right[0]) : Math.atan2(forward[0], forward[1]);
        return new double[] {
            (Math.toDegrees(heading) + 360) % 360,
            Math.toDegrees(Math.atan2(forward[2], level)),
            plumb ? 0 : Math.toDegrees(Math.atan2(-right[2], -down[2]))
        };
    }

    /** The rotation as {@link #ofQuaternion} takes it. */
    public double[] quaternion() {
        // Each row is the quaternion times one of its parts; the longest is the most exact.
        double[][] rows = {
            {1 + right[0] + down[1] + forward[2], forward[1] - down[2], right[2] - forward[0], down[0] - right[1]},
            {forward[1] - down[2], 1 + right[0] - down[1] - forward[2], right[1] + down[0], right[2] + forward[0]},
            {right[2] - forward[0], right[1] + down[0], 1 - right[0] + down[1] - forward[2], down[2] + forward[1]},
            {down[0] - right[1], right[2] + forward[0], down[2] + forward[1], 1 - right[0] - down[1] + forward[2]}
        };
        int best = IntStream.range(0, 4)
                .boxed()
                .max(Comparator.comparingDouble(i -> rows[i][i]))
                .orElseThrow();
        return Arrays.stream(rows[best])
                .map(part -> part / (2 * Math.sqrt(rows[best][best])))
                .toArray();
    }

    /** The translation as {@link #ofQuaternion} takes it. */
    public double[] translation() {
        double[] back = {-x, -y, -z};
        return new double[] {Vectors.dot(right, back), Vectors.dot(down, back), Vectors.dot(forward, back)};
    }
}
