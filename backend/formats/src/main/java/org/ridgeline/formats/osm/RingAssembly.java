package org.ridgeline.formats.osm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.ridgeline.model.geometry.Rings;

/** Joins pieces of line, which may run either way round, into rings. */
final class RingAssembly {
    /** A ring is closed by a guess only if the gaps are shorter than this share of what is known. */
    private static final double WIDEST_GAPS = 0.75;

    private static final int MOST_GAPS = 1000;

    final List<LinearRing> rings = new ArrayList<>();

    /** Whether some pieces did not close by themselves. */
    final boolean hasGaps;

    RingAssembly(List<List<Coordinate>> pieces) {
        Map<Coordinate, Deque<Integer>> byEnd = new HashMap<>();
        boolean[] used = new boolean[pieces.size()];
        for (int i = 0; i < pieces.size(); i++) {
            List<Coordinate> piece = pieces.get(i);
            if (!isClosed(piece)) {
                byEnd.computeIfAbsent(piece.get(0), end -> new ArrayDeque<>()).add(i);
                byEnd.computeIfAbsent(last(piece), end -> new ArrayDeque<>()).add(i);
            }
        }
        List<List<Coordinate>> open = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            if (used[i]) {
                continue;
            }
            used[i] = true;
            List<Coordinate> chain = new ArrayList<>(pieces.get(i));
            for (int side = 0; side < 2 && !isClosed(chain); side++) {
                Collections.reverse(chain);
                for (Integer next;
                        !isClosed(chain)
                                && (next = Objects.requireNonNull(byEnd.get(last(chain)))
                                                .poll())
                                        != null; ) {
                    if (!used[next]) {
                        used[next] = true;
                        append(chain, pieces.get(next));
                    }
                }
            }
            if (isClosed(chain) && chain.size() > 3) {
                add(chain);
            } else {
                open.add(chain);
            }
        }
        hasGaps = !open.isEmpty();
        while (!open.isEmpty() && open.size() <= MOST_GAPS) {
            bridge(open.remove(open.size() - 1), open);
        }
    }

    /** Goes on from each loose end to the nearest other, as from one bank of a river that an extract cuts to the other. */
    private void bridge(List<Coordinate> chain, List<List<Coordinate>> open) {
        double gaps = 0;
        while (true) {
            Coordinate end = last(chain);
            List<Coordinate> nearest = open.stream()
                    .min(Comparator.comparingDouble(other -> gap(end, other)))
                    .orElse(null);
            if (nearest == null || end.distance(chain.get(0)) <= gap(end, nearest)) {
                break;
            }
            open.remove(nearest);
            gaps += gap(end, nearest);
            append(chain, nearest);
        }
        gaps += last(chain).distance(chain.get(0));
        chain.add(chain.get(0));
        if (chain.size() > 3
                && gaps
                        < WIDEST_GAPS
                                * (Rings.FACTORY
                                                .createLineString(chain.toArray(Coordinate[]::new))
                                                .getLength()
                                        - gaps)) {
            add(chain);
        }
    }

    private void add(List<Coordinate> ring) {
        rings.add(Rings.FACTORY.createLinearRing(ring.toArray(Coordinate[]::new)));
    }

    private static void append(List<Coordinate> chain, List<Coordinate> piece) {
        Coordinate end = last(chain);
        List<Coordinate> turned = new ArrayList<>(piece);
        if (end.distance(last(piece)) < end.distance(piece.get(0))) {
            Collections.reverse(turned);
        }
        chain.addAll(turned.subList(end.equals(turned.get(0)) ? 1 : 0, turned.size()));
    }

    private static double gap(Coordinate end, List<Coordinate> other) {
        return Math.min(end.distance(other.get(0)), end.distance(last(other)));
    }

    private static boolean isClosed(List<Coordinate> line) {
        return line.get(0).equals(last(line));
    }

    private static Coordinate last(List<Coordinate> line) {
        return line.get(line.size() - 1);
    }
}
