package org.ridgeline.model.city;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.roof.RoofPlan;

/**
 * What stands on one connected piece of a footprint, or a part of an imported building.
 *
 * @param shapes at least one, iterated from coarse to fine
 * @param roofPlan what the finest shape was extruded from, where that is known
 * @param id as an imported model names it; null for the building's own geometry and for a reconstructed piece
 */
public record BuildingPart(
        Map<Lod, Shape> shapes,
        @Nullable RoofPlan roofPlan,
        @Nullable String id,
        Map<String, @Nullable Object> attributes) {
    public BuildingPart(Map<Lod, Shape> shapes, @Nullable RoofPlan roofPlan) {
        this(shapes, roofPlan, null, Map.of());
    }

    public BuildingPart {
        if (shapes.isEmpty()) {
            throw new IllegalArgumentException("A building part needs a shape");
        }
        shapes = Collections.unmodifiableMap(new TreeMap<>(shapes));
        attributes = attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    /** The finest shape whose level is at most {@code level}, or else the coarsest there is. */
    public Shape shapeUpTo(int level) {
        Shape best = shapes.values().iterator().next();
        for (Map.Entry<Lod, Shape> entry : shapes.entrySet()) {
            if (entry.getKey().level() <= level) {
                best = entry.getValue();
            }
        }
        return best;
    }

    public Shape finest() {
        return shapeUpTo(Integer.MAX_VALUE);
    }
}
