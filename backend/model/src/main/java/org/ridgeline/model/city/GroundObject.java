package org.ridgeline.model.city;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
        ROAD("Road", 0xADACAC),
        RAILWAY("Railway", 0xBDB3A7),
        SQUARE("TransportSquare", 0xDDD6CA),
        WATER_BODY("WaterBody", 0x86B3C9),
        LAND_USE("LandUse", 0xE3DED2),
        PLANT_COVER("PlantCover", 0xBFD3A0),
        PLANT("SolitaryVegetationObject", 0x8FB075),
        BRIDGE("Bridge", 0xC9C0B4),
        FURNITURE("CityFurniture", 0x8B9096);

        private final String label;
        private final int rgb;

        Type(String label, int rgb) {
            this.label = label;
            this.rgb = rgb;
        }

        public static Optional<Type> labelled(String label) {
            return Arrays.stream(values())
                    .filter(type -> type.label.equals(label))
                    .findFirst();
        }

        public String label() {
            return label;
        }
    }

    /** A surface's own colour, or else the usual one of such an object. */
    public Paint paintOf(Surface surface) {
        return Objects.requireNonNullElse(surface.paint(), new Paint(type.rgb, 0));
    }

    public GroundObject withId(String other) {
        return new GroundObject(type, other, attributes, lod, surfaces, draped);
    }

    public GroundObject withAttributesAmong(Collection<String> names) {
        Map<String, @Nullable Object> shown = new LinkedHashMap<>(attributes);
        shown.keySet().retainAll(names);
        return new GroundObject(type, id, shown, lod, surfaces, draped);
    }

    public Bounds bounds() {
        return new Shape(false, surfaces).bounds();
    }

    @Override
    public Envelope box() {
        return bounds().envelope();
    }
}
