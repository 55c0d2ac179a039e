package org.ridgeline.survey.classes;

import java.util.Arrays;
import java.util.BitSet;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.planes.PlaneFinder;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;

/** Measures each {@link Feature} for the voxels that stand above the ground in one area. */
final class Features {
    /** A face of so many square metres and points, which leaves never line up, counts in full. */
    private static final double FULL_AREA = 5;

    private static final int FULL_POINTS = 16;
    /** And one of so few points not at all. */
    private static final int CHANCE_POINTS = 7;
    /** The metres by which points may miss a plane. */
    private static final double TOLERANCE = 0.08;
    /** Chimneys and dormers rise up to these metres above a roof. */
    private static final double ABOVE_ROOF = 1.5;
    /** A steeper face is a wall. */
    private static final double STEEPEST = Math.cos(Math.toRadians(72));

    final Voxels voxels;
    final Neighbourhoods near;
    final double spacing;
    /** Over the terrain, in metres. */
    final float[] heights;

    private final PointCloud centres;
    private final float[] faces;
    private final double square;
    private final int columns;
    private final BitSet open = new BitSet();
    /** For each square, its highest point on a roof-like face. */
    private final float[] roofs;

    private final Moments moments = new Moments();

    Features(PointCloud raised, PointCloud ground, Envelope area, Terrain terrain) {
        voxels = new Voxels(raised, area);
        centres = voxels.centres;
        spacing = Math.max(Voxels.SIZE, Spacing.of(raised, ground, area));
        near = new Neighbourhoods(centres, spacing);
        heights = new float[centres.size()];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (float)
                    (centres.z(i) - terrain.heightAt(centres.x(i) + area.getMinX(), centres.y(i) + area.getMinY()));
        }
        square = 1.3 * spacing;
        columns = (int) (area.getWidth() / square) + 3;
        roofs = new float[columns * ((int) (area.getHeight() / square) + 3)];
        for (int i = 0; i < ground.size(); i++) {
            open.set(square(ground.x(i) - area.getMinX(), ground.y(i) - area.getMinY()));
        }
        faces = new float[heights.length];
        findFaces();
    }

    private void findFaces() {
        PlaneFinder.Regions regions = PlaneFinder.find(centres, near, TOLERANCE, CHANCE_POINTS);
        int[] sizes = new int[regions.planes().size()];
        float[] pierced = new float[sizes.length];
        for (int i = 0; i < faces.length; i++) {
            int region = regions.ofPoint()[i];
            if (region != PlaneFinder.NONE) {
                sizes[region]++;
                pierced[region] += voxels.pierced[i];
            }
        }
        double full = Math.max(FULL_POINTS, FULL_AREA / (spacing * spacing));
        Arrays.fill(roofs, Float.NEGATIVE_INFINITY);
        for (int i = 0; i < faces.length; i++) {
            int region = regions.ofPoint()[i];
            if (region != PlaneFinder.NONE && pierced[region] < 0.5 * sizes[region]) {
                faces[i] = unit((sizes[region] - CHANCE_POINTS) / (full - CHANCE_POINTS));
                if (faces[i] > 0.6
                        && heights[i] > 2
                        && regions.planes().get(region).nz() > STEEPEST) {
                    int at = square(centres.x(i), centres.y(i));
                    roofs[at] = Math.max(roofs[at], (float) centres.z(i));
                }
            }
        }
    }

    /** In the order of {@link Feature}. */
    float[] of(int voxel) {
        moments.clear();
        moments.add(centres, voxel);
        float pierced = voxels.pierced[voxel];
        for (int k = 0; k < near.count(voxel); k++) {
            moments.add(centres, near.neighbour(voxel, k));
            pierced += voxels.pierced[near.neighbour(voxel, k)];
        }
        double[] variances = moments.count() < 5 ? new double[] {1, 0.2, 0.1} : moments.variances();
        int own = square(centres.x(voxel), centres.y(voxel));
        int roofed = 0;
        int seen = 0;
        for (int k = 0; k < 9; k++) {
            int at = own + (k / 3 - 1) * columns + k % 3 - 1;
            roofed += roofs[at] + ABOVE_ROOF > centres.z(voxel) ? 1 : 0;
            seen += open.get(at) ? 1 : 0;
        }
        return new float[] {
            1,
            unit(heights[voxel] - 1.5),
            unit((variances[1] - variances[2]) / variances[0]),
            unit(Math.sqrt(variances[2] / variances[0])),
            pierced / moments.count(),
            faces[voxel],
            roofed / 9f,
            Math.min(1, roofed),
            seen / 9f
        };
    }

    private int square(double x, double y) {
        return ((int) (y / square) + 1) * columns + (int) (x / square) + 1;
    }

    private static float unit(double value) {
        return value > 0 ? (float) Math.min(1, value) : 0;
    }
}
