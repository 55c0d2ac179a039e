package org.ridgeline.pipeline.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.addresses.Gazetteer;
import org.ridgeline.tiles.globe.Georeference;

/** A city's names by area and scale, in the terrain's tiling of the globe. A coarser level has the more prominent ones. */
public final class NameTiles {
    /** Change this with what goes into a tile. */
    public static final String FORMAT = "n1";

    /**
     * A level of tiles, each 180° / 2^z wide and high.
     *
     * @param reach up to how many metres from the camera its names are shown
     */
    public record Level(int z, int reach) {}

    /**
     * A name, and where it may stand.
     *
     * @param spots each is longitude, latitude, height above the ellipsoid, the street's compass bearing, and the metres that it
     *     runs straight there, which are 0 for a name that has no direction
     * @param rank lower for the more prominent
     */
    public record Name(String text, String kind, int rank, List<double[]> spots) {}

    private static final Level STREETS = new Level(14, 2200);
    private static final Level MAIN_STREETS = new Level(12, 9000);
    private static final Level REGION = new Level(8, 200_000);
    public static final List<Level> LEVELS = List.of(REGION, MAIN_STREETS, STREETS);

    /** In metres: a lesser way of this length is as prominent as a main one. So is a street of as many addresses as below. */
    private static final double LONG_STREET = 600;

    private static final int MANY_ADDRESSES = 40;
    private static final int MOST_NAMES = 400;

    /** The size orders those of one rank. */
    private record Planned(String text, PlaceName.Kind kind, int rank, double size, List<Spot> spots) {}

    private final CityModel city;
    private final Terrain terrain;
    private final Georeference globe;

    /** The city has a terrain. */
    public NameTiles(CityModel city) {
        this.city = city;
        terrain = city.terrain().orElseThrow();
        globe = new Georeference(city.system());
    }

    /** The most prominent first; nothing where there is no such tile. */
    public Optional<List<Name>> tile(int z, int x, int y) {
        Level level = LEVELS.stream().filter(known -> known.z == z).findFirst().orElse(null);
        if (level == null || x < 0 || y < 0 || x >= 2 << z || y >= 1 << z) {
            return Optional.empty();
        }
        double side = 180.0 / (1 << z);
        Envelope degrees = new Envelope(x * side - 180, (x + 1) * side - 180, y * side - 90, (y + 1) * side - 90);
        Envelope area = new Envelope();
        for (int node = 0; node < 9; node++) {
            int row = node / 3;
            double[] place =
                    globe.toPlan(degrees.getMinX() + side * (node % 3) / 2, degrees.getMinY() + side * row / 2);
            area.expandToInclude(place[0], place[1]);
        }
        area.expandBy(2 * HouseRows.NEIGHBOURHOOD);
        Envelope known = terrain.bounds().envelope();
        known.expandBy(HouseRows.NEIGHBOURHOOD);
        Terrain ground = terrain.overview(level.equals(STREETS) ? 4 : 32);
        return Optional.of(
                !area.intersects(known)
                        ? List.of()
                        : plan(level, area.intersection(known)).stream()
                                .sorted(Comparator.comparingInt(Planned::rank).thenComparingDouble(name -> -name.size))
                                .map(name -> new Name(
                                        name.text,
                                        name.kind.name().toLowerCase(Locale.ROOT),
                                        name.rank,
                                        name.spots.stream()
                                                .filter(spot -> known.contains(spot.x(), spot.y()))
                                                .map(spot -> onGlobe(spot, ground))
                                                .filter(spot -> degrees.contains(spot[0], spot[1]))
                                                .toList()))
                                .filter(name -> !name.spots.isEmpty())
                                .limit(MOST_NAMES)
                                .toList());
    }

    private List<Planned> plan(Level level, Envelope area) {
        List<Way> ways = level.equals(REGION)
                ? List.of()
                : city.cover().ways().in(area).stream()
                        .filter(way -> Gazetteer.kindOf(way).isPresent() && way.grade() != Grade.TUNNEL)
                        .toList();
        List<PlaceName> places = city.cover().names().in(area);
        double step = level.equals(STREETS) ? 25 : 250;
        List<Planned> planned = new ArrayList<>(alongWays(ways, step));
        places.stream()
                .filter(place -> levelOf(place.kind()).filter(level::equals).isPresent())
                .forEach(place -> planned.add(new Planned(
                        place.name(), place.kind(), rankOf(place.kind()), 0, List.of(Spot.at(place.x(), place.y())))));
        boolean mapped = ways.stream().anyMatch(way -> way.kind().cover() != CoverClass.WATER)
                || places.stream().anyMatch(place -> place.kind() == PlaceName.Kind.STREET);
        if (!mapped && !level.equals(REGION)) {
            planned.addAll(amongHouses(area, step, level.equals(STREETS) ? 1 : MANY_ADDRESSES));
        }
        planned.removeIf(name ->
                level.equals(MAIN_STREETS) && name.rank > rankOf(PlaceName.Kind.PARK) && name.size < LONG_STREET);
        return planned;
    }

    private static List<Planned> alongWays(List<Way> ways, double step) {
        Map<List<Object>, List<Way>> byName = ways.stream()
                .collect(Collectors.groupingBy(
                        way -> List.of(way.name(), Gazetteer.kindOf(way)), LinkedHashMap::new, Collectors.toList()));
        List<Planned> planned = new ArrayList<>();
        for (List<Way> pieces : byName.values()) {
            LineMerger merger = new LineMerger();
            pieces.forEach(piece -> merger.add(piece.axis()));
            List<Spot> spots = new ArrayList<>();
            for (Object line : merger.getMergedLineStrings()) {
                spots.addAll(Spot.along((LineString) line, step));
            }
            Way chief = Collections.min(pieces, Comparator.comparing(Way::kind));
            planned.add(new Planned(
                    chief.name(),
                    Gazetteer.kindOf(chief).orElseThrow(),
                    rankOf(chief.kind()),
                    pieces.stream()
                            .mapToDouble(piece -> piece.axis().getLength())
                            .sum(),
                    spots));
        }
        return planned;
    }

    private List<Planned> amongHouses(Envelope area, double step, int fewest) {
        Map<String, List<Address>> streets = city.addresses().in(area).stream()
                .collect(Collectors.groupingBy(Address::street, TreeMap::new, Collectors.toList()));
        streets.values().removeIf(houses -> houses.size() < fewest);
        Map<String, Double> roofs = new HashMap<>();
        if (!streets.isEmpty()) {
            city.buildings()
                    .forEach(
                            area,
                            building ->
                                    roofs.put(building.id(), building.bounds().maxZ()));
        }
        return streets.values().stream()
                .map(houses -> new Planned(
                        houses.get(0).street(),
                        PlaceName.Kind.STREET,
                        rankOf(WayClass.STREET),
                        houses.size() * LONG_STREET / MANY_ADDRESSES,
                        HouseRows.spots(houses, step, house -> roofs.getOrDefault(house.building(), Double.NaN))))
                .toList();
    }

    /** A landmark is found by the search, and not written on its roof. */
    private static Optional<Level> levelOf(PlaceName.Kind kind) {
        return switch (kind) {
            case TOWN, DISTRICT -> Optional.of(REGION);
            case WATER, PARK -> Optional.of(MAIN_STREETS);
            case STREET -> Optional.of(STREETS);
            case LANDMARK -> Optional.empty();
        };
    }

    private static int rankOf(PlaceName.Kind kind) {
        return switch (kind) {
            case TOWN -> 0;
            case DISTRICT -> 1;
            case WATER, PARK -> 4;
            case STREET, LANDMARK -> 6;
        };
    }

    private static int rankOf(WayClass kind) {
        return switch (kind) {
            case MOTORWAY, MAIN_ROAD -> 2;
            case COLLECTOR, RIVER -> 3;
            case STREET, PEDESTRIAN -> 5;
            default -> 7;
        };
    }

    private double[] onGlobe(Spot spot, Terrain ground) {
        double[] place = city.system().toWgs84(spot.x(), spot.y());
        double[] ahead = city.system().toWgs84(spot.x() + spot.east(), spot.y() + spot.north());
        double bearing = Math.atan2((ahead[0] - place[0]) * Math.cos(Math.toRadians(place[1])), ahead[1] - place[1]);
        double height = Double.isNaN(spot.roof()) ? ground.heightAt(spot.x(), spot.y()) : spot.roof();
        return new double[] {
            Math.rint(place[0] * 1e6) / 1e6,
            Math.rint(place[1] * 1e6) / 1e6,
            Math.rint(2 * (height + globe.datumHeight(place[0], place[1]))) / 2,
            Math.rint(Math.toDegrees(bearing)),
            5 * Math.rint(spot.straight() / 5)
        };
    }
}
