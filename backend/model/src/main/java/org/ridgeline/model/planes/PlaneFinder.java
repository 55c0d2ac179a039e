package org.ridgeline.model.planes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.points.PointCloud;

/**
 * Divides points into planar regions. Regions grow from the flattest neighbourhoods; where a face is too small for any
 * neighbourhood to lie wholly on it, sample consensus among the neighbours finds the seed. Then neighbouring regions
 * compete for their borders, and each is refitted.
 */
public final class PlaneFinder {
    /** The region of a point that is on no plane. */
    public static final int NONE = -1;

    /** A point on a flat neighbourhood joins a region only if the cosine between their normals is above this. */
    private static final double ALIKE = Math.cos(Math.toRadians(22));
    /** So many points, the seed included, must agree on a plane. */
    private static final int CONSENSUS = 5;

    private final PointCloud points;
    private final Neighbourhoods near;
    private final double tolerance;
    private final int fewest;
    private final int[] regions;
    private final int[] queue;
    private final boolean[] tried;
    private final List<FittedPlane> planes = new ArrayList<>();
    private final Moments moments = new Moments();

    /**
     * The regions found.
     *
     * @param ofPoint each point's index into the planes, or {@link #NONE}
     */
    public record Regions(int[] ofPoint, List<FittedPlane> planes) {}

    private PlaneFinder(PointCloud points, Neighbourhoods near, double tolerance, int fewest) {
        this.points = points;
        this.near = near;
        this.tolerance = tolerance;
        this.fewest = fewest;
        regions = new int[points.size()];
        queue = new int[points.size()];
        tried = new boolean[points.size()];
        Arrays.fill(regions, NONE);
    }

    /**
     * Sorts the points into regions.
     *
     * @param tolerance how far a point may lie from its plane
     * @param fewest the points that a region needs
     */
    public static Regions find(PointCloud points, Neighbourhoods near, double tolerance, int fewest) {
        PlaneFinder finder = new PlaneFinder(points, near, tolerance, fewest);
        for (int rank = 0; rank < points.size(); rank++) {
            int seed = near.flattest(rank);
            if (finder.regions[seed] == NONE && !finder.tried[seed]) {
                FittedPlane plane = finder.isFlat(seed) ? near.plane(seed) : finder.consensus(seed);
                if (plane != null) {
                    finder.grow(seed, plane);
                }
            }
        }
        finder.dropRedundant();
        finder.compete();
        return finder.refitted();
    }

    private boolean isFlat(int point) {
        return near.count(point) >= 5 && near.plane(point).rms() < 0.4 * tolerance;
    }

    /** The plane through the seed and two free neighbours that most other free neighbours agree with, if enough do. */
    private @Nullable FittedPlane consensus(int seed) {
        int free = 0;
        double[] offsets = new double[3 * Neighbourhoods.SIZE];
        for (int k = 0; k < near.count(seed); k++) {
            int other = near.neighbour(seed, k);
            if (regions[other] == NONE) {
                offsets[free++] = points.x(other) - points.x(seed);
                offsets[free++] = points.y(other) - points.y(seed);
                offsets[free++] = points.z(other) - points.z(seed);
            }
        }
        FittedPlane best = null;
        double bestScore = CONSENSUS - 1.5;
        for (int a = 0; a < Math.min(free, 12) && free / 3.0 > bestScore; a += 3) {
            for (int b = a + 3; b < free; b += 3) {
                double nx = offsets[a + 1] * offsets[b + 2] - offsets[a + 2] * offsets[b + 1];
                double ny = offsets[a + 2] * offsets[b] - offsets[a] * offsets[b + 2];
                double nz = offsets[a] * offsets[b + 1] - offsets[a + 1] * offsets[b];
                double squared = nx * nx + ny * ny + nz * nz;
                double score = 0;
                for (int c = 0; c < free && squared > 1e-8; c += 3) {
                    double off = nx * offsets[c] + ny * offsets[c + 1] + nz * offsets[c + 2];
                    double miss = off * off / (squared * tolerance * tolerance);
                    score += miss < 1 ? 1 - miss : 0;
                }
                if (score > bestScore) {
                    double scale = (nz < 0 ? -1 : 1) / Math.sqrt(squared);
                    bestScore = score;
                    best = new FittedPlane(
                            points.x(seed), points.y(seed), points.z(seed), nx * scale, ny * scale, nz * scale, 0);
                }
            }
        }
        return best;
    }

    private void grow(int seed, FittedPlane start) {
        FittedPlane plane = start;
        int region = planes.size();
        int size = 0;
        int nextFit = 7;
        moments.clear();
        moments.add(points, seed);
        regions[seed] = region;
        queue[size++] = seed;
        for (int head = 0; head < size; head++) {
            for (int k = 0; k < near.count(queue[head]); k++) {
                int other = near.neighbour(queue[head], k);
                if (regions[other] == NONE && belongs(other, plane)) {
                    regions[other] = region;
                    queue[size++] = other;
                    moments.add(points, other);
                }
            }
            if (size >= nextFit) {
                plane = moments.fit();
                nextFit = size + size / 3;
            }
        }
        if (size >= fewest) {
            planes.add(moments.fit());
            return;
        }
        for (int i = 0; i < size; i++) {
            regions[queue[i]] = NONE;
            tried[queue[i]] = true;
        }
    }

    private boolean belongs(int point, FittedPlane plane) {
        FittedPlane own = near.plane(point);
        return distance(point, plane) < tolerance
                && (Math.abs(own.nx() * plane.nx() + own.ny() * plane.ny() + own.nz() * plane.nz()) > ALIKE
                        || !isFlat(point));
    }

    /** Frees the regions whose points nearly all lie on a neighbour's plane too: strips along ridges, and halves. */
    private void dropRedundant() {
        int[] sizes = new int[planes.size()];
        int[] explained = new int[planes.size()];
        for (int region : regions) {
            if (region != NONE) {
                sizes[region]++;
            }
        }
        for (int i = 0; i < regions.length; i++) {
            int own = regions[i];
            for (int k = 0; own != NONE && k < near.count(i); k++) {
                int other = regions[near.neighbour(i, k)];
                if (other != NONE && sizes[other] > sizes[own] && distance(i, planes.get(other)) < tolerance) {
                    explained[own]++;
                    break;
                }
            }
        }
        for (int i = 0; i < regions.length; i++) {
            int own = regions[i];
            if (own != NONE && sizes[own] - explained[own] < Math.max(fewest / 2.0, 0.25 * sizes[own])) {
                regions[i] = NONE;
            }
        }
    }

    /** Gives each point to the nearest plane among its neighbours'. */
    private void compete() {
        int[] before = regions.clone();
        for (int i = 0; i < regions.length; i++) {
            int best = before[i];
            double nearest = best == NONE ? tolerance : -1;
            for (int k = 0; k < near.count(i); k++) {
                int other = before[near.neighbour(i, k)];
                if (other != NONE && other != before[i]) {
                    nearest = nearest < 0 ? distance(i, planes.get(best)) : nearest;
                    double distance = distance(i, planes.get(other));
                    if (distance < nearest) {
                        nearest = distance;
                        best = other;
                    }
                }
            }
            regions[i] = best;
        }
    }

    private Regions refitted() {
        Moments[] sums = new Moments[planes.size()];
        Arrays.setAll(sums, region -> new Moments());
        for (int i = 0; i < regions.length; i++) {
            if (regions[i] != NONE) {
                sums[regions[i]].add(points, i);
            }
        }
        List<FittedPlane> kept = new ArrayList<>();
        int[] renamed = new int[sums.length];
        for (int region = 0; region < sums.length; region++) {
            renamed[region] = sums[region].count() >= Math.max(3, fewest - 1) ? kept.size() : NONE;
            if (renamed[region] != NONE) {
                kept.add(sums[region].fit());
            }
        }
        for (int i = 0; i < regions.length; i++) {
            regions[i] = regions[i] == NONE ? NONE : renamed[regions[i]];
        }
        return new Regions(regions, kept);
    }

    private double distance(int point, FittedPlane plane) {
        return Math.abs(plane.distance(points.x(point), points.y(point), points.z(point)));
    }
}
