package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.radar.Track;
import org.ridgeline.model.raster.Quantiles;

/** Assembles an aspect's building candidates: a strong line in front, a near shadow edge behind, elevated between. */
final class Quadrangles {
    /** In metres of slant range. */
    private static final double DEEPEST = 60;

    private static final double LEAST_ELEVATED = 0.45;

    /** In radians between the two lines. */
    private static final double MOST_SKEW = 0.45;

    /**
     * A candidate.
     *
     * @param front and {@code back} span the same rows
     * @param part its right-angled outline and its height in the world
     */
    record Quadrangle(LineSegment front, LineSegment back, double assessment, Part part) {}

    private final Primitives primitives;
    private final View view;
    private final Track track;
    private final STRtree sides;
    private final STRtree shadowEnds;

    private Quadrangles(Primitives primitives) {
        this.primitives = primitives;
        view = primitives.view;
        track = view.track;
        sides = index(primitives.otherEdges);
        shadowEnds = index(primitives.farShadowEdges);
    }

    /** Of candidates that intersect, the best. */
    static List<Quadrangle> of(Primitives primitives) {
        Quadrangles assembly = new Quadrangles(primitives);
        STRtree backs = index(primitives.nearShadowEdges);
        double depth = DEEPEST / primitives.view.track.grid().rangeSpacing();
        List<Quadrangle> all = new ArrayList<>();
        for (LineSegment front : primitives.strongLines) {
            Envelope behind = new Envelope(front.p0, front.p1);
            behind.expandToInclude(behind.getMaxX() + depth, behind.getMinY());
            for (Object back : backs.query(behind)) {
                assembly.assemble(front, (LineSegment) back).ifPresent(all::add);
            }
        }
        all.sort(Comparator.comparingDouble(quadrangle -> -quadrangle.assessment));
        boolean[] taken = new boolean[primitives.dark.length];
        List<Quadrangle> kept = new ArrayList<>();
        for (Quadrangle quadrangle : all) {
            int[] pixels = assembly.between(quadrangle.front, quadrangle.back);
            if (share(pixels, taken) < 0.2) {
                kept.add(quadrangle);
                for (int pixel : pixels) {
                    taken[pixel] = true;
                }
            }
        }
        return kept;
    }

    private static STRtree index(List<LineSegment> lines) {
        STRtree index = new STRtree();
        lines.forEach(line -> index.insert(new Envelope(line.p0, line.p1), line));
        return index;
    }

    private Optional<Quadrangle> assemble(LineSegment strong, LineSegment edge) {
        double first = Math.max(strong.p0.y, edge.p0.y);
        double last = Math.min(strong.p1.y, edge.p1.y);
        double skew = Math.abs(strong.angle() - edge.angle());
        if (last - first < 3 || skew > MOST_SKEW) {
            return Optional.empty();
        }
        LineSegment front = new LineSegment(columnAt(strong, first), first, columnAt(strong, last), last);
        LineSegment back = new LineSegment(columnAt(edge, first), first, columnAt(edge, last), last);
        int[] pixels = between(front, back);
        if (pixels.length < 6 || share(pixels, primitives.dark) > 0.2) {
            return Optional.empty();
        }
        // Right behind the double bounce, smoothing pulls the heights down, so layover in front of it counts too.
        double elevated = Math.max(
                share(pixels, primitives.elevated), share(between(shifted(front, -3), back), primitives.elevated));
        if (elevated < LEAST_ELEVATED) {
            return Optional.empty();
        }
        double overlap = (last - first) / (Math.max(strong.p1.y, edge.p1.y) - Math.min(strong.p0.y, edge.p0.y));
        double assessment = Math.sqrt(overlap * (last - first)) * (1 - skew) * elevated;
        assessment *= 1 + 0.15 * (closes(front.p0, back.p0) + closes(front.p1, back.p1));
        return Optional.of(new Quadrangle(front, back, assessment, geocoded(front, back, height(pixels, back))));
    }

    /** 1 if another edge runs along this side. */
    private int closes(Coordinate from, Coordinate to) {
        Envelope side = new Envelope(from, to);
        side.expandBy(0, 2);
        return sides.query(side).isEmpty() ? 0 : 1;
    }

    /** The mean of the heights by coherence, and the height that casts the shadow if a far edge bounds that. */
    private double height(int[] pixels, LineSegment back) {
        double sum = 0;
        double weights = 1e-9;
        for (int pixel : pixels) {
            if (primitives.elevated[pixel] && view.image.weight[pixel] > 0) {
                sum += view.image.weight[pixel] * view.image.height[pixel];
                weights += view.image.weight[pixel];
            }
        }
        Coordinate middle = back.midPoint();
        double length =
                Quantiles.of((int) (back.p1.y - back.p0.y) + 1, i -> shadowLength(back, (int) back.p0.y + i), 0.5);
        double ground = view.groundAt(middle.y, middle.x + length);
        double byShadow = ground + length * track.grid().rangeSpacing() * Math.cos(track.lookAngle(middle.x, ground));
        Envelope end = new Envelope(middle.x + length - 3, middle.x + length + 3, back.p0.y, back.p1.y);
        double measured = weights > 1e-6 ? sum / weights : byShadow;
        double height = shadowEnds.query(end).isEmpty() ? measured : (measured + byShadow) / 2;
        return Math.max(height, view.groundAt(middle.y, middle.x) + 2.5);
    }

    private double shadowLength(LineSegment back, int row) {
        int start = (int) Math.round(columnAt(back, row));
        int column = start + 1;
        while (column < track.columns() && primitives.dark[row * track.columns() + column]) {
            column++;
        }
        return column - start;
    }

    /** The front is a wall's foot and the back a roof's edge; placing each at its own height undoes the layover. */
    private Part geocoded(LineSegment front, LineSegment back, double height) {
        Coordinate a = place(front.p0, view.groundAt(front.p0.y, front.p0.x));
        Coordinate b = place(front.p1, view.groundAt(front.p1.y, front.p1.x));
        Coordinate c = place(back.p0, height);
        Coordinate d = place(back.p1, height);
        double angle = Math.atan2(b.y - a.y + d.y - c.y, b.x - a.x + d.x - c.x);
        Part frame = new Part(
                Part.Form.FLAT, (a.x + b.x + c.x + d.x) / 4, (a.y + b.y + c.y + d.y) / 4, angle, 1, 1, height, 0);
        double halfU = (a.distance(b) + c.distance(d)) / 4 + 0.5;
        double halfV = Math.max(1.5, Math.abs(frame.v((a.x + b.x) / 2, (a.y + b.y) / 2)));
        return frame.within(new Envelope(-halfU, halfU, -halfV, halfV));
    }

    private Coordinate place(Coordinate pixel, double height) {
        double across = track.acrossAt(pixel.x, height);
        return new Coordinate(track.x(pixel.y, across), track.y(pixel.y, across));
    }

    private int[] between(LineSegment front, LineSegment back) {
        IntStream.Builder pixels = IntStream.builder();
        for (int row = (int) front.p0.y; row <= front.p1.y; row++) {
            int end = (int) Math.round(columnAt(back, row));
            for (int column = Math.max(0, (int) Math.round(columnAt(front, row))); column < end; column++) {
                pixels.add(row * track.columns() + column);
            }
        }
        return pixels.build().toArray();
    }

    private static LineSegment shifted(LineSegment line, double columns) {
        return new LineSegment(line.p0.x + columns, line.p0.y, line.p1.x + columns, line.p1.y);
    }

    private static double columnAt(LineSegment line, double row) {
        return line.p0.x + (line.p1.x - line.p0.x) * (row - line.p0.y) / (line.p1.y - line.p0.y);
    }

    private static double share(int[] pixels, boolean[] marks) {
        int marked = 0;
        for (int pixel : pixels) {
            marked += marks[pixel] ? 1 : 0;
        }
        return marked / (double) Math.max(1, pixels.length);
    }
}
