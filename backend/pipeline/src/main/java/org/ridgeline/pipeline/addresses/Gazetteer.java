package org.ridgeline.pipeline.addresses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.Way;

/** All that can be found by name in a city: its addresses, and its streets and places with the same forgiveness. Immutable. */
public final class Gazetteer {
    /** In metres: beyond this from all the rest, the same name is another village's street. */
    private static final double SAME_STREET = 1000;

    /** In metres around the buildings. */
    private static final double MARGIN = 100;

    /** Past so many, only those points are kept that make a place larger. */
    private static final int MOST_POINTS = 32;

    /**
     * A street, a water, a park or the like.
     *
     * @param x with {@code y}, a point of it near its middle
     * @param size its extent in metres, as far as that is known
     */
    public record Place(PlaceName.Kind kind, String name, double x, double y, double size) {
        /** Whether a text is its whole name, whatever the case, accents and abbreviations. */
        public boolean isCalled(String text) {
            return Spelling.streetOf(name).equals(Spelling.streetOf(text));
        }
    }

    /** The points that one place is known at. It takes the kind and the spelling of the first. */
    private record Cluster(PlaceName.Kind kind, String name, Envelope box, List<Coordinate> points) {
        Place place() {
            Coordinate centre = box.centre();
            Coordinate middle = Collections.min(points, Comparator.comparingDouble(centre::distance));
            return new Place(kind, name, middle.x, middle.y, box.getDiameter());
        }
    }

    private final AddressIndex addresses;
    private final AddressIndex names;
    private final Map<Address, Place> places = new HashMap<>();

    /** {@code built} is the box around the buildings. A map reaches further, to where there is nothing to see. */
    public Gazetteer(CityLayer<Address> layer, GroundCover map, Envelope built) {
        Envelope shown = new Envelope(built);
        shown.expandBy(MARGIN);
        AddressTable table = new AddressTable();
        layer.forEach(null, table::add);
        addresses = new AddressIndex(table);

        Map<String, List<Cluster>> clusters = new TreeMap<>();
        Map<String, List<Cluster>> byText = new HashMap<>();
        Function<String, List<Cluster>> called = name -> byText.computeIfAbsent(
                name, text -> clusters.computeIfAbsent(Spelling.streetOf(text), key -> new ArrayList<>()));
        map.ways()
                .forEach(
                        shown,
                        way -> kindOf(way).ifPresent(kind -> {
                            LengthIndexedLine axis = new LengthIndexedLine(way.axis());
                            for (int quarter = 0; quarter <= 4; quarter++) {
                                Coordinate point = axis.extractPoint(axis.getEndIndex() * quarter / 4);
                                if (shown.contains(point)) {
                                    add(called.apply(way.name()), kind, way.name(), point);
                                }
                            }
                        }));
        map.names()
                .forEach(
                        shown,
                        name -> add(
                                called.apply(name.name()),
                                name.kind(),
                                name.name(),
                                new Coordinate(name.x(), name.y())));
        table.forEach(address -> add(
                called.apply(address.street()),
                PlaceName.Kind.STREET,
                address.street(),
                new Coordinate(address.x(), address.y())));

        AddressTable named = new AddressTable();
        clusters.values().stream().flatMap(List::stream).map(Cluster::place).forEach(place -> {
            Address entry = new Address(place.name, "", "", false, place.x, place.y, null);
            if (places.putIfAbsent(entry, place) == null) {
                named.add(entry);
            }
        });
        names = new AddressIndex(named);
    }

    /** What a way's name is the name of; nothing for a railway, or without a name. */
    public static Optional<PlaceName.Kind> kindOf(Way way) {
        CoverClass cover = way.kind().cover();
        return way.name().isBlank() || cover == CoverClass.RAILWAY
                ? Optional.empty()
                : Optional.of(cover == CoverClass.WATER ? PlaceName.Kind.WATER : PlaceName.Kind.STREET);
    }

    public AddressIndex addresses() {
        return addresses;
    }

    /** The best first. For a house number, it offers the street only if no address is like the query. */
    public List<Place> places(String query, int limit) {
        if (query.chars().anyMatch(Character::isDigit)) {
            AddressIndex.Found houses = addresses.find(query, 1);
            if (Stream.concat(houses.matches().stream(), houses.otherNumbers().stream())
                    .anyMatch(house -> house.street().chars().noneMatch(Character::isDigit))) {
                return List.of();
            }
        }
        AddressIndex.Found found = names.find(query, limit);
        List<Address> entries = found.matches().isEmpty() ? found.otherNumbers() : found.matches();
        return entries.stream()
                .map(entry -> Objects.requireNonNull(places.get(entry)))
                .toList();
    }

    private static void add(List<Cluster> namesakes, PlaceName.Kind kind, String name, Coordinate point) {
        Envelope at = new Envelope(point);
        Cluster cluster = namesakes.stream()
                .filter(near -> near.box.distance(at) <= SAME_STREET)
                .findFirst()
                .orElse(null);
        if (cluster == null) {
            namesakes.add(new Cluster(kind, name, at, new ArrayList<>(List.of(point))));
        } else if (!cluster.box.contains(point) || cluster.points.size() < MOST_POINTS) {
            cluster.box.expandToInclude(point);
            cluster.points.add(point);
        }
    }
}
