package org.ridgeline.model.city;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Rings;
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
        @Nullable Message problem) implements GroundFeature {
    public Footprint {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    public Footprint(String id, Geometry outline) {
        this(id, outline, Map.of(), null);
    }

    /** The plan of a building's ground surfaces, or else its box. */
    public static Footprint of(Building building) {
        List<Polygon> floors = building.parts().stream()
                .flatMap(part -> part.shapeUpTo(0).surfaces(SurfaceType.GROUND).stream())
                .map(floor -> Rings.project(floor.rings(), 2))
                .toList();
        return new Footprint(
                building.id(),
                floors.isEmpty()
                        ? Rings.FACTORY.toGeometry(building.bounds().envelope())
                        : Rings.FACTORY.buildGeometry(floors),
                building.attributes(),
                null);
    }

    @Override
    public Envelope box() {
        return outline.getEnvelopeInternal();
    }

    /** Its points, or the centroid of a line or an area. */
    public Geometry asPoints() {
        return outline.getDimension() == 0 ? outline : outline.getCentroid();
    }
}
