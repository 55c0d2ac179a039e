package org.ridgeline.analysis.scene;

import java.util.List;
import java.util.Set;
import org.ridgeline.model.city.Building;

/** An overlay on the city: buildings that it adds, and the ids of those that it takes away. */
public record Variant(List<Building> added, Set<String> demolished) {
    public static final Variant NONE = new Variant(List.of(), Set.of());

    public boolean changesNothing() {
        return added.isEmpty() && demolished.isEmpty();
    }
}
