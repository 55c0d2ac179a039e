package org.ridgeline.survey.classes;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.terrain.Terrain;

/** Measures each {@link Feature} for the voxels that stand above the ground in one area. */
final class Features {
    /** Chimneys and dormers rise up to these metres above a roof. */
    private static final double ABOVE_ROOF = 1.5;
    /** In square metres. */
    private static final double BUILT_FACE = 8;

    private static final double BUILT_SURFACE = 30;
    /** So many measures are averaged over neighbours, and so often for the near and the far mean. */
    private static final int SPREAD = 6;

    private static final int NEAR_STEPS = 2;
    private static final int FAR_STEPS = 14;

    final Voxels voxels;
    final Neighbourhoods near;
    /** Over the terrain, in metres. */
    final float[] heights;

    final double spacing;
    private final PointCloud centres;
    private final Squares squares;
    private final Surfaces surfaces;
    private final float[] nearMeans;
    private final float[] farMeans;
    private final Moments moments = new Moments();

    Features(PointCloud raised, PointCloud ground, Envelope area, Terrain terrain) {
        voxels = new Voxels(raised, area);
        centres = voxels.centres;
        spacing = Math.max(Voxels.SIZE, Spacing.of(raised, ground, area));
        near = new Neighbourhoods(centres, spacing);
        squares = new Squares(centres, ground, area, spacing);
        surfaces = new Surfaces(voxels, near, squares, spacing);
        heights = new float[centres.size()];
        float[] own = new float[SPREAD * heights.length];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (float)
                    (centres.z(i) - terrain.heightAt(centres.x(i) + area.getMinX(), centres.y(i) + area.getMinY()));
            boolean high = heights[i] > 2 && !surfaces.isWall(i);
            if (isRoof(i)) {
                squares.addRoof(i);
            }
            own[SPREAD * i] = voxels.pierced[i];
            own[SPREAD * i + 1] = roughness(i);
            own[SPREAD * i + 2] = high ? surfaces.sureness(i) * areaScale(surfaces.faceArea(i)) : 0;
            own[SPREAD * i + 3] = surfaces.isWall(i) ? areaScale(surfaces.faceArea(i)) : 0;
            own[SPREAD * i + 4] = squares.isSeenThrough(i) ? 1 : 0;
            own[SPREAD * i + 5] = unit(heights[i] / 4);
        }
        nearMeans = spread(own, NEAR_STEPS);
        farMeans = spread(nearMeans, FAR_STEPS - NEAR_STEPS);
    }

    /** Each step replaces a voxel's values by their means over it and its neighbours. */
    private float[] spread(float[] values, int steps) {
        for (int step = 0; step < steps; step++) {
            float[] means = values.clone();
            for (int i = 0; i < heights.length; i++) {
                int count = near.count(i);
                for (int k = 0; k < count; k++) {
                    int other = SPREAD * near.neighbour(i, k);
                    for (int v = 0; v < SPREAD; v++) {
                        means[SPREAD * i + v] += values[other + v];
                    }
                }
                for (int v = 0; v < SPREAD; v++) {
                    means[SPREAD * i + v] /= count + 1;
                }
            }
            values = means;
        }
        return values;
    }

    /** In the order of {@link Feature}. */
    float[] of(int voxel) {
        float[] values = new float[Feature.COUNT];
        Feature.BIAS.set(values, 1);
        Feature.HEIGHT.set(values, heights[voxel] - 1.5);
        Feature.LOW_HEIGHT.set(values, heights[voxel] / 1.5);
        Feature.FULL_HEIGHT.set(values, StrictMath.log1p(Math.max(0, heights[voxel])) / 3);
        Feature.SPACING.set(values, StrictMath.log(spacing / Voxels.SIZE) / 1.5);
        Feature.OWN_ECHOES.set(values, voxels.pierced[voxel]);
        Feature.LATE_ECHOES.set(values, voxels.late[voxel]);
        measureNeighbourhood(voxel, values);
        measureFace(voxel, values);
        measureSquares(voxel, values);
        Feature.NEAR_ECHOES.setFrom(values, nearMeans, SPREAD * voxel, SPREAD);
        Feature.FAR_ECHOES.setFrom(values, farMeans, SPREAD * voxel, SPREAD);
        return values;
    }

    private void measureNeighbourhood(int voxel, float[] values) {
        moments.clear();
        moments.add(centres, voxel);
        float pierced = voxels.pierced[voxel];
        for (int k = 0; k < near.count(voxel); k++) {
            moments.add(centres, near.neighbour(voxel, k));
            pierced += voxels.pierced[near.neighbour(voxel, k)];
        }
        boolean few = moments.count() < 5;
        double[] variances = few ? new double[] {1, 0.2, 0.1} : moments.variances();
        Feature.PLANARITY.set(values, (variances[1] - variances[2]) / variances[0]);
        Feature.SCATTER.set(values, Math.sqrt(variances[2] / variances[0]));
        Feature.ECHOES.set(values, pierced / moments.count());
        Feature.ROUGHNESS.set(values, roughness(voxel));
        Feature.LEVEL.set(values, few ? 0.5 : near.plane(voxel).nz());
        Feature.SPARSENESS.set(values, few ? 1 : Math.sqrt(variances[0] + variances[1]) / spacing / 2);
    }

    private void measureFace(int voxel, float[] values) {
        FittedPlane plane = surfaces.plane(voxel);
        Feature.FACE.set(values, surfaces.sureness(voxel));
        Feature.FACE_AREA.set(values, areaScale(surfaces.faceArea(voxel)));
        Feature.FACE_ROUGHNESS.set(values, plane == null ? 1 : plane.rms() / 0.06);
        Feature.FACE_LEVEL.set(values, plane == null ? 0.5 : plane.nz());
        Feature.FACE_SEEN_THROUGH.set(values, surfaces.seenThroughShare(voxel));
        Feature.SURFACE_AREA.set(values, areaScale(surfaces.smoothArea(voxel)));
    }

    private void measureSquares(int voxel, float[] values) {
        int own = squares.of(voxel);
        double z = centres.z(voxel);
        int roofed = 0;
        int seen = 0;
        int roofsAround = 0;
        int seenAround = 0;
        int nearest = Squares.NO_ROOF;
        double least = Squares.REACH * Squares.REACH * squares.side * squares.side;
        for (int north = -Squares.REACH; north <= Squares.REACH; north++) {
            for (int east = -Squares.REACH; east <= Squares.REACH; east++) {
                int square = squares.moved(own, east, north);
                int beside = Math.abs(east) <= 1 && Math.abs(north) <= 1 ? 1 : 0;
                int roof = squares.roofs[square];
                if (squares.open.get(square)) {
                    seen += beside;
                    seenAround++;
                }
                if (roof != Squares.NO_ROOF && centres.z(roof) + ABOVE_ROOF > z) {
                    roofed += beside;
                    double dx = centres.x(roof) - centres.x(voxel);
                    double dy = centres.y(roof) - centres.y(voxel);
                    if (dx * dx + dy * dy < least) {
                        least = dx * dx + dy * dy;
                        nearest = roof;
                    }
                }
                roofsAround += roof == Squares.NO_ROOF ? 0 : 1;
            }
        }
        double all = (2 * Squares.REACH + 1) * (2 * Squares.REACH + 1);
        Feature.ROOFED.set(values, roofed / 9.0);
        Feature.BESIDE_ROOF.set(values, roofed);
        Feature.OPEN_BELOW.set(values, seen / 9.0);
        Feature.ROOFS_AROUND.set(values, roofsAround / all);
        Feature.OPEN_AROUND.set(values, seenAround / all);
        Feature.COVER.set(values, Math.sqrt((squares.tops[own] - z) / 8));
        Feature.DEPTH.set(values, Math.sqrt((z - squares.bottoms[own]) / 8));
        if (nearest != Squares.NO_ROOF) {
            Feature.ROOF_NEARNESS.set(values, 1 - Math.sqrt(least) / (Squares.REACH * squares.side));
            Feature.OVER_ROOF.set(values, (z - centres.z(nearest)) / ABOVE_ROOF);
            Feature.UNDER_ROOF.set(values, Math.sqrt((centres.z(nearest) - z) / 8));
            Feature.ROOF_AREA.set(values, areaScale(surfaces.faceArea(nearest)));
        }
    }

    /** Whether a voxel is on a face, or a smooth vault, that is larger than any in a crown. */
    boolean isBuilt(int voxel) {
        return surfaces.faceArea(voxel) > BUILT_FACE || surfaces.smoothArea(voxel) > BUILT_SURFACE;
    }

    boolean isRoof(int voxel) {
        return heights[voxel] > 2 && !surfaces.isWall(voxel) && surfaces.sureness(voxel) > 0.6;
    }

    private float roughness(int voxel) {
        return near.count(voxel) < 4 ? 1 : unit(Math.sqrt(near.plane(voxel).rms() / 0.4));
    }

    /** Rises fast for small areas, and reaches 1 at 160 m². */
    private static float areaScale(double area) {
        return unit(1.12 * area / (area + 20));
    }

    static float unit(double value) {
        return value > 0 ? (float) Math.min(1, value) : 0;
    }
}
