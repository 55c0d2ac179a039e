package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.raster.Mask;
import org.ridgeline.model.raster.Raster;

/**
 * Draws buildings as the areas that they cover, at their mean height. The areas are traced on a raster that is anchored to
 * the coordinate system, so that they run on from one territory to the next. The tallest landmarks rise from them as symbols.
 */
final class BuiltUpAreas {
    /** In distances: the side of a cell, and of the squares in which a territory without a border is traced. */
    private static final double CELL = 1 / 6.0;

    private static final double SQUARE = 160;

    /** In distances: gaps twice as wide as this are closed, and buildings this far beyond a border count. */
    private static final double CLOSING = 0.51;

    static final double HALO = 2;

    /** In legible squares: a smaller area is left out if there is a larger one. */
    private static final double SMALLEST = 0.2;

    /** In legible squares: less open land within an area is filled. */
    private static final double SMALLEST_OPENING = 0.4;

    /** In distances: an area is divided by height down to the first size, and always down to the second. */
    private static final double SMALLEST_PART = 5;

    private static final double LARGEST_PART = 24;

    private static final int PARTS_AT_ONCE = 12;

    /** Two parts are alike if the taller is at most so many times as tall. */
    private static final double ALIKE = 1.3;

    /** In distances: of landmarks that stand closer, the tallest is drawn. Its symbol is at least that wide. */
    private static final double LANDMARK_SPACING = 2;

    private static final double SYMBOL = 0.35;

    /** What division asks of a building again and again. */
    private record Member(Sketch sketch, double x, double y, double area, double ground, double height) {
        static Member of(Sketch sketch) {
            Coordinate centre = centre(sketch);
            return new Member(
                    sketch,
                    centre.x,
                    centre.y,
                    sketch.outline().getArea(),
                    sketch.ground(),
                    sketch.level() - sketch.ground());
        }
    }

    private record Part(Envelope box, List<Member> members) {
        List<Sketch> sketches() {
            return members.stream().map(Member::sketch).toList();
        }
    }

    private record Piece(Polygon outline, Predicate<Coordinate> inside, List<Sketch> members) {}

    private final Scale scale;
    private final double distance;
    private final boolean symbolises;

    BuiltUpAreas(Scale scale, boolean symbolises) {
        this.scale = scale;
        this.symbolises = symbolises;
        distance = scale.distance();
    }

    List<Figure> apply(List<Sketch> sketches, Territory territory) {
        List<Figure> figures = new ArrayList<>(symbols(sketches));
        Set<String> symbolised =
                figures.stream().map(figure -> figure.leader().id()).collect(Collectors.toSet());
        Map<Boolean, List<Sketch>> beyond =
                territory.neighbours().stream().collect(Collectors.partitioningBy(Sketch::stands));
        sketches.stream().collect(Collectors.partitioningBy(Sketch::stands)).forEach((stands, own) -> {
            Map<Envelope, List<Sketch>> squares = territory.hasBorder() ? Map.of(territory.box(), own) : bySquare(own);
            STRtree all = new STRtree();
            if (squares.size() > 1) {
                own.forEach(sketch -> all.insert(sketch.outline().getEnvelopeInternal(), sketch));
            }
            squares.forEach((square, inside) -> {
                List<Sketch> members = inside.stream()
                        .filter(sketch -> !symbolised.contains(sketch.id()))
                        .toList();
                if (!members.isEmpty()) {
                    List<?> around = squares.size() > 1 ? all.query(grown(square, HALO)) : own;
                    Stream<Sketch> seen = Stream.concat(
                            around.stream().map(Sketch.class::cast),
                            Objects.requireNonNull(beyond.get(stands)).stream());
                    figures.addAll(
                            areas(square, members, seen.map(Sketch::outline).toList(), territory.cover()));
                }
            });
        });
        return figures;
    }

    private List<Figure> symbols(List<Sketch> sketches) {
        Neighbours placed = new Neighbours();
        List<Figure> symbols = new ArrayList<>();
        sketches.stream()
                .filter(sketch -> symbolises
                        && sketch.landmark() != null
                        && sketch.landmark().kind() != Landmark.Kind.HALL)
                .sorted(Comparator.comparingDouble((Sketch sketch) -> sketch.ground() - sketch.top())
                        .thenComparing(Sketch::id))
                .forEachOrdered(sketch -> {
                    if (placed.within(sketch.outline(), LANDMARK_SPACING * distance, other -> true)
                            .isEmpty()) {
                        Figure symbol = new Figure(sketch);
                        Symbolisation.apply(symbol);
                        Enlargement.stretch(symbol, SYMBOL * distance);
                        placed.add(symbol);
                        symbols.add(symbol);
                    }
                });
        return symbols;
    }

    private Map<Envelope, List<Sketch>> bySquare(List<Sketch> sketches) {
        double side = SQUARE * distance;
        return sketches.stream()
                .collect(Collectors.groupingBy(
                        sketch -> {
                            double west = side * Math.floor(centre(sketch).x / side);
                            double south = side * Math.floor(centre(sketch).y / side);
                            return new Envelope(west, west + side, south, south + side);
                        },
                        TreeMap::new,
                        Collectors.toList()));
    }

    private List<Figure> areas(Envelope square, List<Sketch> members, List<Geometry> footprints, GroundCover cover) {
        Envelope built = new Envelope();
        footprints.forEach(footprint -> built.expandToInclude(footprint.getEnvelopeInternal()));
        Envelope window = grown(built.intersection(grown(square, HALO)), 1);
        Geometry traced = Mask.under(new Raster(window, CELL * distance), footprints)
                .closed(CLOSING * distance)
                .grown(CELL * distance)
                .inverse()
                .parts(open -> open.length * CELL * CELL >= SMALLEST_OPENING)
                .inverse()
                .outline();
        Barriers barriers = new Barriers(cover, window, scale);
        List<Polygon> outlines = Overlay.polygons(Overlay.clip(traced, square)).stream()
                .flatMap(outline -> Overlay.polygons(barriers.cut(outline)).stream())
                .toList();
        double largest = outlines.stream().mapToDouble(Polygon::getArea).max().orElse(0);
        List<Piece> pieces = outlines.stream()
                .filter(outline -> outline.getArea() >= Math.min(largest, SMALLEST * distance * distance))
                .map(outline -> new Piece(outline, Overlay.holder(outline), new ArrayList<>()))
                .toList();
        if (pieces.isEmpty()) {
            return List.of(figure(members, members.get(0).outline()));
        }
        List<Sketch> left = assign(members, pieces);
        List<Figure> figures = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Part> parts = divide(new Part(
                    piece.outline.getEnvelopeInternal(),
                    piece.members.stream().map(Member::of).toList()));
            cut(piece.outline, parts, (part, outline) -> {
                if (outline.isEmpty()) {
                    left.addAll(part.sketches());
                } else {
                    figures.add(figure(part.sketches(), outline));
                }
            });
        }
        return figures.isEmpty() ? List.of(figure(members, pieces.get(0).outline)) : withLeftOut(figures, left);
    }

    /** Hands each part its share of an outline. A large one is cut coarsely first, since every cut reads all its corners. */
    private void cut(Geometry outline, List<Part> parts, BiConsumer<Part, Geometry> receiver) {
        if (parts.size() <= PARTS_AT_ONCE) {
            parts.forEach(part -> receiver.accept(
                    part, Outlines.of(Outlines.pieces(Overlay.rounded(Overlay.clip(outline, part.box))))));
            return;
        }
        for (int from = 0; from < parts.size(); from += PARTS_AT_ONCE) {
            List<Part> near = parts.subList(from, Math.min(parts.size(), from + PARTS_AT_ONCE));
            Envelope around = new Envelope();
            near.forEach(part -> around.expandToInclude(part.box));
            cut(Overlay.clip(outline, grown(around, 1)), near, receiver);
        }
    }

    /** Gives each piece the buildings whose middles it holds, and returns the others. */
    private static List<Sketch> assign(List<Sketch> members, List<Piece> pieces) {
        STRtree index = new STRtree();
        pieces.forEach(piece -> index.insert(piece.outline.getEnvelopeInternal(), piece));
        List<Sketch> left = new ArrayList<>();
        for (Sketch member : members) {
            Coordinate centre = centre(member);
            List<?> near = index.query(new Envelope(centre));
            near.stream()
                    .map(Piece.class::cast)
                    .filter(piece -> piece.inside.test(centre))
                    .findFirst()
                    .map(Piece::members)
                    .orElse(left)
                    .add(member);
        }
        return left;
    }

    /** The nearest area stands for a building that none holds. */
    private static List<Figure> withLeftOut(List<Figure> figures, List<Sketch> left) {
        STRtree index = new STRtree();
        figures.forEach(figure -> index.insert(figure.outline().getEnvelopeInternal(), figure));
        ItemDistance apart = (a, b) -> ((Envelope) a.getBounds()).distance((Envelope) b.getBounds());
        for (Sketch sketch : left) {
            ((Figure) index.nearestNeighbour(sketch.outline().getEnvelopeInternal(), sketch, apart))
                    .absorb(new Figure(sketch));
        }
        return figures;
    }

    /** Halves a part for as long as it is large, and joins halves again that stand alike. */
    private List<Part> divide(Part whole) {
        Envelope box = whole.box;
        if (whole.members.isEmpty() || box.maxExtent() <= SMALLEST_PART * distance) {
            return whole.members.isEmpty() ? List.of() : List.of(whole);
        }
        boolean wide = box.getWidth() > box.getHeight();
        Coordinate middle = new Coordinate(Math.rint(box.centre().x), Math.rint(box.centre().y));
        Envelope low = new Envelope(
                box.getMinX(), wide ? middle.x : box.getMaxX(), box.getMinY(), wide ? box.getMaxY() : middle.y);
        Envelope high = new Envelope(
                wide ? middle.x : box.getMinX(), box.getMaxX(), wide ? box.getMinY() : middle.y, box.getMaxY());
        List<Member> lower = new ArrayList<>();
        List<Member> higher = new ArrayList<>();
        whole.members.forEach(member -> (low.contains(member.x, member.y) ? lower : higher).add(member));
        if (lower.isEmpty() || higher.isEmpty()) {
            return List.of(whole);
        }
        List<Part> parts = new ArrayList<>(divide(new Part(low, lower)));
        parts.addAll(divide(new Part(high, higher)));
        return parts.size() == 2 && box.maxExtent() <= LARGEST_PART * distance && areAlike(lower, higher)
                ? List.of(whole)
                : parts;
    }

    /** In their height, and in that of their ground. */
    private static boolean areAlike(List<Member> some, List<Member> others) {
        double one = mean(some, Member::height);
        double other = mean(others, Member::height);
        return Math.max(one, other) <= ALIKE * Math.min(one, other)
                && Math.abs(mean(some, Member::ground) - mean(others, Member::ground))
                        <= Math.max(1, Math.min(one, other) / 2);
    }

    private static double mean(List<Member> members, ToDoubleFunction<Member> measure) {
        double area = 0;
        double sum = 0;
        for (Member member : members) {
            area += member.area;
            sum += member.area * measure.applyAsDouble(member);
        }
        return sum / area;
    }

    private static Figure figure(List<Sketch> members, Geometry outline) {
        List<Sketch> sorted =
                members.stream().sorted(Comparator.comparing(Sketch::id)).toList();
        Figure figure = new Figure(sorted.get(0));
        sorted.subList(1, sorted.size()).forEach(member -> figure.absorb(new Figure(member)));
        figure.redraw(Figure.Style.AREA, outline);
        figure.note(Operator.AGGREGATE);
        return figure;
    }

    private Envelope grown(Envelope box, double distances) {
        Envelope grown = box.copy();
        grown.expandBy(distances * distance);
        return grown;
    }

    private static Coordinate centre(Sketch sketch) {
        return sketch.outline().getEnvelopeInternal().centre();
    }
}
