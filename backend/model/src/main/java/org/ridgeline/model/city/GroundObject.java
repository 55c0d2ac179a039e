package org.ridgeline.model.city;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

/**
 * A city object that is no building, with its surfaces in 3D.
 *
 * @param draped whether it lies on the terrain, where {@link CoverArea}s show it; any other stands up and casts shadows
 */
public record GroundObject(
        Type type, String id, Map<String, @Nullable Object> attributes, Lod lod, List<Surface> surfaces, boolean draped)
        implements GroundFeature {
    /** The types of CityJSON. */
    public enum Type {
        ROAD("Road"),
        RAILWAY("Railway"),
        SQUARE("TransportSquare"),
        WATER_BODY("WaterBody"),
        LAND_USE("LandUse"),
        PLANT_COVER("PlantCover"),
        PLANT("SolitaryVegetationObject"),
        BRIDGE("Bridge"),
        FURNITURE("CityFurniture");

        private final String label;

        Type(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public Bounds bounds() {
        return new Shape(false, surfaces).bounds();
    }

    @Override
    public Envelope box() {
        return bounds().envelope();
    }
}
