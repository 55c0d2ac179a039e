package org.ridgeline.model.city;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.text.Message;

/**
 * A building's outline as it was delivered.
 *
 * @param outline may be invalid, empty or no polygon at all: reconstruction repairs it, or says why it cannot
 * @param problem what the reader found wrong with this feature, as a sentence, or null
 */
public record Footprint(
        String id,
        Geometry outline,
        Map<String, @Nullable Object> attributes,
        @Nullable Message problem) {
    public Footprint {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    public Footprint(String id, Geometry outline) {
        this(id, outline, Map.of(), null);
    }
}
