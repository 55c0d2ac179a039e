package org.ridgeline.model.camera;

/**
 * A camera's interior orientation, in pixels. The picture's top left corner is (0, 0), so the centre of its first pixel
 * is (0.5, 0.5). In the camera's frame x runs right, y down and z forward. Immutable.
 */
public final class Lens {
    /** The tangent of the widest ray that is followed: 87 degrees. */
    private static final double WIDEST = 20;

    private final int width;
    private final int height;
    private final double focalX;
    private final double focalY;
    private final double centreX;
    private final double centreY;
    private final Distortion distortion;
    private final double reach;

    public Lens(
            int width,
            int height,
            double focalX,
            double focalY,
            double centreX,
            double centreY,
            Distortion distortion) {
        if (width < 1
                || height < 1
                || !(focalX > 0 && focalY > 0)
                || !Double.isFinite(focalX + focalY + centreX + centreY)) {
            throw new IllegalArgumentException("A lens needs a positive size and focal length");
        }
        this.width = width;
        this.height = height;
        this.focalX = focalX;
        this.focalY = focalY;
        this.centreX = centreX;
        this.centreY = centreY;
        this.distortion = distortion;
        reach = reachOf(distortion);
    }

    /** Without distortion, and with its axis through the picture's centre. */
    public static Lens pinhole(int width, int height, double focal) {
        return new Lens(width, height, focal, focal, width / 2.0, height / 2.0, Distortion.NONE);
    }

    /** Beyond its calibrated field a polynomial turns back, and would put things from far outside into the picture. */
    private static double reachOf(Distortion distortion) {
        double radius = 0.01;
        for (double next = radius * 1.02; next < WIDEST; next *= 1.02) {
            if (!(next * distortion.radial(next * next) > radius * distortion.radial(radius * radius))) {
                return radius / 1.02;
            }
            radius = next;
        }
        return radius;
    }

    /** The same lens for a copy of the picture in another size. */
    public Lens resized(int newWidth, int newHeight) {
        double across = (double) newWidth / width;
        double down = (double) newHeight / height;
        return new Lens(
                newWidth, newHeight, focalX * across, focalY * down, centreX * across, centreY * down, distortion);
    }

    /**
     * Writes the pixel of a point in the camera's frame, which may lie outside the picture.
     *
     * @return false if it has none, being behind the camera or beyond the lens's field
     */
    public boolean project(double x, double y, double z, double[] pixel) {
        if (!(z > 0) || x * x + y * y > reach * reach * z * z) {
            return false;
        }
        distortion.apply(x / z, y / z, pixel);
        pixel[0] = centreX + focalX * pixel[0];
        pixel[1] = centreY + focalY * pixel[1];
        return true;
    }

    /** The ray (x, y, 1) that lands on a pixel, by Newton's method; the nearest one, if the lens's field ends before it. */
    public double[] ray(double column, double row) {
        double wantedX = (column - centreX) / focalX;
        double wantedY = (row - centreY) / focalY;
        double step = 1e-7;
        double[] ray = {0, 0, 1};
        double[] at = new double[2];
        double[] right = new double[2];
        double[] down = new double[2];
        for (int round = 0; round < 40; round++) {
            distortion.apply(ray[0], ray[1], at);
            double missX = wantedX - at[0];
            double missY = wantedY - at[1];
            if (Math.abs(missX) + Math.abs(missY) < 1e-12) {
                break;
            }
            distortion.apply(ray[0] + step, ray[1], right);
            distortion.apply(ray[0], ray[1] + step, down);
            double scale = step / ((right[0] - at[0]) * (down[1] - at[1]) - (down[0] - at[0]) * (right[1] - at[1]));
            if (!Double.isFinite(scale)) {
                break;
            }
            double x = ray[0] + scale * (missX * (down[1] - at[1]) - missY * (down[0] - at[0]));
            double y = ray[1] + scale * (missY * (right[0] - at[0]) - missX * (right[1] - at[1]));
            double shrink = Math.min(1, reach / Math.sqrt(x * x + y * y));
            ray[0] = x * shrink;
            ray[1] = y * shrink;
        }
        return ray;
    }

    public boolean contains(double column, double row) {
        return column >= 0 && row >= 0 && column <= width && row <= height;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public double focalX() {
        return focalX;
    }

    public double focalY() {
        return focalY;
    }

    public double centreX() {
        return centreX;
    }

    public double centreY() {
        return centreY;
    }

    public Distortion distortion() {
        return distortion;
    }
}
