package org.ridgeline.reconstruct.faces;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.cut.Expansion;
import org.ridgeline.model.roof.Arrangement;

/** Gives each cell the plane of a segment, by graph cut. Each label expands once: a second sweep fits no better. */
final class CellLabeller {
    /** A segment competes for cells up to these metres from its points. */
    private static final double REACH = 3;

    private CellLabeller() {}

    /** @param segments the last must be level and above the ground: cells that no other can roof get it */
    static int[] label(Arrangement cells, List<Segment> segments, CellCosts costs) {
        int[] labels = new int[cells.cellCount()];
        Arrays.fill(labels, segments.size() - 1);
        int[][] within = new int[segments.size()][];
        int[] candidates = new int[cells.cellCount()];
        for (int label = 0; label < within.length; label++) {
            within[label] = cellsNear(cells, segments.get(label).box(), candidates);
            for (int cell : within[label]) {
                labels[cell] = costs.node(cell, label) < costs.node(cell, labels[cell]) ? label : labels[cell];
            }
        }
        Expansion expansion = new Expansion(cells.cellCount(), costs.ends());
        for (int label = 0; label < within.length; label++) {
            int count = 0;
            for (int cell : within[label]) {
                if (labels[cell] != label
                        && costs.node(cell, label) - costs.node(cell, labels[cell]) < costs.dearestBorder(cell)) {
                    candidates[count++] = cell;
                }
            }
            expansion.expand(label, candidates, count, labels, costs);
        }
        return labels;
    }

    /** The labels that a method has chosen, except where their planes would reach the ground. */
    static int[] follow(Faces.Roofing roofing, Arrangement cells, List<Segment> segments, CellCosts costs) {
        int[] labels = new int[cells.cellCount()];
        for (int cell = 0; cell < labels.length; cell++) {
            if (cells.isInside(cell)) {
                int chosen = roofing.segmentAt(cells.centreX(cell), cells.centreY(cell));
                labels[cell] = costs.node(cell, chosen) < CellCosts.FORBIDDEN ? chosen : segments.size() - 1;
            }
        }
        return labels;
    }

    private static int[] cellsNear(Arrangement cells, Envelope box, int[] scratch) {
        int count = 0;
        for (int cell = 0; cell < cells.cellCount(); cell++) {
            double reach = REACH + cells.radius(cell);
            if (cells.isInside(cell)
                    && cells.centreX(cell) > box.getMinX() - reach
                    && cells.centreX(cell) < box.getMaxX() + reach
                    && cells.centreY(cell) > box.getMinY() - reach
                    && cells.centreY(cell) < box.getMaxY() + reach) {
                scratch[count++] = cell;
            }
        }
        return Arrays.copyOf(scratch, count);
    }
}
