package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;

/**
 * Draws buildings as typical of their class. Where free-standing houses are too small and too close to be shown one by
 * one, fewer of them stand for the row; sheds that are too small go with the building next to them.
 */
final class Classification {
    /** In legible sizes: how far a shed may be from the building that stands for it. */
    private static final double SHED_REACH = 4;

    private Classification() {}

    static List<Figure> apply(List<Figure> figures, Scale scale, Predicate<Figure> staysApart) {
        double legible = scale.legibleSize();
        double pitch = legible + scale.minimumGap();
        List<Figure> kept = new ArrayList<>();
        List<Figure> small = new ArrayList<>();
        for (Figure figure : figures) {
            if (!staysApart.test(figure)) {
                figure.redraw(Figure.Style.TYPICAL, figure.outline());
                figure.note(Operator.CLASSIFY);
            }
            (figure.isAlone() && !staysApart.test(figure) && figure.area() < legible * legible ? small : kept)
                    .add(figure);
        }
        Neighbours all = new Neighbours();
        kept.forEach(all::add);
        Neighbours houses = new Neighbours();
        // Going along the rows, and not by size, spaces the houses that remain evenly.
        small.sort(Comparator.comparing(Classification::isShed).thenComparing(Classification::centre));
        for (Figure figure : small) {
            Coordinate centre = centre(figure);
            List<Figure> near = isShed(figure)
                    ? all.within(figure.outline(), SHED_REACH * legible, figure::standsLike)
                    : houses.within(
                            figure.outline(),
                            pitch,
                            other -> figure.standsLike(other) && centre(other).distance(centre) < pitch);
            if (near.isEmpty()) {
                kept.add(figure);
                all.add(figure);
                houses.add(figure);
            } else {
                Neighbours.nearest(near, figure.outline()).absorb(figure);
            }
        }
        return kept;
    }

    private static boolean isShed(Figure figure) {
        return figure.leader().use() == Use.OUTBUILDING;
    }

    private static Coordinate centre(Figure figure) {
        return figure.outline().getEnvelopeInternal().centre();
    }
}
