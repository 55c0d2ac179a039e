package org.ridgeline.model.camera;

import org.ridgeline.model.geometry.Vectors;

/** An oriented photo's geometry: which pixel shows a point of the model, and which ray a pixel stands for. */
public record Camera(Lens lens, Pose pose) {
    /**
     * Writes the column and row at which a point appears, which may lie outside the picture. Allocates nothing.
     *
     * @return false if it is behind the camera or beyond the lens's field
     */
    public boolean project(double x, double y, double z, double[] pixel) {
        double dx = x - pose.x();
        double dy = y - pose.y();
        double dz = z - pose.z();
        return lens.project(
                along(pose.right(), dx, dy, dz),
                along(pose.down(), dx, dy, dz),
                along(pose.forward(), dx, dy, dz),
                pixel);
    }

    /** As {@link #project}, but false outside the picture too. */
    public boolean frames(double x, double y, double z, double[] pixel) {
        return project(x, y, z, pixel) && lens.contains(pixel[0], pixel[1]);
    }

    /** The unit vector from the projection centre toward what a pixel shows. */
    public double[] direction(double column, double row) {
        double[] ray = pose.toModel(lens.ray(column, row));
        return Vectors.plus(new double[3], 1 / Math.sqrt(Vectors.dot(ray, ray)), ray);
    }

    private static double along(double[] axis, double x, double y, double z) {
        return axis[0] * x + axis[1] * y + axis[2] * z;
    }
}
