package org.ridgeline.model.city;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;

/**
 * One immutable version of a building, in metres in its dataset's coordinate system.
 *
 * @param attributes the footprint's own, as JSON-like values; they can be personal data
 * @param parts one per piece of the footprint; none where the footprint was unusable
 * @param assessment how it was reconstructed, or null if it was not
 */
public record Building(
        String id,
        Map<String, @Nullable Object> attributes,
        List<BuildingPart> parts,
        @Nullable Assessment assessment) {
    public Building {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        parts = List.copyOf(parts);
    }

    /** The box around every level of detail. */
    public Bounds bounds() {
        return parts.stream()
                .flatMap(part -> part.shapes().values().stream())
                .map(Shape::bounds)
                .reduce(Bounds.EMPTY, Bounds::union);
    }
}
