package org.ridgeline.pipeline.addresses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.GroundCover;

/**
 * A city's addresses from all its sources: each once, and tied to its building. Where sources agree, the buildings' own come
 * before a list's, and those before a map's.
 *
 * @param listed those of a file of addresses
 * @param carried gives those in a building's attributes; null where no building has any
 */
public record AddressLayer(
        CityLayer<Building> buildings,
        @Nullable Function<Building, List<Address>> carried,
        CityLayer<Address> listed,
        GroundCover map)
        implements CityLayer<Address> {
    /** In metres. A map puts a number on its house, so one that is further off belongs to a house that the model lacks. */
    static final double MAP_REACH = 5;

    /** An address is compared with at most so many that read the same. */
    private static final int MOST_NAMESAKES = 64;

    /** Of a model whose attributes are all to be seen. */
    public static AddressLayer of(CityLayer<Building> buildings, GroundCover map) {
        return new AddressLayer(buildings, AddressColumns::of, CityLayer.empty(), map);
    }

    @Override
    public void forEach(@Nullable Envelope area, Consumer<Address> sink) {
        Envelope near = around(area, Streets.SAME_PLACE);
        AddressTable table = new AddressTable();
        listed.forEach(near, table::add);
        int firstMapped = table.size();
        List<Address> bare = new ArrayList<>();
        map.addresses().forEach(near, address -> (address.street().isEmpty() ? bare : table).add(address.at(null)));
        int firstGuessed = table.size();
        if (!bare.isEmpty()) {
            NearestStreet streets = new NearestStreet(map, near);
            bare.forEach(number -> streets.complete(number).ifPresent(table::add));
        }
        int firstCarried = table.size();
        if (firstCarried == 0 && carried == null) {
            return;
        }
        Ties ties = new Ties(table, firstMapped);
        List<Address> own = new ArrayList<>();
        buildings.forEach(around(near, Address.REACH), building -> {
            if (firstCarried > 0) {
                ties.offer(building);
            }
            if (carried != null) {
                own.addAll(carried.apply(building));
            }
        });
        table.addAll(own);
        BitSet repeated = repeated(table, firstCarried);
        markNeedlessGuesses(table, firstGuessed, firstCarried, repeated);
        for (int turn = 0; turn < table.size(); turn++) {
            int row = (turn + firstCarried) % table.size();
            if (!repeated.get(row) && (area == null || area.contains(table.x(row), table.y(row)))) {
                sink.accept(table.get(row));
            }
        }
    }

    static @Nullable Envelope around(@Nullable Envelope area, double margin) {
        if (area == null) {
            return null;
        }
        Envelope wider = new Envelope(area);
        wider.expandBy(margin);
        return wider;
    }

    /** The rows that say again what an earlier source has. Two buildings may each carry the same address. */
    private static BitSet repeated(AddressTable table, int firstCarried) {
        Map<String, String> streets = new HashMap<>();
        Map<String, String> numbers = new HashMap<>();
        Function<Address, String> reading = address -> streets.computeIfAbsent(address.street(), Spelling::streetOf)
                + " " + numbers.computeIfAbsent(address.number(), Spelling::numberOf);
        int size = table.size();
        long[] byReading = new long[size];
        Arrays.setAll(
                byReading,
                turn -> (long) reading.apply(table.get((turn + firstCarried) % size))
                                        .hashCode()
                                << 32
                        | turn);
        Arrays.sort(byReading);
        BitSet repeated = new BitSet();
        List<Address> kept = new ArrayList<>();
        for (int at = 0; at < size; at++) {
            if (at > 0 && byReading[at] >> 32 != byReading[at - 1] >> 32) {
                kept.clear();
            }
            int row = ((int) byReading[at] + firstCarried) % size;
            Address address = table.get(row);
            if (kept.stream()
                    .anyMatch(other -> (shareBuilding(address, other)
                                    || (row < firstCarried
                                            && other.distance(address.x(), address.y()) <= Streets.SAME_PLACE))
                            && reading.apply(other).equals(reading.apply(address)))) {
                repeated.set(row);
            } else {
                kept.add(address);
                kept.subList(0, Math.max(0, kept.size() - MOST_NAMESAKES)).clear();
            }
        }
        return repeated;
    }

    private static boolean shareBuilding(Address one, Address other) {
        return one.building() != null && one.building().equals(other.building());
    }

    /** At a corner the nearest street may be the wrong one, so a guess gives way to a source that names the street. */
    private static void markNeedlessGuesses(AddressTable table, int from, int to, BitSet marks) {
        if (from == to) {
            return;
        }
        Function<Address, String> key = address -> Address.house(address.number()) + " " + address.building();
        Set<String> known = Stream.concat(table.subList(0, from).stream(), table.subList(to, table.size()).stream())
                .filter(address -> address.building() != null)
                .map(key)
                .collect(Collectors.toSet());
        IntStream.range(from, to)
                .filter(row -> known.contains(key.apply(table.get(row))))
                .forEach(marks::set);
    }
}
