package org.ridgeline.reconstruct.insar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.ridgeline.model.geometry.DisjointSets;

/** Makes right-angled buildings of parts: those that nearly touch become parallel, and share their sides. */
final class Groups {
    /** In metres: sides that are nearer to each other than this are one. */
    private static final double SNAP = 0.9;

    /** A part as it was fitted, and as it is built. */
    record Member(Part fitted, Part squared) {}

    private Groups() {}

    /** Each building's parts, the largest first. */
    static List<List<Member>> of(List<Part> parts) {
        List<Part> sorted = parts.stream()
                .sorted(Comparator.comparingDouble(part -> -part.area()))
                .toList();
        List<Part> squared = new ArrayList<>();
        DisjointSets buildings = new DisjointSets(sorted.size());
        Quadtree index = new Quadtree();
        for (Part fitted : sorted) {
            Envelope box = fitted.outline().getEnvelopeInternal();
            box.expandBy(2 * SNAP);
            List<?> found = index.query(box);
            List<Integer> near = found.stream()
                    .map(Integer.class::cast)
                    .filter(i -> squared.get(i).gap(fitted) < SNAP)
                    .sorted()
                    .toList();
            Part part = squaredTo(fitted, near.stream().map(squared::get).toList());
            for (int other : near) {
                if (touches(part, squared.get(other))) {
                    buildings.join(other, squared.size());
                }
            }
            index.insert(box, squared.size());
            squared.add(part);
        }
        Map<Integer, List<Member>> groups = new TreeMap<>();
        for (int i = 0; i < sorted.size(); i++) {
            groups.computeIfAbsent(buildings.find(i), first -> new ArrayList<>())
                    .add(new Member(sorted.get(i), squared.get(i)));
        }
        return List.copyOf(groups.values());
    }

    private static Part squaredTo(Part fitted, List<Part> larger) {
        Part part = larger.stream()
                .map(other -> fitted.turnTo(other.angle))
                .filter(turn -> Math.abs(turn) * fitted.reach() < 1.2)
                .findFirst()
                .map(fitted::turned)
                .orElse(fitted);
        double[] sides = {-part.halfU, part.halfU, -part.halfV, part.halfV};
        double[] snapped = sides.clone();
        double[] least = {SNAP, SNAP, SNAP, SNAP};
        for (Part other : larger) {
            if (isParallel(part, other)) {
                Envelope limits = other.limitsIn(part);
                double[] theirs = {limits.getMinX(), limits.getMaxX(), limits.getMinY(), limits.getMaxY()};
                for (int side = 0; side < 4; side++) {
                    for (int their : new int[] {side, side ^ 1}) {
                        if (Math.abs(theirs[their] - sides[side]) < least[side]) {
                            least[side] = Math.abs(theirs[their] - sides[side]);
                            snapped[side] = theirs[their];
                        }
                    }
                }
            }
        }
        return snapped[1] - snapped[0] < 1 || snapped[3] - snapped[2] < 1
                ? part
                : part.within(new Envelope(snapped[0], snapped[1], snapped[2], snapped[3]));
    }

    private static boolean isParallel(Part a, Part b) {
        return Math.abs(a.turnTo(b.angle)) < 1e-9;
    }

    /** Along a side or by overlap, not at a corner alone. */
    private static boolean touches(Part a, Part b) {
        double gap = a.gap(b);
        return gap < -0.02
                || (gap < 1e-6
                        && isParallel(a, b)
                        && (a.resized(0.1, 0.1, -0.1, -0.1).gap(b) < -0.02
                                || a.resized(-0.1, -0.1, 0.1, 0.1).gap(b) < -0.02));
    }
}
