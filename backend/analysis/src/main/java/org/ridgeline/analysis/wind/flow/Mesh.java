package org.ridgeline.analysis.wind.flow;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Cells that follow the terrain, and are cut by the buildings: each has the volume and the faces that are left open, so a wall
 * need not lie on the grid. One mesh serves all directions of the wind.
 */
public final class Mesh {
    public static final int BYTES_PER_CELL = 64;

    /** The equations leave out terms that grow with the slope's square. They matter from the first, and the second is the most. */
    private static final double STEEP = 0.3;

    private static final double STEEPEST = 0.5;

    public final Layout layout;
    final Lattice lattice;

    /** The open part of each cell in m³, and of the face before it in m². */
    final float[] volume;

    final float[][] area;

    /** A face's open area over the distance between its cells' centres. */
    final float[][] conductance;

    /** Turns the sum of conductance times difference over a cell's two faces into a gradient. */
    final float[][] gradientWeight;

    /** The crowns' drag coefficient times their leaf area in each cell, in m². */
    final float[] foliage;

    /** The ground's rise along x and y under each cell. */
    final float[][] slope;

    final boolean isFlat;

    /** The cells that touch the ground or a building. */
    final int[] wallCells;

    public Mesh(Layout layout, Site site) {
        this.layout = layout;
        lattice = layout.lattice();
        Carving carving = new Carving(layout, lattice, site);
        volume = carving.volume;
        area = carving.area;
        foliage = carving.foliage;
        slope = new float[][] {slopeAlong(0, carving.ground), slopeAlong(1, carving.ground)};
        isFlat = IntStream.range(0, lattice.size).allMatch(cell -> slope[0][cell] == 0 && slope[1][cell] == 0);
        conductance = lattice.fields();
        gradientWeight = lattice.fields();
        for (int axis = 0; axis < 3; axis++) {
            measure(axis);
        }
        wallCells = Arrays.stream(lattice.columns)
                .flatMap(column -> IntStream.rangeClosed(column + 1, column + lattice.z.count))
                .filter(cell -> volume[cell] > 0 && wallArea(cell) > 1e-3 * area[2][cell + 1] + 1e-3)
                .toArray();
    }

    private void measure(int axis) {
        Axis row = lattice.axis(axis);
        int stride = lattice.strides[axis];
        float[] faces = area[axis];
        for (int column : lattice.columns) {
            int first = lattice.along(axis, column);
            for (int k = 1; k <= lattice.z.count; k++) {
                int cell = column + k;
                int i = axis == 2 ? k : first;
                double half = row.width(i) / 2;
                conductance[axis][cell] = (float) (faces[cell] / row.step(i));
                conductance[axis][cell + stride] = (float) (faces[cell + stride] / row.step(i + 1));
                gradientWeight[axis][cell] = volume[cell] == 0
                        ? 0
                        : (float) (half / Math.max(volume[cell], half * (faces[cell] + faces[cell + stride])));
            }
        }
    }

    /** Fills each column with its slope. A boundary column has that of the nearest one inside. */
    private float[] slopeAlong(int axis, double[] ground) {
        float[] slopes = lattice.field();
        Axis row = lattice.axis(axis);
        int stride = lattice.strides[axis];
        int height = lattice.strides[1];
        for (int column = 0; column < lattice.size; column += height) {
            int inside = lattice.cell(
                    Math.max(1, Math.min(lattice.x.count, lattice.along(0, column))),
                    Math.max(1, Math.min(lattice.y.count, lattice.along(1, column))),
                    0);
            int at = lattice.along(axis, inside);
            int before = at > 1 ? 1 : 0;
            int after = at < row.count ? 1 : 0;
            double rise = ground[(inside + after * stride) / height] - ground[(inside - before * stride) / height];
            double run = row.centre(at + after) - row.centre(at - before);
            Arrays.fill(slopes, column, column + height, (float) Math.max(-STEEPEST, Math.min(STEEPEST, rise / run)));
        }
        return slopes;
    }

    /** What a cell's open faces leave of a closed surface. */
    double wallArea(int cell) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double difference = area[axis][cell + lattice.strides[axis]] - area[axis][cell];
            sum += difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** A cell's volume before it was cut. */
    double wholeVolume(int cell) {
        return lattice.x.width(lattice.along(0, cell))
                * lattice.y.width(lattice.along(1, cell))
                * lattice.z.width(lattice.along(2, cell));
    }

    /** Whether a cell lies over the layout's box. */
    boolean isInBox(int cell) {
        return Math.abs(lattice.x.centre(lattice.along(0, cell))) <= layout.halfLength()
                && Math.abs(lattice.y.centre(lattice.along(1, cell))) <= layout.halfWidth();
    }

    /** Whether a place of the city lies on the mesh. */
    public boolean holds(double x, double y) {
        double[] place = layout.toMesh(x, y);
        return Math.abs(place[0]) < lattice.x.end(lattice.x.count)
                && Math.abs(place[1]) < lattice.y.end(lattice.y.count);
    }

    /** The share of the layout's box that is steeper than the equations hold for. */
    public double steepShare() {
        return Arrays.stream(lattice.columns)
                .filter(this::isInBox)
                .map(column -> Math.hypot(slope[0][column], slope[1][column]) > STEEP ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** A value of 0 for each cell. */
    public float[] field() {
        return lattice.field();
    }

    /** How to read fields at a place, so high above the ground. */
    public Probe probe(double x, double y, double height) {
        double[] place = layout.toMesh(x, y);
        return new Probe(this, place[0], place[1], height);
    }
}
