package org.ridgeline.survey.classes;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.planes.PlaneFinder;

/** The planar faces and the smooth surfaces that an area's voxels lie on. */
final class Surfaces {
    /** A face of so many square metres and points, which leaves never line up, counts in full. */
    private static final double FULL_AREA = 5;

    private static final int FULL_POINTS = 16;
    /** And one of so few points not at all. */
    private static final int CHANCE_POINTS = 7;
    /** The metres by which points may miss a plane. */
    private static final double TOLERANCE = 0.08;
    /** A steeper face is a wall. */
    private static final double STEEPEST = Math.cos(Math.toRadians(72));

    private final PlaneFinder.Regions regions;
    private final double spacing;
    private final int[] sizes;
    private final float[] pierced;
    private final int[] seenThrough;
    private final DisjointSets smooth;
    private final int[] smoothSizes;

    Surfaces(Voxels voxels, Neighbourhoods near, Squares squares, double spacing) {
        this.spacing = spacing;
        int count = voxels.centres.size();
        regions = PlaneFinder.find(voxels.centres, near, TOLERANCE, CHANCE_POINTS);
        sizes = new int[regions.planes().size()];
        pierced = new float[sizes.length];
        seenThrough = new int[sizes.length];
        smooth = new DisjointSets(count);
        for (int i = 0; i < count; i++) {
            int region = regions.ofPoint()[i];
            if (region != PlaneFinder.NONE) {
                sizes[region]++;
                pierced[region] += voxels.pierced[i];
                seenThrough[region] += squares.isSeenThrough(i) ? 1 : 0;
            }
            for (int k = 0; k < near.count(i) && near.plane(i).rms() < TOLERANCE; k++) {
                if (near.plane(near.neighbour(i, k)).rms() < TOLERANCE) {
                    smooth.join(i, near.neighbour(i, k));
                }
            }
        }
        smoothSizes = new int[count];
        for (int i = 0; i < count; i++) {
            smoothSizes[smooth.find(i)]++;
        }
    }

    @Nullable
    FittedPlane plane(int voxel) {
        int region = regions.ofPoint()[voxel];
        return region == PlaneFinder.NONE ? null : regions.planes().get(region);
    }

    /** From 0 where leaves could have made the voxel's face, to 1 where they could not. */
    float sureness(int voxel) {
        int region = regions.ofPoint()[voxel];
        double full = Math.max(FULL_POINTS, FULL_AREA / (spacing * spacing));
        return region == PlaneFinder.NONE || pierced[region] >= 0.5 * sizes[region]
                ? 0
                : Features.unit((sizes[region] - CHANCE_POINTS) / (full - CHANCE_POINTS));
    }

    boolean isWall(int voxel) {
        FittedPlane plane = plane(voxel);
        return plane != null && plane.nz() <= STEEPEST;
    }

    /** In square metres. */
    double faceArea(int voxel) {
        int region = regions.ofPoint()[voxel];
        return region == PlaneFinder.NONE ? 0 : sizes[region] * spacing * spacing;
    }

    double smoothArea(int voxel) {
        return (smoothSizes[smooth.find(voxel)] - 1) * spacing * spacing;
    }

    float seenThroughShare(int voxel) {
        int region = regions.ofPoint()[voxel];
        return region == PlaneFinder.NONE ? 1 : (float) seenThrough[region] / sizes[region];
    }
}
