package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.geometry.Rings;

/**
 * Merges buildings that adjoin: into terraces of like height, and at small scales into whole blocks around their
 * courtyards. It never reaches across a street.
 */
final class Aggregation {
    /** In distances: how much the roofs of one terrace may differ in height. */
    private static final double TERRACE_HEIGHTS = 1.5;
    /** A terrace fills at least this share of the rectangle around it. */
    private static final double TERRACE_FILL = 0.65;
    /** In legible squares: the size of an annex, which joins its neighbour whatever its height. */
    private static final double ANNEX = 2;
    /** In legible squares: a courtyard that is smaller is filled. */
    private static final double COURTYARD = 1;

    private static final class Terrace {
        final List<Figure> figures = new ArrayList<>();
        Rectangle box;
        double area;
        double lowest;
        double highest;

        Terrace(Figure figure) {
            figures.add(figure);
            box = Rectangle.around(figure.outline());
            area = figure.area();
            lowest = figure.leader().level();
            highest = lowest;
        }
    }

    private final Scale scale;
    private final double gap;

    /** It closes gaps up to {@code gap} metres wide. */
    Aggregation(Scale scale, double gap) {
        this.gap = gap;
        this.scale = scale;
    }

    /** The figures that remain. Those that {@code staysApart} names are merged with none. */
    List<Figure> apply(Adjacency adjacency, Predicate<Figure> staysApart) {
        List<Figure> figures = adjacency.figures();
        List<Terrace> terraces = figures.stream().map(Terrace::new).toList();
        DisjointSets sets = new DisjointSets(figures.size());
        for (int[] pair : adjacency.pairs()) {
            Figure a = figures.get(pair[0]);
            Figure b = figures.get(pair[1]);
            int first = Math.min(sets.find(pair[0]), sets.find(pair[1]));
            int second = Math.max(sets.find(pair[0]), sets.find(pair[1]));
            if (first != second
                    && !staysApart.test(a)
                    && !staysApart.test(b)
                    && a.standsLike(b)
                    && join(terraces.get(first), terraces.get(second))) {
                sets.join(first, second);
            }
        }
        return IntStream.range(0, figures.size())
                .filter(i -> sets.find(i) == i)
                .mapToObj(i -> merged(terraces.get(i).figures))
                .toList();
    }

    private boolean join(Terrace into, Terrace other) {
        if (!scale.showsBlocks()) {
            Terrace larger = into.area >= other.area ? into : other;
            List<Coordinate> corners = new ArrayList<>(into.box.corners());
            corners.addAll(other.box.corners());
            Rectangle box = Rectangle.around(corners, larger.box.angle());
            boolean annex = Math.min(into.area, other.area) < ANNEX * scale.legibleSize() * scale.legibleSize();
            double lowest = annex ? larger.lowest : Math.min(into.lowest, other.lowest);
            double highest = annex ? larger.highest : Math.max(into.highest, other.highest);
            if (!annex
                    && (highest - lowest > TERRACE_HEIGHTS * scale.distance()
                            || into.area + other.area < TERRACE_FILL * box.area())) {
                return false;
            }
            into.box = box;
            into.lowest = lowest;
            into.highest = highest;
        }
        into.area += other.area;
        into.figures.addAll(other.figures);
        return true;
    }

    private Figure merged(List<Figure> figures) {
        Figure leader = figures.get(0);
        if (figures.size() > 1) {
            // A hair more than the gap, or two walls exactly that far apart would just fail to meet.
            Geometry closed =
                    Outlines.closed(figures.stream().map(Figure::outline).toList(), gap + 0.02);
            leader.note(Operator.AGGREGATE);
            figures.subList(1, figures.size()).forEach(leader::absorb);
            List<Polygon> pieces =
                    Outlines.pieces(closed).stream().map(this::withCourtyards).toList();
            leader.redraw(Figure.Style.BLOCK, pieces.isEmpty() ? leader.outline() : Outlines.of(pieces));
        }
        return leader;
    }

    private Polygon withCourtyards(Polygon piece) {
        double least = COURTYARD * scale.legibleSize() * scale.legibleSize();
        LinearRing[] courtyards = IntStream.range(0, piece.getNumInteriorRing())
                .mapToObj(piece::getInteriorRingN)
                .filter(ring -> Area.ofRing(ring.getCoordinates()) >= least)
                .toArray(LinearRing[]::new);
        return Rings.FACTORY.createPolygon(piece.getExteriorRing(), courtyards);
    }
}
