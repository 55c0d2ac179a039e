package org.ridgeline.survey.classes;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointGrid;

/** Judges what the model calls building by whole connected pieces. */
final class Pieces {
    /** A building has at least this share of its voxels on faces. */
    private static final double LEAST_ON_FACES = 0.2;
    /** Balconies and bits of wall lie within these metres of such a face, in plan. */
    private static final double BESIDE = 2.5;
    /** With pulses further apart, in metres, a house may show no face. */
    private static final double WIDEST_SPACING = 1;

    private Pieces() {}

    /** A dense crown stops the laser as a roof does, but it has no faces. Relabels such pieces. */
    static void dropFaceless(Features features, int[] labels) {
        if (features.spacing > WIDEST_SPACING) {
            return;
        }
        IntPredicate building = voxel -> labels[voxel] == PointClass.BUILDING;
        DisjointSets pieces = connected(features, building);
        float[] sizes = sums(pieces, labels.length, voxel -> 1);
        float[] onFaces = sums(pieces, labels.length, voxel -> features.isBuilt(voxel) ? 1 : 0);
        PointCloud centres = features.voxels.centres;
        PointCloud faces = new PointCloud(1024);
        for (int voxel = 0; voxel < labels.length; voxel++) {
            if (building.test(voxel) && features.isBuilt(voxel) && onFaces[voxel] >= LEAST_ON_FACES * sizes[voxel]) {
                faces.add(centres, voxel);
            }
        }
        PointGrid grid = new PointGrid(faces, BESIDE);
        for (int voxel = 0; voxel < labels.length; voxel++) {
            if (building.test(voxel)
                    && onFaces[voxel] < LEAST_ON_FACES * sizes[voxel]
                    && grid.nearest(centres.x(voxel), centres.y(voxel), 0, 0, BESIDE, new int[1], new double[1]) == 0) {
                labels[voxel] = features.heights[voxel] > 2 ? PointClass.HIGH_VEGETATION : PointClass.OTHER;
            }
        }
    }

    /** For each voxel of a building that the survey has not classed as one, the square metres of roof in its piece. */
    static float[] unmarkedRoofs(PointCloud raised, Features features, int[] labels) {
        boolean[] ruledOut = new boolean[labels.length];
        for (int i = 0; i < raised.size(); i++) {
            int voxel = features.voxels.ofPoint[i];
            int given = raised.pointClass(i);
            ruledOut[voxel] |= labels[voxel] != PointClass.BUILDING
                    || given == PointClass.BUILDING
                    || !PointClass.mayBeRoof(given);
        }
        return sums(
                connected(features, voxel -> !ruledOut[voxel]),
                labels.length,
                voxel -> !ruledOut[voxel] && features.isRoof(voxel) ? features.spacing * features.spacing : 0);
    }

    private static DisjointSets connected(Features features, IntPredicate member) {
        DisjointSets pieces = new DisjointSets(features.heights.length);
        for (int voxel = 0; voxel < features.heights.length; voxel++) {
            for (int k = 0; k < features.near.count(voxel) && member.test(voxel); k++) {
                if (member.test(features.near.neighbour(voxel, k))) {
                    pieces.join(voxel, features.near.neighbour(voxel, k));
                }
            }
        }
        return pieces;
    }

    /** For each voxel, the sum of a value over its piece. */
    private static float[] sums(DisjointSets pieces, int size, IntToDoubleFunction value) {
        float[] sums = new float[size];
        for (int voxel = 0; voxel < size; voxel++) {
            sums[pieces.find(voxel)] += (float) value.applyAsDouble(voxel);
        }
        for (int voxel = 0; voxel < size; voxel++) {
            sums[voxel] = sums[pieces.find(voxel)];
        }
        return sums;
    }
}
