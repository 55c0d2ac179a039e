package org.ridgeline.survey.terrain;

import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.raster.Raster;

/** Finds roofs too wide for any opening, on the coarsest level: wide smooth patches that mostly end in a drop. */
final class LargeRoofs {
    /** In metres. */
    static final double CELL = PointStore.COARSE;
    /** So many metres around an area are looked at. */
    static final double HALO = 256;

    /** Neighbouring cells join within these metres, and drop by more than those. */
    private static final double SMOOTH = 1;

    private static final double DROP = 3.5;
    /** The share of a patch's border that must drop. */
    private static final double DROPPING = 0.6;
    /** Cells, and cells per cell of border; an embankment is long, but narrow. */
    private static final int SMALLEST = 150;

    private static final double NARROWEST = 2;

    /** A patch of so few cells is an outlier or a chimney, and no neighbour. */
    private static final int STRAY = 3;

    private LargeRoofs() {}

    /** Empties the cells of {@code fine} that lie on such a roof in {@code coarse}. */
    static void remove(Raster coarse, Raster fine) {
        float[] values = coarse.values;
        DisjointSets patches = new DisjointSets(values.length);
        for (int link = 0; link < 2 * values.length; link++) {
            int other = neighbour(coarse, link);
            if (other >= 0 && Math.abs(values[link / 2] - values[other]) < SMOOTH) {
                patches.join(link / 2, other);
            }
        }
        int[] sizes = new int[values.length];
        for (int at = 0; at < values.length; at++) {
            sizes[patches.find(at)] += Float.isNaN(values[at]) ? 0 : 1;
        }
        int[] borders = new int[values.length];
        int[] drops = new int[values.length];
        for (int link = 0; link < 2 * values.length; link++) {
            int own = patches.find(link / 2);
            int other = neighbour(coarse, link);
            if (other >= 0 && patches.find(other) != own && Math.min(sizes[own], sizes[patches.find(other)]) > STRAY) {
                borders[own]++;
                borders[patches.find(other)]++;
                drops[own] += values[link / 2] - values[other] > DROP ? 1 : 0;
                drops[patches.find(other)] += values[other] - values[link / 2] > DROP ? 1 : 0;
            }
        }
        for (int at = 0; at < fine.values.length; at++) {
            int cell = coarse.indexOf(fine.centreX(at % fine.columns), fine.centreY(at / fine.columns));
            int patch = patches.find(cell);
            if (sizes[patch] >= SMALLEST
                    && drops[patch] > DROPPING * borders[patch]
                    && drops[patch] > Math.sqrt(sizes[patch])
                    && sizes[patch] > NARROWEST * borders[patch]) {
                fine.values[at] = Float.NaN;
            }
        }
    }

    /** Each cell has two links: to the east and to the north. */
    private static int neighbour(Raster raster, int link) {
        int at = link / 2;
        int other = link % 2 == 0 ? (at % raster.columns == raster.columns - 1 ? -1 : at + 1) : at + raster.columns;
        return other < raster.values.length ? other : -1;
    }
}
