package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Contour;
import org.ridgeline.model.roof.Cut;

/** Fits straight lines to the places where segments step down, parallel or square to the walls wherever that fits. */
final class StepLines {
    /**
     * A place on a step, and the unit vector from there toward the lower side.
     *
     * @param toHigh the distance back to the last point on the higher side
     * @param toLow and on to the first on the lower
     */
    record Sample(double x, double y, double downX, double downY, double toHigh, double toLow) {}

    private record Line(Cut cut, double score, int support) {}

    /** A direction to try, as the normal toward the lower side, and how much it is favoured. */
    private record Facing(double x, double y, double favour) {}

    /** The samples of one line lie in a strip of so many point spacings. */
    private static final double STRIP = 1.0;
    /** What a sample counts for in a direction that no wall has. */
    private static final double OBLIQUE = 0.6;
    /** Lines within so many spacings of each other are one. */
    private static final double SAME = 0.4;
    /** How many spacings a line is drawn past its samples. */
    private static final double MARGIN = 1.5;

    /** An oblique line needs so many times the samples. */
    private static final int OBLIQUE_SUPPORT = 4;

    /** A step lies at most so many spacings past its last high point. */
    private static final double WIDEST_MARGIN = 0.7;
    /** A line takes the samples within so many spacings. */
    private static final double REACH = 0.8;

    private static final int OBLIQUE_DIRECTIONS = 24;
    private static final int MOST_LINES_PER_SEGMENT = 60;

    private final Contour contour;
    private final double spacing;
    private final List<Segment> segments;
    private final List<List<Sample>> samples = new ArrayList<>();
    private final double[] wallDirections;
    private final int fewest;

    StepLines(Contour contour, double spacing, List<Segment> segments, int fewest) {
        this.fewest = fewest;
        this.contour = contour;
        this.spacing = spacing;
        this.segments = segments;
        wallDirections = contour.directions();
        for (int i = 0; i < segments.size(); i++) {
            samples.add(new ArrayList<>());
        }
    }

    void add(int higherSegment, Sample sample) {
        samples.get(higherSegment).add(sample);
    }

    /** The best supported first. */
    List<Cut> lines() {
        List<Line> lines = new ArrayList<>();
        for (int segment = 0; segment < samples.size(); segment++) {
            List<Sample> rest = samples.get(segment);
            List<Facing> facings = rest.size() < fewest
                    ? List.of()
                    : facings(segments.get(segment).plane());
            for (int i = 0; i < MOST_LINES_PER_SEGMENT && rest.size() >= fewest; i++) {
                Line line = best(rest, facings);
                if (line == null) {
                    break;
                }
                lines.add(take(line, rest));
            }
        }
        lines.sort(Comparator.comparingInt(line -> -line.support()));
        List<Cut> cuts = new ArrayList<>();
        for (Line line : lines) {
            addOrExtend(cuts, ontoWall(line.cut()));
        }
        return cuts;
    }

    private List<Facing> facings(Plane plane) {
        List<Facing> facings = new ArrayList<>();
        for (int i = 0; i < wallDirections.length; i++) {
            addCross(facings, Math.cos(wallDirections[i]), Math.sin(wallDirections[i]), i < 2 ? 1 : 0.9);
        }
        if (plane.gradient() > 0.2) {
            addCross(facings, plane.slopeX() / plane.gradient(), plane.slopeY() / plane.gradient(), 0.9);
        }
        for (int i = 1; i < OBLIQUE_DIRECTIONS / 4; i++) {
            double angle = wallDirections[0] + 2 * Math.PI * i / OBLIQUE_DIRECTIONS;
            addCross(facings, Math.cos(angle), Math.sin(angle), OBLIQUE);
        }
        return facings;
    }

    private static void addCross(List<Facing> facings, double x, double y, double favour) {
        for (Facing known : facings) {
            if (Math.abs(known.x * y - known.y * x) < 0.04) {
                return;
            }
        }
        facings.add(new Facing(x, y, favour));
        facings.add(new Facing(-y, x, favour));
        facings.add(new Facing(-x, -y, favour));
        facings.add(new Facing(y, -x, favour));
    }

    /** The strip, one spacing wide, that holds most samples facing its way. */
    private @Nullable Line best(List<Sample> rest, List<Facing> facings) {
        Line best = null;
        double[] offsets = new double[rest.size()];
        for (Facing facing : facings) {
            double toBeat = best == null ? 0 : best.score() / facing.favour;
            boolean oblique = facing.favour == OBLIQUE;
            int needed = oblique ? OBLIQUE_SUPPORT * fewest : fewest;
            int count = 0;
            for (int i = 0; i < rest.size() && rest.size() > toBeat && rest.size() >= needed; i++) {
                Sample sample = rest.get(i);
                if (sample.downX * facing.x + sample.downY * facing.y > 0.2) {
                    offsets[count++] = sample.x * facing.x + sample.y * facing.y;
                }
            }
            if (count > toBeat && count >= needed) {
                Arrays.sort(offsets, 0, count);
                int start = 0;
                int support = 0;
                for (int first = 0, end = 0; end < count; first++) {
                    while (end < count && offsets[end] - offsets[first] <= STRIP * spacing) {
                        end++;
                    }
                    start = end - first > support ? first : start;
                    support = Math.max(support, end - first);
                }
                if (support > toBeat && support >= needed) {
                    double middle = (offsets[start + support / 2] + offsets[start + (support - 1) / 2]) / 2;
                    best = new Line(Cut.whole(facing.x, facing.y, middle), support * facing.favour, support);
                }
            }
        }
        return best;
    }

    /** Removes the line's samples, and limits the line to their stretch. */
    private Line take(Line line, List<Sample> rest) {
        Cut cut = line.cut();
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        int kept = 0;
        List<Sample> own = new ArrayList<>();
        for (int i = 0; i < rest.size(); i++) {
            Sample sample = rest.get(i);
            if (Math.abs(cut.side(sample.x, sample.y)) <= REACH * spacing
                    && sample.downX * cut.normalX() + sample.downY * cut.normalY() > 0.2) {
                from = Math.min(from, cut.along(sample.x, sample.y));
                to = Math.max(to, cut.along(sample.x, sample.y));
                own.add(sample);
            } else {
                rest.set(kept++, sample);
            }
        }
        rest.subList(kept, rest.size()).clear();
        Cut placed = new Cut(
                cut.normalX(),
                cut.normalY(),
                cut.offset() + shift(cut, own),
                from - MARGIN * spacing,
                to + MARGIN * spacing);
        return new Line(placed, line.score(), line.support());
    }

    /** The move into the gap that parts the samples' high points best from their low ones. */
    private double shift(Cut cut, List<Sample> own) {
        double[] high = new double[own.size()];
        double[] low = new double[own.size()];
        for (int i = 0; i < high.length; i++) {
            Sample sample = own.get(i);
            double facing = sample.downX * cut.normalX() + sample.downY * cut.normalY();
            high[i] = -(cut.side(sample.x, sample.y) - facing * sample.toHigh);
            low[i] = cut.side(sample.x, sample.y) + facing * sample.toLow;
        }
        Arrays.sort(high);
        Arrays.sort(low);
        // Points that overlap are given up in pairs.
        for (int i = 0; i < high.length; i++) {
            if (low[i] + high[i] >= 0) {
                return Math.min((low[i] + high[i]) / 2, WIDEST_MARGIN * spacing) - high[i];
            }
        }
        return 0;
    }

    /** A step that nearly continues an outer wall does so exactly. */
    private Cut ontoWall(Cut cut) {
        for (Contour.Side side : contour.sides()) {
            if (side.length() > 0.5) {
                Cut wall = Cut.between(side.fromX(), side.fromY(), side.toX(), side.toY());
                Cut moved = movedOnto(wall, cut);
                if (moved != null) {
                    return moved;
                }
            }
        }
        return cut;
    }

    private void addOrExtend(List<Cut> cuts, Cut cut) {
        for (int i = 0; i < cuts.size(); i++) {
            Cut known = cuts.get(i);
            Cut moved = movedOnto(known, cut);
            if (moved != null) {
                cuts.set(i, known.limited(Math.min(known.from(), moved.from()), Math.max(known.to(), moved.to())));
                return;
            }
        }
        cuts.add(cut);
    }

    /** The cut's stretch on the other line, if it lies close to that and near its stretch. */
    private @Nullable Cut movedOnto(Cut other, Cut cut) {
        if (Math.abs(other.normalX() * cut.normalY() - other.normalY() * cut.normalX()) > 0.1) {
            return null;
        }
        double x0 = cut.x(cut.from());
        double y0 = cut.y(cut.from());
        double x1 = cut.x(cut.to());
        double y1 = cut.y(cut.to());
        double from = Math.min(other.along(x0, y0), other.along(x1, y1));
        double to = Math.max(other.along(x0, y0), other.along(x1, y1));
        boolean close = Math.max(Math.abs(other.side(x0, y0)), Math.abs(other.side(x1, y1))) < SAME * spacing;
        return close && from < other.to() + 2 && to > other.from() - 2 ? other.limited(from, to) : null;
    }
}
