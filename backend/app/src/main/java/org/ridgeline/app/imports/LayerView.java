package org.ridgeline.app.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.formats.maps.LayerClasses;
import org.ridgeline.formats.maps.MapClass;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.delivery.Inspection;

/**
 * Polygons or lines that follow no standard, so that the administrator can say what they are.
 *
 * @param layer the file's name, and after a slash the table's in a GeoPackage
 * @param field the one that tells the classes: "" if all features are of one, and null if the layer is no map
 * @param fields those that have few enough values, after the field "", whose only value is ""
 */
record LayerView(String layer, @Nullable String field, List<FieldView> fields) {
    record FieldView(String name, List<ValueView> values) {}

    /** A field's value, with the class that it has, or would have if the field were chosen. */
    record ValueView(
            String value,
            long count,

            @OneOf({
                "none",
                "building",
                "motorway",
                "main_road",
                "road",
                "service",
                "bridge",
                "cycleway",
                "footway",
                "parking",
                "square",
                "railway",
                "tram",
                "water",
                "stream",
                "grass",
                "wood",
                "tree",
                "field",
                "sport",
                "yard",
                "bare",
                "built_up"
            })
            String mapClass) {}

    /**
     * What the administrator says of a layer.
     *
     * @param field null to leave it to Ridgeline again
     * @param classes by value; a value that is left out is guessed
     */
    record Assignment(
            @Nullable String layer,
            @Nullable String field,
            @Nullable Map<String, @Nullable String> classes) {
        /** The classes of a dataset's layers once this is among them. */
        List<LayerClasses> appliedTo(List<LayerClasses> before, List<Inspection.Layer> layers) {
            Inspection.Layer found = layers.stream()
                    .filter(candidate -> candidate.key().equals(layer))
                    .findFirst()
                    .orElseThrow(() -> unknown("layer", layer, layers.stream().map(Inspection.Layer::key)));
            List<LayerClasses> after = new ArrayList<>(before);
            after.removeIf(old -> old.layer().equals(layer));
            if (field != null) {
                if (!field.isEmpty() && !found.census().values.containsKey(field)) {
                    throw unknown("field", field, found.census().values.keySet().stream());
                }
                Map<String, MapClass> chosen = new TreeMap<>();
                if (classes != null) {
                    classes.forEach((value, name) -> chosen.put(
                            value,
                            Stream.of(MapClass.values())
                                    .filter(kind -> kind.name().equalsIgnoreCase(name))
                                    .findFirst()
                                    .orElseThrow(() -> unknown(
                                            "classes",
                                            name,
                                            Stream.of(MapClass.values()).map(LayerView::label)))));
                }
                after.add(new LayerClasses(found.key(), field, chosen));
            }
            return after;
        }
    }

    static LayerView of(Inspection.Layer layer) {
        Map<String, Map<String, Long>> counts = new LinkedHashMap<>();
        counts.put("", Map.of("", layer.census().features()));
        layer.census().values.forEach(counts::putIfAbsent);
        LayerClasses current = layer.classes();
        List<FieldView> fields = new ArrayList<>();
        counts.forEach((field, values) -> {
            LayerClasses classes = current != null && current.field().equals(field)
                    ? current
                    : new LayerClasses(layer.key(), field, Map.of());
            fields.add(new FieldView(
                    field,
                    values.entrySet().stream()
                            .map(value -> new ValueView(
                                    value.getKey(), value.getValue(), label(classes.classOf(value.getKey()))))
                            .toList()));
        });
        return new LayerView(layer.key(), current == null ? null : current.field(), fields);
    }

    private static String label(MapClass kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    private static Problem unknown(String member, @Nullable String value, Stream<String> known) {
        return Problem.badRequest(new InputException(
                        member,
                        value == null ? Message.of("edit.missing") : Message.of("edit.unknown", value),
                        Message.of("edit.useOneOf", known.collect(Collectors.joining(", "))))
                .message());
    }
}
