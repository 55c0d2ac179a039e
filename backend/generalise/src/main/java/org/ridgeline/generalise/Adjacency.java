package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.geometry.DisjointSets;

/**
 * Which figures adjoin.
 *
 * @param pairs of indices into the figures, the lower first
 */
record Adjacency(List<Figure> figures, List<int[]> pairs) {
    /** Finds the pairs that are at most {@code gap} apart with no barrier between them, and gives each figure the number of its block. */
    static Adjacency of(List<Figure> figures, double gap, Barriers barriers) {
        STRtree index = new STRtree();
        for (int i = 0; i < figures.size(); i++) {
            index.insert(figures.get(i).outline().getEnvelopeInternal(), i);
        }
        List<int[]> pairs = new ArrayList<>();
        DisjointSets blocks = new DisjointSets(figures.size());
        for (int i = 0; i < figures.size(); i++) {
            Geometry outline = figures.get(i).outline();
            Envelope around = outline.getEnvelopeInternal();
            around.expandBy(gap);
            for (Object found : index.query(around)) {
                int other = (Integer) found;
                if (other > i
                        && outline.isWithinDistance(figures.get(other).outline(), gap)
                        && !barriers.parts(outline, figures.get(other).outline())) {
                    pairs.add(new int[] {i, other});
                    blocks.join(i, other);
                }
            }
        }
        pairs.sort(Comparator.<int[]>comparingInt(pair -> pair[1]).thenComparingInt(pair -> pair[0]));
        for (int i = 0; i < figures.size(); i++) {
            figures.get(i).setBlock(blocks.find(i), false);
        }
        return new Adjacency(figures, pairs);
    }

    /** Tells each figure whether it is the only one left of its block. */
    static void markLoners(List<Figure> figures) {
        Map<Integer, Integer> sizes = new HashMap<>();
        figures.forEach(figure -> sizes.merge(figure.block(), 1, Integer::sum));
        figures.forEach(figure -> figure.setBlock(figure.block(), sizes.getOrDefault(figure.block(), 1) == 1));
    }
}
