package org.ridgeline.pipeline.names;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ridgeline.model.city.Address;

/** Tells where a street runs from its addresses: between two rows of houses, or else over the one that there is. */
final class HouseRows {
    /** In metres: the addresses within this of each other give the street's direction. */
    static final double NEIGHBOURHOOD = 70;

    /** In metres: addresses that lie further apart across the street are on both its sides. */
    private static final double NARROWEST_STREET = 14;

    private HouseRows() {}

    /** About so many metres apart. {@code roofs} gives the height of an address's building, or NaN. */
    static List<Spot> spots(List<Address> street, double step, ToDoubleFunction<Address> roofs) {
        Map<List<Long>, Address> seeds = new LinkedHashMap<>();
        street.forEach(house ->
                seeds.putIfAbsent(List.of(Math.round(house.x() / step), Math.round(house.y() / step)), house));
        return seeds.values().stream()
                .map(seed -> near(seed, street, roofs))
                .distinct()
                .toList();
    }

    private static Spot near(Address seed, List<Address> street, ToDoubleFunction<Address> roofs) {
        List<Address> houses = street.stream()
                .filter(house -> house.distance(seed.x(), seed.y()) <= NEIGHBOURHOOD)
                .toList();
        double angle = direction(houses);
        double east = Math.cos(angle);
        double north = Math.sin(angle);
        DoubleSummaryStatistics along = offsets(houses, seed, east, north);
        DoubleSummaryStatistics across = offsets(houses, seed, -north, east);
        double length = along.getMax() - along.getMin();
        double width = across.getMax() - across.getMin();
        double aside = (across.getMin() + across.getMax()) / 2;
        boolean directed = length > Math.max(NARROWEST_STREET, 1.3 * width);
        boolean between = directed && width > NARROWEST_STREET && hasGap(houses, seed, -north, east, aside);
        return new Spot(
                seed.x() - (between ? north * aside : 0),
                seed.y() + (between ? east * aside : 0),
                east,
                north,
                directed ? length + NEIGHBOURHOOD : 0,
                between
                        ? Double.NaN
                        : houses.stream()
                                .mapToDouble(roofs)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(Double.NaN));
    }

    /** Of their principal axis, anticlockwise from east. Odd and even numbers each count around their own middle. */
    private static double direction(List<Address> houses) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        Collection<List<Address>> sides = houses.size() < 4
                ? List.of(houses)
                : houses.stream()
                        .collect(Collectors.groupingBy(house -> Address.house(house.number()) % 2))
                        .values();
        for (List<Address> side : sides) {
            double x = side.stream().mapToDouble(Address::x).average().orElseThrow();
            double y = side.stream().mapToDouble(Address::y).average().orElseThrow();
            for (Address house : side) {
                xx += (house.x() - x) * (house.x() - x);
                xy += (house.x() - x) * (house.y() - y);
                yy += (house.y() - y) * (house.y() - y);
            }
        }
        return Math.atan2(2 * xy, xx - yy) / 2;
    }

    private static boolean hasGap(List<Address> houses, Address from, double east, double north, double middle) {
        return houses.stream()
                .noneMatch(house -> Math.abs(offset(house, from, east, north) - middle) < NARROWEST_STREET / 4);
    }

    private static DoubleSummaryStatistics offsets(List<Address> houses, Address from, double east, double north) {
        return houses.stream()
                .mapToDouble(house -> offset(house, from, east, north))
                .summaryStatistics();
    }

    private static double offset(Address house, Address from, double east, double north) {
        return (house.x() - from.x()) * east + (house.y() - from.y()) * north;
    }
}
