package org.ridgeline.formats.features;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.csv.TextFile;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.InputException;

/** Whole JSON documents as maps and lists, with access that a missing or mistyped member does not break. */
public final class JsonText {
    private JsonText() {}

    public static @Nullable Object read(Path file) {
        return parse(TextFile.read(file), file.toString());
    }

    public static @Nullable Object parse(String text, String name) {
        try (JsonParser in = JsonValues.FACTORY.createParser(text)) {
            return in.nextToken() == null ? null : JsonValues.read(in);
        } catch (IOException e) {
            String where = e instanceof JsonProcessingException json && json.getLocation() != null
                    ? " on line " + json.getLocation().getLineNr()
                    : "";
            throw new InputException(name, "it is not valid JSON" + where, "Mend it, or export it again.");
        }
    }

    /** The value at a path of member names and list indices, or null. */
    public static @Nullable Object at(@Nullable Object json, @Nullable Object... path) {
        Object value = json;
        for (Object step : path) {
            if (value instanceof List<?> list && step instanceof Number index) {
                value = index.intValue() >= 0 && index.intValue() < list.size() ? list.get(index.intValue()) : null;
            } else {
                value = value instanceof Map<?, ?> map ? map.get(step) : null;
            }
        }
        return value;
    }

    /** The list at a path, or an empty one. */
    public static List<?> list(@Nullable Object json, @Nullable Object... path) {
        return at(json, path) instanceof List<?> list ? list : List.of();
    }

    /** The numbers in the list at a path. */
    public static double[] numbers(@Nullable Object json, @Nullable Object... path) {
        return list(json, path).stream()
                .filter(Number.class::isInstance)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .toArray();
    }

    public static int integer(@Nullable Object json, String member, int fallback) {
        return at(json, member) instanceof Number number ? number.intValue() : fallback;
    }

    /** Writes maps, lists, texts and numbers, indented for people. */
    public static void write(Object json, OutputStream out) throws IOException {
        out.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(json));
        out.write('\n');
    }
}
