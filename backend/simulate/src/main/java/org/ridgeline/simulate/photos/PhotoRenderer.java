package org.ridgeline.simulate.photos;

import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.camera.Pose;

/**
 * Takes a photo of some scenery, with a depth buffer: casting a ray for each of 20 million pixels would take much
 * longer. Triangles are halved until the lens leaves their sides straight.
 */
public final class PhotoRenderer {
    private static final int SKY = 0xC4D4E4;

    /** How far, in pixels, the middle of a side may stray from the straight line. */
    private static final double STRAIGHT = 0.2;

    /** In metres: no shorter side is halved. */
    private static final double SHORTEST = 0.25;

    private final Camera camera;
    private final Pixels picture;
    /** One over the depth. */
    private final float[] nearness;

    private final double[] pixel = new double[2];

    /** A corner; {@code near} is 0 if the lens does not take it in. */
    private record Corner(double x, double y, double z, double column, double row, double near, double depth) {}

    private PhotoRenderer(Camera camera) {
        this.camera = camera;
        picture = Pixels.filled(camera.lens().width(), camera.lens().height(), SKY);
        nearness = new float[picture.width() * picture.height()];
    }

    /** With {@code exposure} as a factor on blue, green and red. */
    public static Pixels photograph(ColouredMesh mesh, Camera camera, double[] exposure) {
        PhotoRenderer room = new PhotoRenderer(camera);
        mesh.things.forEach(room::draw);
        byte[][] curves = new byte[3][256];
        for (int i = 0; i < 3 * 256; i++) {
            curves[i / 256][i % 256] = (byte) Math.min(255, Math.round(i % 256 * exposure[i / 256]));
        }
        byte[] levels = room.picture.bgr();
        for (int at = 0; at < levels.length; at += 3) {
            for (int channel = 0; channel < 3; channel++) {
                levels[at + channel] = curves[channel][levels[at + channel] & 0xFF];
            }
        }
        return room.picture;
    }

    private void draw(ColouredMesh.Thing thing) {
        double[] t = thing.triangles();
        for (int at = 0; at < t.length; at += 9) {
            draw(
                    corner(t[at], t[at + 1], t[at + 2]),
                    corner(t[at + 3], t[at + 4], t[at + 5]),
                    corner(t[at + 6], t[at + 7], t[at + 8]),
                    thing.colouring());
        }
    }

    private Corner corner(double x, double y, double z) {
        Pose pose = camera.pose();
        double depth = (x - pose.x()) * pose.forward()[0]
                + (y - pose.y()) * pose.forward()[1]
                + (z - pose.z()) * pose.forward()[2];
        boolean taken = camera.project(x, y, z, pixel);
        return new Corner(x, y, z, pixel[0], pixel[1], taken ? 1 / depth : 0, depth);
    }

    private void draw(Corner a, Corner b, Corner c, ColouredMesh.Colouring colouring) {
        double side = squared(a, b);
        if (side < squared(b, c) || side < squared(c, a)) {
            draw(b, c, a, colouring);
            return;
        }
        boolean whole = a.near > 0 && b.near > 0 && c.near > 0;
        if (whole
                ? isOutside(a, b, c)
                : (a.near + b.near + c.near == 0 && (a.depth + b.depth + c.depth < 0 || side < a.depth * a.depth))) {
            return;
        }
        Corner middle = corner((a.x + b.x) / 2, (a.y + b.y) / 2, (a.z + b.z) / 2);
        double share = b.depth / (a.depth + b.depth);
        double stray = Math.abs(middle.column - a.column - share * (b.column - a.column))
                + Math.abs(middle.row - a.row - share * (b.row - a.row));
        if (side > SHORTEST * SHORTEST && (!whole || stray > STRAIGHT)) {
            draw(a, middle, c, colouring);
            draw(middle, b, c, colouring);
        } else if (whole) {
            fill(a, b, c, colouring);
        }
    }

    private static double squared(Corner a, Corner b) {
        return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) + (a.z - b.z) * (a.z - b.z);
    }

    private boolean isOutside(Corner a, Corner b, Corner c) {
        return Math.max(a.column, Math.max(b.column, c.column)) < 0
                || Math.min(a.column, Math.min(b.column, c.column)) > picture.width()
                || Math.max(a.row, Math.max(b.row, c.row)) < 0
                || Math.min(a.row, Math.min(b.row, c.row)) > picture.height();
    }

    private void fill(Corner a, Corner b, Corner c, ColouredMesh.Colouring colouring) {
        double area = (b.column - a.column) * (c.row - a.row) - (b.row - a.row) * (c.column - a.column);
        if (area >= 0) {
            return; // Its back.
        }
        // The weights of b and c grow by this much from one column to the next.
        double stepB = (c.row - a.row) / area;
        double stepC = (a.row - b.row) / area;
        int last = (int) Math.min(picture.height(), Math.ceil(Math.max(a.row, Math.max(b.row, c.row)) - 0.5));
        for (int row = (int) Math.max(0, Math.ceil(Math.min(a.row, Math.min(b.row, c.row)) - 0.5)); row < last; row++) {
            double weightB = ((0.5 - a.column) * (c.row - a.row) - (row + 0.5 - a.row) * (c.column - a.column)) / area;
            double weightC = ((b.column - a.column) * (row + 0.5 - a.row) - (b.row - a.row) * (0.5 - a.column)) / area;
            double[] span = {0, picture.width() - 1};
            narrow(span, weightB, stepB);
            narrow(span, weightC, stepC);
            narrow(span, 1 - weightB - weightC, -stepB - stepC);
            for (int column = (int) Math.ceil(span[0]); column <= span[1]; column++) {
                double ofB = weightB + column * stepB;
                double ofC = weightC + column * stepC;
                double near = a.near + ofB * (b.near - a.near) + ofC * (c.near - a.near);
                if (near > nearness[row * picture.width() + column]) {
                    nearness[row * picture.width() + column] = (float) near;
                    double depth = 1 / near;
                    double s = ofB * b.near * depth;
                    double t = ofC * c.near * depth;
                    picture.set(
                            column,
                            row,
                            colouring.at(
                                    a.x + s * (b.x - a.x) + t * (c.x - a.x),
                                    a.y + s * (b.y - a.y) + t * (c.y - a.y),
                                    a.z + s * (b.z - a.z) + t * (c.z - a.z)));
                }
            }
        }
    }

    /** Keeps the columns at which a weight is not negative. */
    private static void narrow(double[] span, double weight, double step) {
        if (step > 0) {
            span[0] = Math.max(span[0], -weight / step - 1e-6);
        } else if (step < 0) {
            span[1] = Math.min(span[1], -weight / step + 1e-6);
        } else if (weight < 0) {
            span[1] = -1;
        }
    }
}
