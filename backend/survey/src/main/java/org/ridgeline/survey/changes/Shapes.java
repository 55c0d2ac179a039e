package org.ridgeline.survey.changes;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.PointGrid;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.survey.strips.PointSpacing;

/** Points, and what each lies on, by the principal components of its neighbourhood and by its class if it has one. */
final class Shapes {
    /** What a point lies on. Edges and small things are rough. */
    enum Kind {
        GROUND,
        PLANE,
        ROUGH,
        VEGETATION,
        NOISE
    }

    private static final Kind[] KINDS = Kind.values();
    private static final int NEIGHBOURS = 11;
    private static final int BATCH = 8192;

    /** In metres: a point this near to the terrain is ground, and a plane's points deviate by no more than that. */
    private static final double ON_GROUND = 0.35;

    private static final double FLAT = 0.07;

    /** The least variance of a plane, and of foliage, as a share of the middle one. */
    private static final double THIN = 0.08;

    private static final double THICK = 0.3;

    /** The share of neighbours with several echoes that makes vegetation. */
    private static final double ECHOING = 0.3;

    final PointCloud points;
    final PointGrid grid;

    /** How many times the paper's spacing these points have, and at least 1. */
    final double scale;

    private final Terrain terrain;
    private final byte[] kinds;
    private final byte[] normals;
    private final boolean hasEchoes;

    /** Where the survey has a building class. A raw sheet may lie beside a classified one. */
    private final Set<Block> marked;

    Shapes(PointCloud points, Terrain terrain, Workers workers) {
        this.points = points;
        this.terrain = terrain;
        double spacing = PointSpacing.of(points);
        scale = Math.max(1, spacing / Evidence.SPACING);
        grid = new PointGrid(points, 2 * spacing);
        kinds = new byte[points.size()];
        normals = new byte[3 * points.size()];
        hasEchoes = IntStream.range(0, points.size()).anyMatch(i -> points.returnCount(i) > 1);
        marked = IntStream.range(0, points.size())
                .filter(i -> points.pointClass(i) == PointClass.BUILDING)
                .mapToObj(i -> Block.at(points.x(i), points.y(i)))
                .collect(Collectors.toSet());
        workers.map(
                IntStream.range(0, (points.size() + BATCH - 1) / BATCH).boxed().toList(), this::describe, done -> {});
    }

    Kind kind(int point) {
        return KINDS[kinds[point]];
    }

    /** A component of a plane's or the ground's normal. */
    double normal(int point, int axis) {
        return normals[3 * point + axis] / 127.0;
    }

    double height(int point) {
        return points.z(point) - terrain.heightAt(points.x(point), points.y(point));
    }

    /** Whether it may be a roof's, if it is high enough. A survey that marks its buildings is believed. */
    boolean isRoofLike(int point) {
        boolean wall = kind(point) == Kind.PLANE && normal(point, 2) < 0.3;
        return !wall
                && (marked.contains(Block.at(points.x(point), points.y(point)))
                        ? points.pointClass(point) == PointClass.BUILDING
                        : kind(point) == Kind.PLANE);
    }

    @SuppressWarnings("EnumOrdinal") // a byte for each point, which is never stored
    private int describe(int batch) {
        Moments moments = new Moments();
        int[] found = new int[NEIGHBOURS];
        double[] squared = new double[NEIGHBOURS];
        for (int i = batch * BATCH; i < Math.min(points.size(), (batch + 1) * BATCH); i++) {
            kinds[i] = (byte) kindOf(i, moments, found, squared).ordinal();
        }
        return batch;
    }

    private Kind kindOf(int i, Moments moments, int[] found, double[] squared) {
        int given = points.pointClass(i);
        if (PointClass.isNoise(given)) {
            return Kind.NOISE;
        } else if (given == PointClass.GROUND || given == PointClass.WATER || Math.abs(height(i)) < ON_GROUND) {
            normals[3 * i + 2] = 127;
            return Kind.GROUND;
        } else if (PointClass.isVegetation(given)) {
            return Kind.VEGETATION;
        }
        int count = grid.nearest(points.x(i), points.y(i), points.z(i), 1, 2 * scale, found, squared);
        int echoing = 0;
        moments.clear();
        for (int k = 0; k < count; k++) {
            moments.add(points, found[k]);
            echoing += points.isLastReturn(found[k]) ? 0 : 1;
        }
        double[] variances = moments.variances();
        boolean leafy = hasEchoes ? echoing >= ECHOING * count : count < 6 || variances[2] > THICK * variances[1];
        if (count >= 6
                && variances[2] < FLAT * FLAT * scale
                && variances[2] < THIN * variances[1]
                && !(hasEchoes && leafy)) {
            FittedPlane plane = moments.fit();
            normals[3 * i] = (byte) Math.round(127 * plane.nx());
            normals[3 * i + 1] = (byte) Math.round(127 * plane.ny());
            normals[3 * i + 2] = (byte) Math.round(127 * plane.nz());
            return Kind.PLANE;
        }
        return leafy && given != PointClass.BUILDING ? Kind.VEGETATION : Kind.ROUGH;
    }
}
