package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Figures by place. A figure must not move while it is in here. */
final class Neighbours {
    private final Quadtree index = new Quadtree();

    void add(Figure figure) {
        index.insert(figure.outline().getEnvelopeInternal(), figure);
    }

    /** Those that pass a test and come within a distance of an outline, by their leaders' ids. */
    List<Figure> within(Geometry outline, double distance, Predicate<Figure> test) {
        Envelope around = outline.getEnvelopeInternal();
        around.expandBy(distance);
        List<Figure> found = new ArrayList<>();
        index.query(around, item -> {
            Figure other = (Figure) item;
            if (around.intersects(other.outline().getEnvelopeInternal())
                    && test.test(other)
                    && other.outline().isWithinDistance(outline, distance)) {
                found.add(other);
            }
        });
        found.sort(Comparator.comparing(figure -> figure.leader().id()));
        return found;
    }

    static Figure nearest(List<Figure> figures, Geometry to) {
        return Collections.min(
                figures, Comparator.comparingDouble(figure -> figure.outline().distance(to)));
    }
}
