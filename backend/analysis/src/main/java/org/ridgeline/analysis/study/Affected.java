package org.ridgeline.analysis.study;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/**
 * What a change falls on, in the terms of a headline. Gardens and streets are those of the city's ground cover.
 *
 * @param street in metres
 * @param ground in square metres, like the water
 */
public record Affected(int homes, int gardens, double street, double ground, double water) {
    /** In square metres: so much of a garden must be affected. */
    private static final double PART_OF_A_GARDEN = 4;

    /** {@code hit} tells the grid's cells of open ground that are affected. */
    public static Affected of(int homes, GroundCover cover, Grid grid, IntPredicate hit) {
        double cell = grid.cell() * grid.cell();
        List<Coordinate> places = IntStream.range(0, grid.size())
                .filter(hit)
                .mapToObj(i -> new Coordinate(grid.xOf(i), grid.yOf(i)))
                .toList();
        Envelope box = new Envelope();
        places.forEach(box::expandToInclude);
        if (box.isNull()) {
            return new Affected(homes, 0, 0, 0, 0);
        }
        box.expandBy(grid.cell());
        List<CoverArea> areas = cover.areas().in(box);
        int wet = areas.stream()
                .filter(area -> area.kind() == CoverClass.WATER)
                .mapToInt(area -> cellsIn(area.outline(), grid, hit))
                .sum();
        return new Affected(
                homes,
                (int) areas.stream()
                        .filter(area -> area.kind() == CoverClass.YARD
                                && cellsIn(area.outline(), grid, hit) * cell >= PART_OF_A_GARDEN)
                        .count(),
                cover.ways().in(box).stream()
                        .filter(Affected::isStreet)
                        .mapToDouble(way -> length(way.axis(), grid, hit))
                        .sum(),
                Math.max(0, places.size() - wet) * cell,
                wet * cell);
    }

    private static boolean isStreet(Way way) {
        return way.grade() == Grade.GROUND
                && (way.kind().cover() == CoverClass.ROAD || way.kind() == WayClass.PEDESTRIAN);
    }

    private static int cellsIn(Polygon outline, Grid grid, IntPredicate hit) {
        Envelope box = outline.getEnvelopeInternal();
        var inside = Sampler.inside(outline);
        int count = 0;
        for (int row = Math.max(0, grid.row(box.getMaxY()));
                row <= Math.min(grid.rows() - 1, grid.row(box.getMinY()));
                row++) {
            for (int column = Math.max(0, grid.column(box.getMinX()));
                    column <= Math.min(grid.columns() - 1, grid.column(box.getMaxX()));
                    column++) {
                count += hit.test(row * grid.columns() + column) && inside.apply(grid.x(column), grid.y(row)) ? 1 : 0;
            }
        }
        return count;
    }

    private static double length(LineString axis, Grid grid, IntPredicate hit) {
        Coordinate[] steps = Densifier.densify(axis, grid.cell()).getCoordinates();
        double length = 0;
        for (int i = 1; i < steps.length; i++) {
            int row = grid.row((steps[i - 1].y + steps[i].y) / 2);
            int column = grid.column((steps[i - 1].x + steps[i].x) / 2);
            if (row >= 0
                    && row < grid.rows()
                    && column >= 0
                    && column < grid.columns()
                    && hit.test(row * grid.columns() + column)) {
                length += steps[i - 1].distance(steps[i]);
            }
        }
        return length;
    }

    /** Such as "12 homes, 3 gardens, 80 m of street, 950 m² of open ground ". What is not affected is not named. */
    public Message words() {
        return Message.join(", ", List.of(Message.of("analysis.homeCount", homes), outdoors()));
    }

    /** The same without the homes. */
    public Message outdoors() {
        return Message.join(
                ", ",
                List.of(
                        gardens > 0 ? Message.of("analysis.gardenCount", gardens) : "",
                        street >= 1 ? Message.of("analysis.ofStreet", Quantities.quantity(street, 0, "m")) : "",
                        ground >= 1 ? Message.of("analysis.ofOpenGround", Quantities.quantity(ground, 0, "m²")) : "",
                        water >= 1 ? Message.of("analysis.ofWater", Quantities.quantity(water, 0, "m²")) : ""));
    }
}
