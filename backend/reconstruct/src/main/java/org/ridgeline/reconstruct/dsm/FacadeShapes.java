package org.ridgeline.reconstruct.dsm;

import java.util.SplittableRandom;
import org.ridgeline.model.planes.FittedPlane;
import org.ridgeline.model.raster.Raster;

/**
 * Finds upright planes by RANSAC, with coarser limits than roofs have. A raster has no points on a facade, so each jump
 * between two nodes gets a column of them midway, as dense as the nodes are. A column is held as one weighted point.
 */
final class FacadeShapes {
    /** A facade leans back by this much, 0.2°, so that it has an area when seen from above. */
    static final double LEAN = 0.0035;

    /** In metres. */
    private static final double LEAST_JUMP = 1.5;

    private static final double LEAST_LENGTH = 2.4;
    private static final double DISTANCE = 0.3;

    /** In cells. */
    private static final double SHORTEST = 4;

    private static final double STAIRCASE = 0.75;
    private static final int DRAWS = 6;

    /** The share of the columns around a seed that must agree. Foliage has jumps in every direction. */
    private static final double CONSENSUS = 0.7;

    private final Raster field;
    private final ShapeMap map;
    private final double distance;

    private final double shortest;
    private final int reach;

    /** Two for each node: the rise to the east, and to the north. 0 where that is no jump, or it has its shape. */
    private final float[] rises;

    private final boolean[] tried;
    private final IntList near = new IntList();
    private final IntList members = new IntList();
    private final SplittableRandom random = new SplittableRandom(1);

    /** The line under test, whose normal points from the high side to the low. */
    private double normalX;

    private double normalY;
    private double offset;

    private FacadeShapes(Raster field, double cellSize, ShapeMap map) {
        this.field = field;
        this.map = map;
        distance = Math.max(STAIRCASE, DISTANCE / cellSize);
        shortest = Math.max(SHORTEST, LEAST_LENGTH / cellSize);
        reach = (int) (shortest / 2);
        rises = new float[2 * field.values.length];
        tried = new boolean[rises.length];
        double least = Math.max(2, LEAST_JUMP / cellSize);
        for (int y = 0; y < field.rows; y++) {
            for (int x = 0; x < field.columns; x++) {
                for (int axis = 0; axis < 2; axis++) {
                    float rise = field.at(x + 1 - axis, y + axis) - field.at(x, y);
                    rises[2 * (y * field.columns + x) + axis] = Math.abs(rise) > least ? rise : 0;
                }
            }
        }
    }

    static void find(Raster field, double cellSize, ShapeMap map) {
        FacadeShapes shapes = new FacadeShapes(field, cellSize, map);
        for (int seed = 0; seed < shapes.rises.length; seed++) {
            if (shapes.rises[seed] != 0 && !shapes.tried[seed] && shapes.consensus(seed)) {
                shapes.grow(seed);
            }
        }
    }

    private boolean consensus(int seed) {
        gather(seed, reach);
        double all = 0;
        double[] facing = new double[2];
        for (int k = 0; k < near.size(); k++) {
            all += Math.abs(rises[near.get(k)]);
            facing[near.get(k) & 1] += rises[near.get(k)];
        }
        boolean oneSided = Math.abs(facing[0]) + Math.abs(facing[1]) > (2 * CONSENSUS - 1) * all;
        for (int draw = 0; draw < DRAWS && oneSided && near.size() >= SHORTEST; draw++) {
            int other = near.get(random.nextInt(near.size()));
            aim(x(other) - x(seed), y(other) - y(seed), x(seed), y(seed), facing);
            double agreeing = 0;
            members.clear();
            for (int k = 0; k < near.size(); k++) {
                if (fits(near.get(k))) {
                    agreeing += Math.abs(rises[near.get(k)]);
                    members.add(near.get(k));
                }
            }
            if (agreeing >= CONSENSUS * all && members.size() >= SHORTEST) {
                refit();
                return true;
            }
        }
        return false;
    }

    /** Collects the connected columns on the line, again and again while a refitted line has more. */
    private void grow(int seed) {
        for (int before = 0; ; before = members.size()) {
            members.clear();
            members.add(seed);
            tried[seed] = true;
            for (int head = 0; head < members.size(); head++) {
                gather(members.get(head), 1);
                for (int k = 0; k < near.size(); k++) {
                    if (!tried[near.get(k)] && fits(near.get(k))) {
                        tried[near.get(k)] = true;
                        members.add(near.get(k));
                    }
                }
            }
            double length = refit();
            if (members.size() <= before) {
                if (length >= shortest) {
                    accept();
                }
                return;
            }
            for (int k = 0; k < members.size(); k++) {
                tried[members.get(k)] = false;
            }
        }
    }

    private void accept() {
        double middle = 0;
        for (int k = 0; k < members.size(); k++) {
            middle += (field.values[members.get(k) / 2] + rises[members.get(k)] / 2.0) / members.size();
        }
        int shape = map.next();
        map.addPlane(new FittedPlane(offset * normalX, offset * normalY, middle, normalX, normalY, LEAN, 0));
        for (int k = 0; k < members.size(); k++) {
            int column = members.get(k);
            map.add(column / 2, shape);
            map.add(column / 2 + ((column & 1) == 0 ? 1 : field.columns), shape);
            rises[column] = 0;
        }
    }

    /** Fits the line to the members' points, and returns the length of a wall that they would cover evenly. */
    private double refit() {
        double weight = 0;
        double sx = 0;
        double sy = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double[] facing = new double[2];
        for (int k = 0; k < members.size(); k++) {
            int column = members.get(k);
            double points = Math.abs(rises[column]);
            facing[column & 1] += rises[column];
            weight += points;
            sx += points * x(column);
            sy += points * y(column);
            xx += points * x(column) * x(column);
            xy += points * x(column) * y(column);
            yy += points * y(column) * y(column);
        }
        xx -= sx * sx / weight;
        xy -= sx * sy / weight;
        yy -= sy * sy / weight;
        double angle = Math.atan2(2 * xy, xx - yy) / 2;
        aim(Math.cos(angle), Math.sin(angle), sx / weight, sy / weight, facing);
        return Math.sqrt(1 + 12 * (xx + yy) / weight);
    }

    private void aim(double alongX, double alongY, double x, double y, double[] facing) {
        double scale = Math.copySign(
                1 / Math.sqrt(alongX * alongX + alongY * alongY), alongX * facing[1] - alongY * facing[0]);
        normalX = alongY * scale;
        normalY = -alongX * scale;
        offset = normalX * x + normalY * y;
    }

    private boolean fits(int column) {
        return Math.abs(normalX * x(column) + normalY * y(column) - offset) < distance
                && Math.signum(rises[column]) * ((column & 1) == 0 ? normalX : normalY) < 0.05;
    }

    private void gather(int column, int radius) {
        near.clear();
        int x = column / 2 % field.columns;
        int y = column / 2 / field.columns;
        for (int row = Math.max(0, y - radius); row <= Math.min(field.rows - 1, y + radius); row++) {
            int end = 2 * (row * field.columns + Math.min(field.columns, x + radius + 1));
            for (int other = 2 * (row * field.columns + Math.max(0, x - radius)); other < end; other++) {
                if (rises[other] != 0) {
                    near.add(other);
                }
            }
        }
    }

    private double x(int column) {
        return (column >> 1) % field.columns + 0.5 * (1 - (column & 1));
    }

    private double y(int column) {
        int row = (column >> 1) / field.columns;
        return row + 0.5 * (column & 1);
    }
}
