package org.ridgeline.formats.cityjson;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks into parsed JSON, where any member may be missing or of another type than expected. */
final class Json {
    private Json() {}

    @SuppressWarnings("unchecked") // the keys of a JSON object are texts
    static Map<String, @Nullable Object> map(@Nullable Object value) {
        return value instanceof Map<?, ?> ? (Map<String, @Nullable Object>) value : Map.of();
    }

    static List<?> list(@Nullable Object value) {
        return value instanceof List<?> items ? items : List.of();
    }

    /** The item of a list, or null if there is none or {@code index} is no number. */
    static @Nullable Object at(@Nullable Object list, @Nullable Object index) {
        List<?> items = list(list);
        return index instanceof Number number && number.intValue() >= 0 && number.intValue() < items.size()
                ? items.get(number.intValue())
                : null;
    }

    static double number(@Nullable Object value, double otherwise) {
        return value instanceof Number number ? number.doubleValue() : otherwise;
    }
}
