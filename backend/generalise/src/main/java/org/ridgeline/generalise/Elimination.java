package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;

/** Removes what is left under the legible size: tiny yards, slivers, and small figures that a neighbour can stand for. */
final class Elimination {
    /** In legible sizes: the least mean width of a yard and of a piece. */
    private static final double NARROWEST = 0.4;

    /** In legible sizes: how far the neighbour may be. */
    private static final double REACH = 4;

    /** Enlargement reaches the legible size only to within rounding. */
    private static final double SLACK = 0.98;

    private final double legible;

    Elimination(Scale scale) {
        legible = scale.legibleSize();
    }

    /** The figures that remain. A small one without any neighbour is enlarged. */
    List<Figure> apply(List<Figure> figures) {
        List<Figure> kept = new ArrayList<>();
        List<Figure> small = new ArrayList<>();
        for (Figure figure : figures) {
            List<Polygon> pieces = Outlines.pieces(figure.outline()).stream()
                    .map(this::withLegibleYards)
                    .filter(this::isLegible)
                    .toList();
            if (figure.needsBuilding() || figure.isLandmark()) {
                kept.add(figure);
            } else if (pieces.isEmpty()) {
                small.add(figure);
            } else {
                // A filled yard may have held a piece of its own.
                figure.redraw(figure.style(), pieces.size() == 1 ? pieces.get(0) : Overlay.union(pieces));
                kept.add(figure);
            }
        }
        Neighbours standing = new Neighbours();
        kept.forEach(standing::add);
        for (Figure figure : small) {
            // A long, narrow building is seen by its length, so it is widened and not removed.
            List<Figure> near = figure.area() >= 2 * legible * legible
                    ? List.of()
                    : standing.within(figure.outline(), REACH * legible, figure::standsLike);
            if (near.isEmpty()) {
                Enlargement.widen(figure, legible);
                standing.add(figure);
                kept.add(figure);
            } else {
                Neighbours.nearest(near, figure.outline()).absorb(figure);
            }
        }
        return kept;
    }

    private boolean isLegible(Polygon piece) {
        // Twice the area over the perimeter is the width of a strip, and half the side of a square.
        return piece.getArea() >= SLACK * legible * legible
                && 2 * piece.getArea() / piece.getLength() >= NARROWEST * legible;
    }

    private Polygon withLegibleYards(Polygon piece) {
        return Rings.FACTORY.createPolygon(
                piece.getExteriorRing(),
                IntStream.range(0, piece.getNumInteriorRing())
                        .mapToObj(piece::getInteriorRingN)
                        .filter(ring -> isLegible(Rings.FACTORY.createPolygon(ring)))
                        .toArray(LinearRing[]::new));
    }
}
