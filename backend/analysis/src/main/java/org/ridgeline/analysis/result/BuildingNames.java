package org.ridgeline.analysis.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** Names the buildings of one answer. It reads the addresses of only those parts of the city that it is asked about. */
public final class BuildingNames {
    /** In metres: the squares that are read at once. */
    private static final double SQUARE = 500;

    /** In metres: how near a street must be to place a building that has no address. */
    private static final double STREET = 60;

    private final CityLayer<Address> addresses;
    private final CityLayer<Way> ways;
    private final Map<List<Long>, Map<String, List<Address>>> squares = new HashMap<>();
    private final Map<String, String> known = new HashMap<>();

    public BuildingNames(CityLayer<Address> addresses, CityLayer<Way> ways) {
        this.addresses = addresses;
        this.ways = ways;
    }

    /** A building's address, or else the nearest street; empty if neither is known. */
    public Message whereIs(Body body) {
        String address = of(body).address();
        if (!address.isEmpty()) {
            return Message.verbatim(address);
        }
        Geometry middle = Rings.FACTORY.createPoint(body.bounds().envelope().centre());
        return ways.in(Plans.box(body.bounds().envelope(), STREET).getEnvelopeInternal()).stream()
                .filter(way -> !way.name().isEmpty()
                        && way.kind().cover().isPaved()
                        && way.kind().cover() != CoverClass.RAILWAY)
                .filter(way -> way.axis().isWithinDistance(middle, STREET))
                .min(Comparator.comparingDouble(way -> way.axis().distance(middle)))
                .map(way -> Message.of("report.near", way.name()))
                .orElse(Message.NONE);
    }

    /** How many addresses a building has. */
    public int countAt(Body body) {
        return addressesOf(body).size();
    }

    /** A building's addresses, by street and number. */
    public List<Address> addressesOf(Body body) {
        return addressesOf(body.id(), body.bounds()).stream()
                .distinct()
                .sorted(Comparator.comparing(Address::street)
                        .thenComparingInt(address -> Address.house(address.number()))
                        .thenComparing(Address::number))
                .toList();
    }

    public BuildingName of(Body body) {
        return body.proposed() ? new BuildingName("", body.id()) : of(body.id(), body.bounds());
    }

    /** Of a building of the city, in its box. */
    public BuildingName of(String id, Bounds box) {
        return new BuildingName(known.computeIfAbsent(id, key -> Address.nameOf(addressesOf(id, box))), id);
    }

    /** Of what a number stands for in a scene. */
    public BuildingName of(Scene scene, int number) {
        return scene.body(number).map(this::of).orElseGet(() -> new BuildingName("", scene.nameOf(number)));
    }

    /** A building's name, or a word for what else stands in a ray's way. */
    public Message wordFor(Scene scene, int obstacle) {
        return scene.body(obstacle)
                .map(body -> Message.verbatim(of(body).text()))
                .orElseGet(() -> Message.of("analysis.obstacle", scene.nameOf(obstacle)));
    }

    private List<Address> addressesOf(String id, Bounds box) {
        List<Address> found = new ArrayList<>();
        for (long x = square(box.minX() - Address.REACH); x <= square(box.maxX() + Address.REACH); x++) {
            for (long y = square(box.minY() - Address.REACH); y <= square(box.maxY() + Address.REACH); y++) {
                found.addAll(squares.computeIfAbsent(List.of(x, y), this::read).getOrDefault(id, List.of()));
            }
        }
        return found;
    }

    private Map<String, List<Address>> read(List<Long> square) {
        double west = square.get(0) * SQUARE;
        double south = square.get(1) * SQUARE;
        return addresses.in(new Envelope(west, west + SQUARE, south, south + SQUARE)).stream()
                .collect(Collectors.groupingBy(address -> Objects.requireNonNullElse(address.building(), "")));
    }

    private static long square(double metres) {
        return (long) Math.floor(metres / SQUARE);
    }
}
