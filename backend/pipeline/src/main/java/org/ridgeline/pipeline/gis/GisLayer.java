package org.ridgeline.pipeline.gis;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The layers of a city in a GIS. Their names and those of their columns are the same in every language. */
public enum GisLayer {
    BUILDINGS(
            "multipolygon",
            false,
            "id address ground_elevation:r height:r eave_height:r ridge_height:r footprint_area:r roof_area:r volume:r roof_type method quality rmse:r point_count:i reason"),
    ROOFS("polygon", true, "building face:i slope:r azimuth:r area:r"),
    GROUND("polygon", false, "class grade origin water_level:r"),
    WAYS("line", false, "class name width:r grade"),
    STRUCTURES("multipolygon", true, "id type"),
    TREES("point", true, "height:r trunk_height:r crown_radius:r"),
    NAMES("point", false, "name class");

    private final String shape;
    private final boolean withHeights;

    /** Text, unless ":r" marks a real number or ":i" a whole one. */
    private final String columns;

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList gives an unmodifiable list
    private final List<String> names;

    GisLayer(String shape, boolean withHeights, String columns) {
        this.shape = shape;
        this.withHeights = withHeights;
        this.columns = columns;
        names = Stream.of(columns.replaceAll(":.", "").split(" ", -1)).toList();
    }

    /** From names with commas between them; {@code input} is the option that they came from. */
    public static Set<GisLayer> parse(String text, String input) {
        return Stream.of(text.strip().split("\\s*,\\s*", -1))
                .map(name -> Stream.of(values())
                        .filter(layer -> layer.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                input,
                                Message.of("pipeline.notKnown", name),
                                Message.of(
                                        "analysis.use",
                                        Stream.of(values()).map(GisLayer::label).collect(Collectors.joining(", "))))))
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(GisLayer.class)));
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return switch (this) {
            case BUILDINGS -> Message.of("gis.buildings");
            case ROOFS -> Message.of("gis.roofs");
            case GROUND -> Message.of("gis.ground");
            case WAYS -> Message.of("gis.ways");
            case STRUCTURES -> Message.of("gis.structures");
            case TREES -> Message.of("gis.trees");
            case NAMES -> Message.of("gis.names");
        };
    }

    public boolean isOfBuildings() {
        return this == BUILDINGS || this == ROOFS;
    }

    /** One without a geometry, with a value of the right type in each column. */
    GisFeature example() {
        return feature(
                List.of(),
                Map.of(),
                Stream.of(columns.split(" ", -1))
                        .map(column ->
                                column.endsWith(":r") ? (Object) 0.0 : column.endsWith(":i") ? (Object) 0 : "text")
                        .toArray());
    }

    /** The values are those of its columns. An attribute that has a column's name gets "source_" before it. */
    GisFeature feature(
            List<List<double[]>> pieces, Map<String, @Nullable Object> attributes, @Nullable Object... values) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            properties.put(
                    names.get(i),
                    value instanceof Double number
                            ? Double.isFinite(number) ? (Object) Quantities.round(number, 3) : null
                            : value instanceof Enum<?> word
                                    ? word.name().toLowerCase(Locale.ROOT)
                                    : "".equals(value) ? null : value);
        }
        attributes.forEach((name, value) -> {
            if (!Objects.equals(value, properties.get(name))) {
                properties.putIfAbsent(names.contains(name.toLowerCase(Locale.ROOT)) ? "source_" + name : name, value);
            }
        });
        return new GisFeature(shape, pieces, withHeights, properties);
    }
}
