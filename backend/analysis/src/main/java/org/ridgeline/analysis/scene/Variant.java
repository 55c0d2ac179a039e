package org.ridgeline.analysis.scene;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;

/** An overlay on the city: buildings that it adds, and the ids of those that it takes away. */
public record Variant(List<Building> added, Set<String> demolished) {
    public static final Variant NONE = new Variant(List.of(), Set.of());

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
