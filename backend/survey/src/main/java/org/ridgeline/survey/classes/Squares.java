package org.ridgeline.survey.classes;

import java.util.Arrays;
import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointCloud;

/** An area seen from above, in squares that hold a pulse or two: how high and low each reaches, and its roof. */
final class Squares {
    /** So many squares around any point can be asked for. */
    static final int REACH = 3;

    static final int NO_ROOF = -1;

    final double side;
    final float[] tops;
    final float[] bottoms;
    /** Where the ground was seen. */
    final BitSet open = new BitSet();
    /** Each square's highest voxel on a roof-like face. */
    final int[] roofs;

    private final PointCloud centres;
    private final int columns;

    /** The centres are in metres from the area's corner, and the ground is in the survey's coordinates. */
    Squares(PointCloud centres, PointCloud ground, Envelope area, double spacing) {
        this.centres = centres;
        side = 1.3 * spacing;
        columns = (int) (area.getWidth() / side) + 2 * REACH + 1;
        roofs = new int[columns * ((int) (area.getHeight() / side) + 2 * REACH + 1)];
        tops = new float[roofs.length];
        bottoms = new float[roofs.length];
        Arrays.fill(roofs, NO_ROOF);
        Arrays.fill(tops, Float.NEGATIVE_INFINITY);
        Arrays.fill(bottoms, Float.POSITIVE_INFINITY);
        for (int i = 0; i < ground.size(); i++) {
            int square = at(ground.x(i) - area.getMinX(), ground.y(i) - area.getMinY());
            open.set(square);
            bottoms[square] = Math.min(bottoms[square], (float) ground.z(i));
        }
        for (int i = 0; i < centres.size(); i++) {
            int square = of(i);
            tops[square] = Math.max(tops[square], (float) centres.z(i));
            bottoms[square] = Math.min(bottoms[square], (float) centres.z(i));
        }
    }

    void addRoof(int voxel) {
        int square = of(voxel);
        if (roofs[square] == NO_ROOF || centres.z(roofs[square]) < centres.z(voxel)) {
            roofs[square] = voxel;
        }
    }

    int of(int voxel) {
        return at(centres.x(voxel), centres.y(voxel));
    }

    int moved(int square, int east, int north) {
        return square + north * columns + east;
    }

    /** Whether the laser reached something well below a voxel: more than a steep roof falls within a square. */
    boolean isSeenThrough(int voxel) {
        return centres.z(voxel) - bottoms[of(voxel)] > 0.5 + 1.2 * side;
    }

    private int at(double x, double y) {
        return ((int) (y / side) + REACH) * columns + (int) (x / side) + REACH;
    }
}
