package org.ridgeline.analysis.noise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.noise.propagation.Obstacle;
import org.ridgeline.analysis.noise.propagation.Receiver;
import org.ridgeline.analysis.noise.propagation.States;
import org.ridgeline.analysis.noise.propagation.Walls;
import org.ridgeline.analysis.result.BuildingName;
import org.ridgeline.analysis.scene.Dwellings;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Occupancy;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.raster.Grid;

/** The places of a district at which noise is worked out: cells of a map, facades, or a file's points. Each storey is a sample. */
final class Listeners {
    /** In metres, as the directive has them for maps. */
    static final double HEIGHT = 4;

    static final double BEFORE_FACADE = 0.1;
    static final double SPACING = 5;

    private static final double STOREY = 3;
    private static final double WINDOW = 1.5;

    /** In metres: addresses whose distances from a window differ by less share it. */
    private static final double AS_NEAR = 2;

    /** A sample of a map's cell, or of a file's point. */
    record Spot(int sample, int key) {}

    /** A sample before a wall that faces east and north by so much, with the number of the home behind it. */
    record Window(int sample, double[] place, double east, double north, int storey, int home) {
        double distance(Address address) {
            return address.distance(place[0], place[1]);
        }
    }

    record House(String id, List<Address> addresses, boolean proposed, boolean livedIn, List<Window> windows) {
        /**
         * The windows of each address: those to which no other lies clearly nearer. One that is left without any, as deep
         * in a block of flats, has all, and so has a building without an address.
         */
        Map<BuildingName, List<Window>> byAddress() {
            double[] nearest = windows.stream()
                    .mapToDouble(window -> addresses.stream()
                            .mapToDouble(window::distance)
                            .min()
                            .orElse(0))
                    .toArray();
            Map<BuildingName, List<Window>> own = new LinkedHashMap<>();
            for (Address address : addresses) {
                List<Window> near = IntStream.range(0, nearest.length)
                        .filter(i -> windows.get(i).distance(address) <= nearest[i] + AS_NEAR)
                        .mapToObj(windows::get)
                        .toList();
                own.putIfAbsent(
                        new BuildingName(Address.nameOf(List.of(address)), id), near.isEmpty() ? windows : near);
            }
            return own.isEmpty() ? Map.of(new BuildingName("", id), windows) : own;
        }
    }

    final List<Receiver> receivers = new ArrayList<>();
    final List<Spot> spots = new ArrayList<>();
    final List<House> houses = new ArrayList<>();

    /** For each sample, the states in which it is in the open. */
    final List<Integer> open = new ArrayList<>();

    /** Adds the cells of some rows and columns, where a test takes their middles. */
    void addCells(Grid grid, IntStream cells, BiFunction<Double, Double, Boolean> inside, Walls walls, Ground ground) {
        cells.filter(cell -> inside.apply(grid.xOf(cell), grid.yOf(cell))).forEach(cell -> {
            double x = grid.xOf(cell);
            double y = grid.yOf(cell);
            double z = ground.heightAt(x, y);
            addSpot(cell, x, y, z + HEIGHT, openAt(walls, x, y, z));
        });
    }

    /** Without a z, it is 4 m above the ground. */
    void addPoint(int key, Coordinate place, Walls walls, Ground ground) {
        double z = Double.isNaN(place.getZ()) ? ground.heightAt(place.x, place.y) + HEIGHT : place.getZ();
        addSpot(
                key,
                place.x,
                place.y,
                z,
                z < ground.heightAt(place.x, place.y) ? 0 : openAt(walls, place.x, place.y, z));
    }

    private void addSpot(int key, double x, double y, double z, int states) {
        if (states != 0) {
            spots.add(new Spot(open.size(), key));
            open.add(states);
            receivers.add(new Receiver(x, y, new double[] {z}, false));
        }
    }

    /** Each side of over 2.5 m gets places at most 5 m apart. Shorter sides share one for every 5 m. */
    void addFacades(
            Surroundings.Standing building, List<Address> addresses, Dwellings homes, Walls walls, Ground ground) {
        if (building.noiseWall() || homes.use() == Occupancy.OUTBUILDING) {
            return;
        }
        House house = new House(
                building.body().id(), addresses, building.body().proposed(), homes.isLivedIn(), new ArrayList<>());
        double floor = building.body().groundFloor(ground);
        for (Obstacle block : building.blocks()) {
            for (double[] ring : block.lines()) {
                double pooled = SPACING / 2;
                for (int at = 0; at < ring.length; at += 3) {
                    double east = ring[(at + 3) % ring.length] - ring[at];
                    double north = ring[(at + 4) % ring.length] - ring[at + 1];
                    double length = Math.hypot(east, north);
                    pooled += length > SPACING / 2 ? 0 : length;
                    int count = length > SPACING / 2 ? (int) Math.ceil(length / SPACING) : pooled >= SPACING ? 1 : 0;
                    pooled %= SPACING;
                    for (int i = 0; i < count; i++) {
                        double[] foot = {
                            ring[at] + (i + 0.5) / count * east, ring[at + 1] + (i + 0.5) / count * north, floor
                        };
                        addColumn(house, homes, block, foot, north / length, -east / length, walls, ground);
                    }
                }
            }
        }
        if (!house.windows.isEmpty()) {
            houses.add(house);
        }
    }

    private void addColumn(
            House house,
            Dwellings homes,
            Obstacle block,
            double[] foot,
            double east,
            double north,
            Walls walls,
            Ground ground) {
        double x = foot[0] + BEFORE_FACADE * east;
        double y = foot[1] + BEFORE_FACADE * north;
        double[] lowest = IntStream.of(States.TODAY, States.VARIANT)
                .mapToDouble(state -> (block.states() & state) == 0
                        ? Double.POSITIVE_INFINITY
                        : 0.5
                                + DoubleStream.of(
                                                ground.heightAt(x, y),
                                                walls.roofAt(x, y, state),
                                                walls.roofAt(
                                                        foot[0] + Sampler.PARTY_GAP * east,
                                                        foot[1] + Sampler.PARTY_GAP * north,
                                                        state))
                                        .max()
                                        .orElseThrow())
                .toArray();
        DoubleStream.Builder elevations = DoubleStream.builder();
        int before = open.size();
        for (int storey = 0; foot[2] + WINDOW + storey * STOREY < block.roof() - 0.3; storey++) {
            double[] place = {x, y, foot[2] + WINDOW + storey * STOREY};
            int states = (place[2] > lowest[0] ? States.TODAY : 0) | (place[2] > lowest[1] ? States.VARIANT : 0);
            if (states != 0) {
                house.windows.add(new Window(open.size(), place, east, north, storey, homes.at(place, storey)));
                open.add(states);
                elevations.add(place[2]);
            }
        }
        if (open.size() > before) {
            receivers.add(new Receiver(x, y, elevations.build().toArray(), true));
        }
    }

    private static int openAt(Walls walls, double x, double y, double z) {
        return (walls.roofAt(x, y, States.TODAY) < z ? States.TODAY : 0)
                | (walls.roofAt(x, y, States.VARIANT) < z ? States.VARIANT : 0);
    }
}
