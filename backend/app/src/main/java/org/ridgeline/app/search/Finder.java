package org.ridgeline.app.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ridgeline.app.search.SearchResource.Match;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.addresses.AddressIndex;
import org.ridgeline.pipeline.addresses.Gazetteer;

/** Answers the search box from a dataset's buildings, addresses and places together. */
record Finder(SearchIndex buildings, Gazetteer gazetteer, CityModel city) {
    private static final int MOST_RESULTS = 8;
    private static final int MOST_PLACES = 3;

    /** In metres: the sizes that a view of a place is made for. */
    private static final double SMALLEST_PLACE = 60;

    private static final double LARGEST_STREET = 400;

    /** What is called just so comes first, then places, addresses, and buildings that only hold the words. */
    List<Match> find(String query, boolean withPlaces) {
        List<SearchIndex.Entry> worded = buildings.find(query, MOST_RESULTS);
        List<Gazetteer.Place> places = withPlaces ? gazetteer.places(query, MOST_PLACES) : List.of();
        AddressIndex.Found houses = gazetteer.addresses().find(query, MOST_RESULTS);
        List<Address> addresses =
                houses.matches().isEmpty() && worded.isEmpty() ? houses.otherNumbers() : houses.matches();
        Map<Object, Match> found = new LinkedHashMap<>();
        Stream.of(
                        buildings.get(query).stream().map(this::of),
                        addresses.stream().limit(houses.certain() ? 1 : 0).map(this::of),
                        places.stream().filter(place -> place.isCalled(query)).map(this::of),
                        worded.stream().filter(entry -> entry.isCalled(query)).map(this::of),
                        places.stream().map(this::of),
                        addresses.stream()
                                .limit(worded.isEmpty() ? MOST_RESULTS : MOST_RESULTS / 2)
                                .map(this::of),
                        worded.stream().map(this::of),
                        addresses.stream().map(this::of))
                .flatMap(matches -> matches)
                .filter(match -> withPlaces || !match.id().isEmpty())
                .forEach(match -> found.putIfAbsent(match.id().isEmpty() ? match : match.id(), match));
        return found.values().stream().limit(MOST_RESULTS).toList();
    }

    private Match of(SearchIndex.Entry entry) {
        return building(entry, entry.label(), gazetteer.addresses().nameOf(entry.id()));
    }

    private Match of(Address address) {
        return buildings
                .get(address.building())
                .map(entry -> building(entry, address.label(), address.label()))
                .orElseGet(() -> onGround("address", address.label(), address.x(), address.y(), 0));
    }

    private Match of(Gazetteer.Place place) {
        double size = switch (place.kind()) {
            case TOWN -> 1000;
            case DISTRICT -> 400;
            default -> Math.max(SMALLEST_PLACE, Math.min(LARGEST_STREET, place.size() / 2));
        };
        return onGround(place.kind().name().toLowerCase(Locale.ROOT), place.name(), place.x(), place.y(), size);
    }

    private Match building(SearchIndex.Entry entry, String label, String address) {
        Bounds box = entry.bounds();
        double[] place = city.system().toWgs84(box.centreX(), box.centreY());
        double size = Math.max(box.envelope().getDiameter(), box.maxZ() - box.minZ());
        return new Match(
                "building", entry.id(), label, address, place[0], place[1], (box.minZ() + box.maxZ()) / 2, size);
    }

    private Match onGround(String kind, String label, double x, double y, double size) {
        double[] place = city.system().toWgs84(x, y);
        return new Match(
                kind,
                "",
                label,
                "",
                place[0],
                place[1],
                city.terrain().orElseThrow().heightAt(x, y),
                size);
    }
}
