package org.ridgeline.survey.strips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.points.PointCloud;

/** Brings strips together, on their own or onto a reference. It remembers the patches of earlier calls. For one thread. */
public final class Aligner {
    /** At most so many squares of each strip or window are searched for patches. */
    private static final int MOST_SQUARES = 80;

    /** A strip that has so many is placed already, and its further windows get a quarter of the squares. */
    private static final int ENOUGH_PATCHES = 1000;

    private final @Nullable PointCloud reference;
    private final Map<Facets.Square, int[]> referenceSquares;
    private final Set<Facets.Square> searched = new HashSet<>();
    private final List<Facet> referenceFacets = new ArrayList<>();
    private final List<List<Facet>> strips = new ArrayList<>();

    /** The reference, if there is one, does not move. */
    public Aligner(@Nullable PointCloud reference) {
        this.reference = reference;
        referenceSquares = reference == null ? Map.of() : Facets.bySquare(reference);
    }

    /**
     * Takes more points, and solves again.
     *
     * @param beams by the index of their strip, which may be new, or have come before
     * @return with a fit for each index up to the greatest so far
     */
    public Alignment add(Map<Integer, StripRays> beams, Workers workers) {
        Map<Integer, Map<Facets.Square, int[]>> members = new TreeMap<>();
        Map<Facets.Square, Integer> layers = new HashMap<>();
        beams.forEach((index, strip) -> members.put(index, Facets.bySquare(strip.points())));
        Stream.concat(members.values().stream(), Stream.of(referenceSquares))
                .flatMap(squares -> squares.keySet().stream())
                .forEach(square -> layers.merge(square, 1, Integer::sum));

        Set<Facets.Square> chosen = new TreeSet<>();
        members.forEach((index, squares) -> {
            List<Facets.Square> free = squares.keySet().stream()
                    .filter(square -> layers.getOrDefault(square, 0) > 1 && !chosen.contains(square))
                    .toList();
            int had = (int) squares.keySet().stream().filter(chosen::contains).count();
            boolean goesOn = index < strips.size() && strips.get(index).size() >= ENOUGH_PATCHES;
            chosen.addAll(Facets.choose(
                    free,
                    squares,
                    Objects.requireNonNull(beams.get(index)).points(),
                    Math.max(MOST_SQUARES / 4, goesOn ? 0 : MOST_SQUARES - had)));
        });
        members.forEach((index, squares) -> {
            StripRays strip = Objects.requireNonNull(beams.get(index));
            while (strips.size() <= index) {
                strips.add(new ArrayList<>());
            }
            workers.map(
                    chosen,
                    square -> Facets.of(strip.points(), squares.getOrDefault(square, new int[0]), strip),
                    strips.get(index)::addAll);
        });
        PointCloud fixed = reference;
        if (fixed == null) {
            return Adjustment.of(strips, false);
        }
        chosen.removeIf(square -> !searched.add(square));
        workers.map(
                chosen,
                square -> Facets.of(fixed, referenceSquares.getOrDefault(square, new int[0]), null),
                referenceFacets::addAll);
        Alignment all = Adjustment.of(
                Stream.concat(Stream.of(referenceFacets), strips.stream()).toList(), true);
        return new Alignment(
                all.boresight(),
                all.undetermined(),
                all.residual(),
                all.strips().subList(1, all.strips().size()));
    }

    /** As {@link #add}, for whole strips in their order. */
    public Alignment addAll(List<StripRays> all, Workers workers) {
        return add(IntStream.range(0, all.size()).boxed().collect(Collectors.toMap(index -> index, all::get)), workers);
    }
}
