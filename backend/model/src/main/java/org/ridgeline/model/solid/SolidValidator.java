package org.ridgeline.model.solid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/**
 * Checks a solid by the rules of ISO 19107, on the millimetre grid that it is written on, and with val3dity's default
 * tolerances.
 */
public final class SolidValidator {
    /** How far a vertex may be from its surface's least-squares plane. */
    static final double PLANAR_METRES = 0.01;
    /** How far a Delaunay triangle of a surface may lean out of that plane. */
    static final double FOLD_DEGREES = 20;

    private static final double SMALLEST_AREA = 2e-7;

    private SolidValidator() {}

    /** The first fault found, as a clause, or nothing if the solid is valid. */
    public static Optional<Message> problem(Shape shape) {
        for (Surface surface : shape.surfaces()) {
            Message problem = surfaceProblem(surface.rings());
            if (problem != null) {
                return Optional.of(Message.of("model.a", surface.type().name().toLowerCase(Locale.ROOT), problem));
            }
        }
        Message problem = shellProblem(shape);
        return Optional.ofNullable(problem != null || shape.volume() > 0 ? problem : Message.of("model.insideOut"));
    }

    private static @Nullable Message surfaceProblem(List<double[]> rings) {
        if (rings.stream().anyMatch(ring -> ring.length < 9)
                || !(Rings.length(Rings.areaVector(rings)) > SMALLEST_AREA)) {
            return Message.of("model.noArea");
        }
        FittedSurface fitted = new FittedSurface(rings);
        if (fitted.warp() > PLANAR_METRES) {
            return Message.of("model.notPlanar");
        }
        if (!fitted.isSimple()) {
            return Message.of("model.crossesItself");
        }
        return fitted.folds(FOLD_DEGREES).isEmpty() ? null : Message.of("model.folds");
    }

    private static @Nullable Message shellProblem(Shape shape) {
        int size = 0;
        for (Surface surface : shape.surfaces()) {
            for (double[] ring : surface.rings()) {
                size += ring.length / 3;
            }
        }
        Map<GridPoint, Integer> numbers = new HashMap<>(size);
        int[] vertex = new int[size];
        int[] next = new int[size];
        int[] surfaceOf = new int[size];
        int[] lastSurface = new int[size];
        int corner = 0;
        for (int s = 0; s < shape.surfaces().size(); s++) {
            for (double[] ring : shape.surfaces().get(s).rings()) {
                for (int i = 0; i < ring.length; i += 3, corner++) {
                    Integer known = numbers.putIfAbsent(GridPoint.of(ring, i), numbers.size());
                    vertex[corner] = known == null ? numbers.size() - 1 : known;
                    if (lastSurface[vertex[corner]] == s + 1) {
                        return Message.of("model.surfaceRepeatsVertex");
                    }
                    lastSurface[vertex[corner]] = s + 1;
                    next[corner] = i + 3 < ring.length ? corner + 1 : corner - i / 3;
                    surfaceOf[corner] = s;
                }
            }
        }
        if (!GridPoint.crowded(numbers.keySet()).isEmpty()) {
            return Message.of("model.verticesCrowd");
        }
        int[] twin = twins(vertex, next);
        if (twin.length < size || size == 0) {
            return Message.of("model.edgeDoesNot");
        }
        if (fans(next, twin) != numbers.size()) {
            return Message.of("model.surfacesTouchSingle");
        }
        return isConnected(surfaceOf, twin, shape.surfaces().size()) ? null : Message.of("model.severalPieces");
    }

    /** For each corner's edge, the corner whose edge runs back along it; empty unless there is always exactly one. */
    private static int[] twins(int[] vertex, int[] next) {
        long[] keys = new long[vertex.length];
        for (int corner = 0; corner < keys.length; corner++) {
            long a = vertex[corner];
            long b = vertex[next[corner]];
            keys[corner] = Math.min(a, b) << 42 | Math.max(a, b) << 21 | corner;
        }
        Arrays.sort(keys);
        int[] twin = new int[keys.length];
        for (int i = 0; i < keys.length; i += 2) {
            if (i + 1 == keys.length
                    || keys[i] >> 21 != keys[i + 1] >> 21
                    || (i > 0 && keys[i] >> 21 == keys[i - 1] >> 21)) {
                return new int[0];
            }
            int a = (int) (keys[i] & 0x1FFFFF);
            int b = (int) (keys[i + 1] & 0x1FFFFF);
            if (vertex[a] == vertex[b]) {
                return new int[0];
            }
            twin[a] = b;
            twin[b] = a;
        }
        return twin;
    }

    /** Counts the closed fans of corners; a manifold has one per vertex. */
    private static int fans(int[] next, int[] twin) {
        boolean[] seen = new boolean[next.length];
        int count = 0;
        for (int start = 0; start < next.length; start++) {
            count += seen[start] ? 0 : 1;
            for (int corner = start; !seen[corner]; corner = next[twin[corner]]) {
                seen[corner] = true;
            }
        }
        return count;
    }

    private static boolean isConnected(int[] surfaceOf, int[] twin, int surfaceCount) {
        DisjointSets pieces = new DisjointSets(surfaceCount);
        int count = surfaceCount;
        for (int corner = 0; corner < twin.length; corner++) {
            count -= pieces.join(surfaceOf[corner], surfaceOf[twin[corner]]) ? 1 : 0;
        }
        return count == 1;
    }
}
