package org.ridgeline.analysis.scene;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;

/** An overlay on the city: buildings that it adds, the ids of those that it takes away, and what it says of the traffic. */
public record Variant(List<Building> added, Set<String> demolished, List<TrafficChange> traffic) {
    public static final Variant NONE = new Variant(List.of(), Set.of());

    public Variant(List<Building> added, Set<String> demolished) {
        this(added, demolished, List.of());
    }

    /** Of what is built. */
    public boolean changesNothing() {
        return added.isEmpty() && demolished.isEmpty();
    }

    /** Around all that it adds to a city and takes away. */
    public Bounds changes(CityScenes city) {
        return Stream.concat(
                        added.stream().map(Building::bounds),
                        city.index().stream()
                                .filter(entry -> demolished.contains(entry.id()))
                                .map(BuildingLayer.Entry::bounds))
                .reduce(Bounds.EMPTY, Bounds::union);
    }
}
