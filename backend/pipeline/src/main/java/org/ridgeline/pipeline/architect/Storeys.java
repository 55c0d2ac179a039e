package org.ridgeline.pipeline.architect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.proposal.Architecture;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.model.geometry.Bounds;

/** A model's storeys, with their areas. */
final class Storeys {
    /** In metres: of room above a floor that counts, and how far a slab's top may lie from its storey's elevation. */
    private static final double HEADROOM = 2;

    private static final double SLACK = 0.4;
    private static final int PROBES = 200;
    private static final double[] DOWN = {0, 0, -1};

    private record Level(String name, double elevation, double statedArea) {}

    /** 0 in a model that is drawn from its ground floor. One in the heights of the land begins at its lowest storey. */
    final double groundFloor;

    private final List<Level> levels = new ArrayList<>();
    private final Bounds box;
    private final Rooms rooms;

    /** Those that are storeys to live in, from the lowest. A level of foundations or parapets is none. */
    private final List<Integer> real = new ArrayList<>();

    Storeys(List<?> stated, Bounds box, Rooms rooms) {
        this.box = box;
        this.rooms = rooms;
        for (Object storey : stated) {
            double elevation = JsonText.number(JsonText.at(storey, "elevation"));
            levels.add(new Level(
                    Objects.toString(JsonText.at(storey, "name"), ""),
                    Double.isFinite(elevation) ? elevation : 0,
                    JsonText.number(JsonText.at(storey, "grossArea"))));
        }
        groundFloor = box.minZ() < HEADROOM && box.maxZ() > 0
                ? 0
                : levels.stream()
                        .mapToDouble(Level::elevation)
                        .filter(z -> z >= box.minZ() && z < box.maxZ())
                        .min()
                        .orElse(box.minZ());
        // Of levels that lie too near for a storey between them, that with the most rooms counts, or else the highest.
        IntStream.range(0, levels.size())
                .boxed()
                .filter(i -> levels.get(i).elevation + HEADROOM <= box.maxZ())
                .sorted(Comparator.comparingInt((Integer i) -> -roomsOn(i).size())
                        .thenComparingDouble(i -> -levels.get(i).elevation))
                .forEachOrdered(i -> {
                    if (real.stream()
                            .allMatch(other ->
                                    Math.abs(levels.get(other).elevation - levels.get(i).elevation) >= HEADROOM)) {
                        real.add(i);
                    }
                });
        real.sort(Comparator.comparingDouble(i -> levels.get(i).elevation));
    }

    /** The elevation of the highest floor below a height. */
    double floorUnder(double z) {
        return real.isEmpty() ? groundFloor : levels.get(real.get(placeOf(z))).elevation;
    }

    /** Of the storey at a height, counted from 0 at the ground floor. */
    int numberAt(double z) {
        return placeOf(z) - placeOf(groundFloor + 1);
    }

    /** Takes the heights of the windows' middles. */
    List<Architecture.Storey> measured(Outside model, List<Double> windows) {
        return IntStream.range(0, real.size())
                .mapToObj(place -> {
                    Level level = levels.get(real.get(place));
                    List<Rooms.Room> own = rooms.all.stream()
                            .filter(room -> placeOf(room.box().minZ() + 1) == place
                                    && room.box().minZ() < level.elevation + HEADROOM
                                    && !rooms.isZone(room))
                            .toList();
                    return new Architecture.Storey(
                            level.name,
                            Quantities.round(level.elevation - groundFloor, 2),
                            Quantities.round(
                                    level.statedArea > 0 ? level.statedArea : floorArea(level.elevation, model), 1),
                            own.size(),
                            Quantities.round(
                                    own.stream().mapToDouble(Rooms.Room::area).sum(), 1),
                            (int) windows.stream()
                                    .filter(z -> placeOf(z) == place)
                                    .count());
                })
                .filter(storey -> storey.grossArea() > 0 || storey.rooms() > 0)
                .toList();
    }

    private int placeOf(double z) {
        return (int) Math.max(
                0, real.stream().filter(i -> levels.get(i).elevation <= z).count() - 1);
    }

    private List<Rooms.Room> roomsOn(int level) {
        return rooms.all.stream().filter(room -> room.storey() == level).toList();
    }

    /** Where a floor lies at an elevation, and the building goes on above it. */
    private double floorArea(double elevation, Outside model) {
        Envelope plan = box.envelope();
        int covered = 0;
        for (int probe = 0; probe < PROBES * PROBES; probe++) {
            int row = probe / PROBES;
            double x = plan.getMinX() + (probe % PROBES + 0.5) * plan.getWidth() / PROBES;
            double y = plan.getMinY() + (row + 0.5) * plan.getHeight() / PROBES;
            boolean floored = model.distance(new double[] {x, y, elevation + SLACK}, DOWN, 2 * SLACK) >= 0;
            covered += floored
                            && model.distance(
                                            new double[] {x, y, box.maxZ() + 1},
                                            DOWN,
                                            box.maxZ() + 1 - elevation - HEADROOM)
                                    >= 0
                    ? 1
                    : 0;
        }
        return plan.getArea() * covered / (PROBES * PROBES);
    }
}
