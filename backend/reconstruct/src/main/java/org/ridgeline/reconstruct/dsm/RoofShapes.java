package org.ridgeline.reconstruct.dsm;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.planes.Moments;
import org.ridgeline.model.raster.Raster;

/**
 * Finds the planes of roofs and of the ground by RANSAC. As with Schnabel, Wahl and Klein, samples are drawn close
 * together, and a shape is the connected part of a plane's consensus. The grid stands in for a search for neighbours.
 */
final class RoofShapes {
    /** How far a node may lie from its plane, in metres. */
    private static final double DISTANCE = 0.25;

    /** In square metres. */
    private static final double LEAST_AREA = 8;

    private static final int FEWEST_NODES = 25;
    private static final int DRAWS = 8;

    /** Samples come from a lattice of 5 by 5 nodes, of which this many must agree. */
    private static final int CONSENSUS = 22;

    private static final double STEEPEST = Math.cos(Math.toRadians(65));

    private final Raster field;
    private final ShapeMap map;
    private final double distance;
    private final int fewest;
    private final int stride;
    private final int[] labels;
    private final boolean[] tried;
    private final int[] queue;
    private final Moments moments = new Moments();
    private final SplittableRandom random = new SplittableRandom(1);

    private RoofShapes(Raster field, double cellSize, ShapeMap map) {
        this.field = field;
        this.map = map;
        distance = DISTANCE / cellSize;
        fewest = (int) Math.max(FEWEST_NODES, LEAST_AREA / (cellSize * cellSize));
        stride = (int) Math.max(1, 0.4 / cellSize);
        labels = new int[field.values.length];
        tried = new boolean[labels.length];
        queue = new int[labels.length];
    }

    static void find(Raster field, double cellSize, ShapeMap map) {
        RoofShapes shapes = new RoofShapes(field, cellSize, map);
        int margin = 2 * shapes.stride;
        for (int y = margin; y < field.rows - margin; y += margin) {
            for (int x = margin; x < field.columns - margin; x += margin) {
                int seed = y * field.columns + x;
                FittedPlane plane = shapes.labels[seed] == 0 && !shapes.tried[seed] ? shapes.consensus(x, y) : null;
                if (plane != null) {
                    shapes.grow(seed, plane);
                }
            }
        }
        shapes.spread();
    }

    private @Nullable FittedPlane consensus(int x, int y) {
        float z = field.at(x, y);
        for (int draw = 0; draw < DRAWS && !Float.isNaN(z); draw++) {
            int ax = stride * random.nextInt(-2, 3);
            int ay = stride * random.nextInt(-2, 3);
            int bx = stride * random.nextInt(-2, 3);
            int by = stride * random.nextInt(-2, 3);
            double area = (double) ax * by - (double) ay * bx;
            double az = field.at(x + ax, y + ay) - z;
            double bz = field.at(x + bx, y + by) - z;
            if (area != 0 && agree(x, y, (az * by - bz * ay) / area, (bz * ax - az * bx) / area)) {
                FittedPlane plane = moments.fit();
                return plane.nz() > STEEPEST ? plane : null;
            }
        }
        return null;
    }

    /** Leaves the agreeing nodes in the moments. */
    private boolean agree(int x, int y, double slopeX, double slopeY) {
        moments.clear();
        for (int k = 0; k < 25 && k - moments.count() <= 25 - CONSENSUS; k++) {
            int dx = stride * (k % 5 - 2);
            int dy = stride * (k / 5 - 2);
            int node = (y + dy) * field.columns + x + dx;
            if (labels[node] == 0
                    && Math.abs(field.values[node] - field.at(x, y) - slopeX * dx - slopeY * dy) < distance) {
                moments.add(x + dx, y + dy, field.values[node]);
            }
        }
        return moments.count() >= CONSENSUS;
    }

    private void grow(int seed, FittedPlane start) {
        FittedPlane plane = start;
        int shape = map.next();
        int size = 0;
        int nextFit = 2 * fewest;
        moments.clear();
        labels[seed] = shape;
        queue[size++] = seed;
        for (int head = 0; head < size; head++) {
            int x = queue[head] % field.columns;
            int y = queue[head] / field.columns;
            moments.add(x, y, field.values[queue[head]]);
            for (int side = 0; side < 4; side++) {
                int u = side < 2 ? x + 2 * side - 1 : x;
                int v = side < 2 ? y : y + 2 * side - 5;
                if (Math.abs(plane.distance(u, v, field.at(u, v))) < distance && labels[v * field.columns + u] == 0) {
                    labels[v * field.columns + u] = shape;
                    queue[size++] = v * field.columns + u;
                }
            }
            if (head == nextFit) {
                plane = moments.fit();
                nextFit += nextFit / 2;
            }
        }
        if (size >= fewest) {
            map.addPlane(moments.fit());
            return;
        }
        for (int i = 0; i < size; i++) {
            labels[queue[i]] = 0;
            tried[queue[i]] = true;
        }
    }

    /** A node also takes the shape of a neighbour whose plane it is near, so that shapes overlap where they meet. */
    private void spread() {
        for (int y = 0; y < field.rows; y++) {
            for (int x = 0; x < field.columns; x++) {
                int node = y * field.columns + x;
                map.add(node, labels[node]);
                for (int side = 0; side < 4; side++) {
                    int u = side < 2 ? x + 2 * side - 1 : x;
                    int v = side < 2 ? y : y + 2 * side - 5;
                    int other = Float.isNaN(field.at(u, v)) ? 0 : labels[v * field.columns + u];
                    if (other > labels[node]
                            && Math.abs(map.plane(other).distance(x, y, field.values[node])) < 2 * distance) {
                        map.add(node, other);
                    }
                }
            }
        }
    }
}
