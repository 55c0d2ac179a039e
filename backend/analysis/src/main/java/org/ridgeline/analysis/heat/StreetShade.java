package org.ridgeline.analysis.heat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** For each named street, how much of its length lacks shade where people walk: along both kerbs, or down a path's middle. */
final class StreetShade {
    /** In metres beyond the kerb. */
    private static final double PAVEMENT = 1;

    /** In metres: a street of which the map holds less is left out. */
    private static final double SHORTEST = 10;

    /** A piece of a street, so many metres long. */
    private record Stretch(int cell, double length) {}

    private final Grid grid;
    private final List<Felt> states;
    private final Map<String, List<Stretch>> streets = new TreeMap<>();

    /** The states are today's, and then perhaps the variant's. */
    StreetShade(GroundCover cover, Grid grid, List<Felt> states) {
        this.grid = grid;
        this.states = states;
        cover.ways().forEach(grid.envelope(), way -> {
            boolean walkable = way.kind().cover().isPaved()
                    && way.kind().cover() != CoverClass.RAILWAY
                    && way.kind() != WayClass.MOTORWAY;
            if (walkable && way.grade() != Grade.TUNNEL && !way.name().isEmpty()) {
                walk(way);
            }
        });
    }

    private void walk(Way way) {
        double kerb = way.kind().cover() == CoverClass.ROAD ? way.width() / 2 + PAVEMENT : 0;
        Coordinate[] steps = Densifier.densify(way.axis(), grid.cell()).getCoordinates();
        for (int i = 1; i < steps.length; i++) {
            LineSegment step = new LineSegment(steps[i - 1], steps[i]);
            for (int side = -1; side <= 1 && step.getLength() > 0; side += 2) {
                // In a narrow lane, the houses stand where the map's pavement would be.
                DoubleStream.of(side * kerb, side * kerb / 2, 0)
                        .mapToInt(offset -> cellAt(step.pointAlongOffset(0.5, offset)))
                        .filter(cell -> cell >= 0 && states.stream().allMatch(felt -> felt.has(cell)))
                        .findFirst()
                        .ifPresent(cell -> streets.computeIfAbsent(way.name(), name -> new ArrayList<>())
                                .add(new Stretch(cell, step.getLength() / 2)));
            }
        }
    }

    private int cellAt(Coordinate place) {
        int row = grid.row(place.y);
        int column = grid.column(place.x);
        return row >= 0 && row < grid.rows() && column >= 0 && column < grid.columns()
                ? row * grid.columns() + column
                : -1;
    }

    /** Those that lack most come first. */
    void addTo(Findings findings) {
        Felt after = states.get(states.size() - 1);
        List<List<Object>> table = findings.table(
                "streets",
                Message.of("heat.streetsTitle"),
                Stream.of(
                                Message.of("heat.street"),
                                Message.of("heat.length"),
                                Message.of("heat.lengthWithout"),
                                Message.of("heat.feltThere"),
                                Message.of("heat.lengthWithoutToday"),
                                Message.of("heat.feltToday"))
                        .limit(2 + 2L * states.size())
                        .toArray(Message[]::new));
        streets.entrySet().stream()
                .filter(street -> sum(street.getValue(), cell -> 1) >= SHORTEST)
                .sorted(Comparator.comparingDouble(street -> -lacking(street.getValue(), after)))
                .forEach(street -> {
                    double length = sum(street.getValue(), cell -> 1);
                    List<Object> row = new ArrayList<>(List.of(street.getKey(), Math.round(length)));
                    for (int state = states.size() - 1; state >= 0; state--) {
                        row.add(Math.round(lacking(street.getValue(), states.get(state))));
                        row.add(Quantities.round(sum(street.getValue(), states.get(state)::utci) / length, 1));
                    }
                    table.add(row);
                });
    }

    private static double lacking(List<Stretch> street, Felt felt) {
        return sum(street, cell -> HeatMap.lacksShade(felt, cell) ? 1 : 0);
    }

    private static double sum(List<Stretch> street, IntToDoubleFunction perMetre) {
        return street.stream()
                .mapToDouble(stretch -> stretch.length * perMetre.applyAsDouble(stretch.cell))
                .sum();
    }
}
