package org.ridgeline.reconstruct.insar;

import java.util.List;
import org.locationtech.jts.geom.LineSegment;

/** What one aspect shows of buildings, in slant range. Lines have x for the column and y for the row, and run down. */
final class Primitives {
    /** In units of open ground's power. */
    private static final double STRONG = 4;

    /** The least ratio of power across an edge. */
    private static final double CONTRAST = 2.2;

    /** In metres above the terrain. */
    private static final double ELEVATED = 1.8;

    final View view;
    final List<LineSegment> strongLines;
    final List<LineSegment> nearShadowEdges;
    final List<LineSegment> farShadowEdges;
    final List<LineSegment> otherEdges;
    final boolean[] dark;
    /** The elevated regions, without specks. */
    final boolean[] elevated;

    Primitives(View view) {
        this.view = view;
        int columns = view.track.columns();
        float[] power = view.image.despeckled;
        double darkness = Math.sqrt(view.image.noise + 0.02);
        boolean[] dim = new boolean[power.length];
        boolean[] high = new boolean[power.length];
        for (int i = 0; i < power.length; i++) {
            dim[i] = power[i] < darkness;
            high[i] = view.aboveGround(i) > ELEVATED;
        }
        dark = byMajority(dim, columns);
        elevated = byMajority(high, columns);

        boolean[] strong = new boolean[power.length];
        boolean[] near = new boolean[power.length];
        boolean[] far = new boolean[power.length];
        for (int i = 0; i < power.length; i++) {
            if (i % columns > 0 && i % columns < columns - 1) {
                near[i] = dark[i] && !dark[i - 1];
                far[i] = dark[i] && !dark[i + 1];
                // A bright band is thinned to its crest, which is the double bounce where there is one.
                strong[i] = power[i] > STRONG && isCrest(power, i, columns);
            }
        }
        otherEdges = Lines.of(edges(power, columns), columns);
        strongLines = Lines.of(strong, columns);
        nearShadowEdges = Lines.of(near, columns);
        farShadowEdges = Lines.of(far, columns);
    }

    private static boolean isCrest(float[] power, int at, int columns) {
        int column = at % columns;
        for (int d = Math.max(-3, -column); d <= Math.min(3, columns - 1 - column); d++) {
            if (power[at + d] > power[at]) {
                return false;
            }
        }
        return true;
    }

    private static boolean[] byMajority(boolean[] marks, int columns) {
        float[] ones = new float[marks.length];
        for (int i = 0; i < ones.length; i++) {
            ones[i] = marks[i] ? 1 : 0;
        }
        float[] counts = Filters.boxSum(ones, columns, 1);
        boolean[] kept = new boolean[marks.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = counts[i] >= (marks[i] ? 4 : 6);
        }
        return kept;
    }

    /**
     * Canny's thinning on the ratio of power, which speckle leaves alike in dark and bright places. Only edges that run
     * in range are left over for it: those across it are the strong lines and the shadows' borders.
     */
    private static boolean[] edges(float[] power, int columns) {
        float[] ratio = new float[power.length];
        for (int i = columns + 1; i < power.length - columns - 1; i++) {
            float along = ratio(power, i, columns, 1);
            ratio[i] = along > ratio(power, i, 1, columns) ? along : 0;
        }
        boolean[] edges = new boolean[power.length];
        for (int i = columns; i < power.length - columns; i++) {
            edges[i] = ratio[i] > CONTRAST && ratio[i] > ratio[i - columns] && ratio[i] >= ratio[i + columns];
        }
        return edges;
    }

    private static float ratio(float[] power, int at, int step, int aside) {
        float before = power[at - step - aside] + power[at - step] + power[at - step + aside];
        float after = power[at + step - aside] + power[at + step] + power[at + step + aside];
        return Math.max(before / after, after / before);
    }
}
