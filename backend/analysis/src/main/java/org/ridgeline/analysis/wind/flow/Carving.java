package org.ridgeline.analysis.wind.flow;

import java.util.Arrays;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Tree;

/** Cuts a site out of a lattice, by probing each column at a few places. */
final class Carving {
    /** Along each side of a column. */
    private static final int PROBES = 4;

    /** A cell with less than this share open is closed: such a sliver only unsettles the solver. */
    private static final double LEAST_OPEN = 0.2;

    private static final double DRAG_OF_LEAVES = 0.2;

    /** The outermost columns stay empty, so that the wind enters undisturbed. */
    private static final int CLEAR = 2;

    final float[] volume;
    final float[][] area;
    final float[] foliage;
    final double[] ground;

    private final Layout layout;
    private final Lattice lattice;

    /** For each column and probe: from and to which height above the ground it is solid. */
    private final float[] bottoms;

    private final float[] tops;

    Carving(Layout layout, Lattice lattice, Site site) {
        this.layout = layout;
        this.lattice = lattice;
        volume = lattice.field();
        area = lattice.fields();
        foliage = lattice.field();
        ground = new double[lattice.size / lattice.strides[1]];
        bottoms = new float[ground.length * PROBES * PROBES];
        tops = new float[bottoms.length];
        for (int column : lattice.columns) {
            Workers.stopIfCancelled();
            probe(site, column);
        }
        Arrays.stream(lattice.columns).forEach(this::cutCells);
        for (int column : lattice.columns) {
            for (int axis = 0; axis < 2; axis++) {
                cutSides(axis, column);
                if (lattice.along(axis, column) == lattice.axis(axis).count) {
                    cutSides(axis, column + lattice.strides[axis]);
                }
            }
        }
        site.crowns().forEach(this::plant);
    }

    private int firstProbe(int column) {
        return column / lattice.strides[1] * PROBES * PROBES;
    }

    private void probe(Site site, int column) {
        int i = lattice.along(0, column);
        int j = lattice.along(1, column);
        double[] middle = layout.toCity(lattice.x.centre(i), lattice.y.centre(j));
        double base = site.groundAt(middle[0], middle[1]);
        ground[column / lattice.strides[1]] = base;
        if (Math.min(i, j) <= CLEAR || i > lattice.x.count - CLEAR || j > lattice.y.count - CLEAR) {
            return;
        }
        double[] span = new double[2];
        for (int probe = 0; probe < PROBES * PROBES; probe++) {
            int row = probe / PROBES;
            double[] place = layout.toCity(
                    lattice.x.start(i) + lattice.x.width(i) * (row + 0.5) / PROBES,
                    lattice.y.start(j) + lattice.y.width(j) * (probe % PROBES + 0.5) / PROBES);
            if (site.isBuiltAt(place[0], place[1], span)) {
                bottoms[firstProbe(column) + probe] = (float) (span[0] - base);
                tops[firstProbe(column) + probe] = (float) (span[1] - base);
            }
        }
    }

    /** How much of a layer's height is open at a probe. */
    private double open(int probe, double from, double to) {
        return to - from - Math.max(0, Math.min(to, tops[probe]) - Math.max(from, bottoms[probe]));
    }

    private void cutCells(int column) {
        double share = lattice.x.width(lattice.along(0, column))
                * lattice.y.width(lattice.along(1, column))
                / (PROBES * PROBES);
        int first = firstProbe(column);
        for (int k = 1; k <= lattice.z.count; k++) {
            double from = lattice.z.start(k);
            double to = lattice.z.end(k);
            double heights = 0;
            int through = 0;
            for (int probe = first; probe < first + PROBES * PROBES; probe++) {
                heights += open(probe, from, to);
                through += from < bottoms[probe] || from >= tops[probe] ? 1 : 0;
            }
            int cell = column + k;
            volume[cell] = heights < LEAST_OPEN * PROBES * PROBES * (to - from) ? 0 : (float) (heights * share);
            area[2][cell] = volume[cell] > 0 && volume[cell - 1] > 0 ? (float) (through * share) : 0;
        }
        area[2][column + lattice.z.count + 1] =
                volume[column + lattice.z.count] > 0 ? (float) (PROBES * PROBES * share) : 0;
    }

    /** The faces before a column: open where the probes on both sides are. */
    private void cutSides(int axis, int column) {
        int stride = lattice.strides[axis];
        int at = lattice.along(axis, column);
        boolean boundary = at == 1 || at > lattice.axis(axis).count;
        double share = lattice.axis(1 - axis).width(lattice.along(1 - axis, column)) / PROBES;
        int inward = axis == 0 ? PROBES : 1;
        int sideways = PROBES / inward;
        int after = firstProbe(column);
        int before = firstProbe(column - stride) + (PROBES - 1) * inward;
        for (int k = 1; k <= lattice.z.count; k++) {
            if (boundary || (volume[column + k] > 0 && volume[column + k - stride] > 0)) {
                double from = lattice.z.start(k);
                double to = lattice.z.end(k);
                double heights = 0;
                for (int n = 0; n < PROBES; n++) {
                    heights += Math.min(open(after + n * sideways, from, to), open(before + n * sideways, from, to));
                }
                area[axis][column + k] = (float) (heights * share);
            }
        }
    }

    /** Shares a crown's leaves among the cells, as upright strips of it, so that a small tree counts in a wide cell too. */
    private void plant(Site.Crown crown) {
        Tree tree = crown.tree();
        double[] middle = layout.toMesh(tree.x(), tree.y());
        int strips = (int) Math.ceil(2 * tree.radius() / layout.cell()) * 2 + 2;
        double side = 2 * tree.radius() / strips;
        for (int strip = 0; strip < strips * strips; strip++) {
            int row = strip / strips;
            double dx = (row + 0.5) * side - tree.radius();
            double dy = (strip % strips + 0.5) * side - tree.radius();
            double rest = 1 - (dx * dx + dy * dy) / (tree.radius() * tree.radius());
            int i = lattice.x.cellAt(middle[0] + dx);
            int j = lattice.y.cellAt(middle[1] + dy);
            if (rest > 0 && Math.min(i, j) > 1 && i < lattice.x.count && j < lattice.y.count) {
                double half = Math.sqrt(rest) * (tree.height() - tree.trunk()) / 2;
                double from = (tree.height() + tree.trunk()) / 2 - half;
                double to = from + 2 * half;
                for (int k = lattice.z.cellAt(from); k <= lattice.z.cellAt(to); k++) {
                    double height = Math.max(0, Math.min(to, lattice.z.end(k)) - Math.max(from, lattice.z.start(k)));
                    foliage[lattice.cell(i, j, k)] +=
                            (float) (DRAG_OF_LEAVES * crown.leafArea() * side * side * height);
                }
            }
        }
    }
}
