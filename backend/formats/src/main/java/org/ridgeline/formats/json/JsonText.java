package org.ridgeline.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Decimals;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.TextFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** Whole JSON documents as maps and lists, with access that a missing or mistyped member does not break. */
public final class JsonText {
    private static final Pattern AMBIGUOUS = Pattern.compile("\\s*[-+]?[1-9]\\d{0,2},\\d{3}\\s*");

    private JsonText() {}

    public static @Nullable Object read(Path file) {
        return parse(TextFile.read(file), Sources.name(file));
    }

    public static @Nullable Object parse(String text, String name) {
        try (JsonParser in = JsonValues.FACTORY.createParser(text)) {
            Object value = in.nextToken() == null ? null : JsonValues.read(in);
            if (in.nextToken() != null) {
                throw new InputException(
                        name,
                        Message.of("formats.jsonGoesAfter", in.currentLocation().getLineNr()),
                        Message.of("formats.removeRestPut"));
            }
            return value;
        } catch (JsonProcessingException e) {
            throw JsonValues.broken(name, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A number, also in quotation marks and with a decimal comma. NaN for anything else, and if there is {@link #doubt}. */
    public static double number(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        return value instanceof String text && doubt(text).isEmpty() ? Decimals.parse(text.strip()) : Double.NaN;
    }

    /** For a text such as "1,234", what to add to a message that it is no number; else "". */
    public static Message doubt(@Nullable Object value) {
        return value instanceof String text && AMBIGUOUS.matcher(text).matches()
                ? Message.of("formats.mayDecimalThousandsComma", text)
                : Message.NONE;
    }

    /** A name that is not there as given is looked for in any letter case. */
    private static @Nullable Object member(Map<?, ?> members, @Nullable Object name) {
        Object exact = members.get(name);
        if (exact == null && name instanceof String wanted) {
            for (Map.Entry<?, ?> member : members.entrySet()) {
                if (wanted.equalsIgnoreCase(String.valueOf(member.getKey()).strip())) {
                    return member.getValue();
                }
            }
        }
        return exact;
    }

    /** The value at a path of member names and list indices, or null. */
    public static @Nullable Object at(@Nullable Object json, @Nullable Object... path) {
        Object value = json;
        for (Object step : path) {
            if (value instanceof List<?> list && step instanceof Number index) {
                value = index.intValue() >= 0 && index.intValue() < list.size() ? list.get(index.intValue()) : null;
            } else {
                value = value instanceof Map<?, ?> map ? member(map, step) : null;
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
        out.write(new ObjectMapper()
                .registerModule(MessageJson.spoken(() -> Language.ENGLISH))
                .writerWithDefaultPrettyPrinter()
                .writeValueAsBytes(json));
        out.write('\n');
    }
}
