package org.ridgeline.formats.maps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Lengths;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.model.city.Footprint;

/** A feature's attributes as text, by names in which letter case and punctuation do not count. */
final class Fields {
    private static final int MOST_FOLDED = 2000;
    private static final Map<String, String> FOLDED = new ConcurrentHashMap<>();

    private final Map<String, Object> values = new HashMap<>();

    Fields(Footprint feature) {
        feature.attributes().forEach((name, value) -> values.put(folded(name), value == null ? "" : value));
    }

    /** A map has millions of features, and few names of fields. */
    private static String folded(String name) {
        if (FOLDED.size() > MOST_FOLDED) {
            FOLDED.clear();
        }
        return FOLDED.computeIfAbsent(name, Vocabulary::fold);
    }

    /** Whether it has one of the fields, even if empty. */
    boolean has(String... names) {
        return Arrays.stream(names).anyMatch(values::containsKey);
    }

    /** Of the first field that is not empty. */
    String text(String... names) {
        return Arrays.stream(names)
                .map(name -> textOf(values.get(name)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    double number(String... names) {
        return Lengths.metres(text(names));
    }

    /** The values of a field that may be repeated. */
    List<?> list(String name) {
        Object value = values.getOrDefault(name, "");
        return value instanceof List<?> list ? list : value.equals("") ? List.of() : List.of(value);
    }

    Stream<String> texts(Predicate<String> names) {
        return values.keySet().stream().filter(names).map(this::text);
    }

    static String textOf(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.isEmpty() ? "" : textOf(list.get(0));
        }
        return value instanceof Boolean flag
                ? flag.toString()
                : value instanceof Double number && !Double.isFinite(number) ? "" : GeoJsonReader.idOf(value);
    }
}
