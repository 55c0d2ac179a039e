package org.ridgeline.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Limits;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** JSON as maps, lists, strings, numbers and booleans. Jackson's object mapper would cost each command 0.3 s. */
public final class JsonValues {
    /** Reads what scripts and editors commonly write. Its generators leave their stream open and a failed text unclosed. */
    public static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(64).build())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build()
            .setRootValueSeparator("");

    /** Of one feature, city object or whole document. */
    private static final long MOST_VALUES = Limits.inHeap(50_000_000, 100);

    private JsonValues() {}

    /** Reads the value that begins at the parser's current token. NaN and infinity become null. */
    public static @Nullable Object read(JsonParser in) throws IOException {
        return read(in, new long[] {MOST_VALUES});
    }

    /** What to tell the user of a failure in any JSON file. */
    public static InputException broken(String name, JsonProcessingException failure) {
        String cause = String.valueOf(failure.getOriginalMessage());
        JsonLocation place = failure.getLocation();
        if (failure instanceof StreamConstraintsException) {
            return new InputException(
                    name, Message.of("formats.jsonNestedOver"), Message.of("formats.exportAgainSmaller"));
        } else if (cause.contains("end-of-input")) {
            return new InputException(
                    name,
                    Message.of(
                            "formats.cutOffJson", place == null ? "" : Message.of("formats.inLine", place.getLineNr())),
                    Message.of("formats.downloadCopyAgain"));
        }
        return new InputException(
                name,
                Message.of(
                        "formats.jsonBroken",
                        place == null ? "" : Message.of("formats.lineColumn", place.getLineNr(), place.getColumnNr())),
                cause.startsWith("Invalid UTF-8")
                        ? Message.of("formats.saveUtf")
                        : Message.of(
                                "formats.correctExportAgain",
                                cause.contains("expecting double-quote")
                                        ? Message.of("formats.namesNeedQuotation")
                                        : ""));
    }

    private static @Nullable Object read(JsonParser in, long[] left) throws IOException {
        if (left[0]-- == 0) {
            throw new StreamConstraintsException("Too many values");
        }
        return switch (in.currentToken()) {
            case START_OBJECT -> {
                Map<String, @Nullable Object> members = new LinkedHashMap<>();
                for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                    in.nextToken();
                    members.put(name, read(in, left));
                }
                yield members;
            }
            case START_ARRAY -> {
                List<@Nullable Object> items = new ArrayList<>(2);
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(in, left));
                }
                yield items;
            }
            case VALUE_STRING -> in.getText();
            case VALUE_NUMBER_INT -> in.getNumberValue();
            case VALUE_NUMBER_FLOAT -> Double.isFinite(in.getDoubleValue()) ? in.getDoubleValue() : null;
            case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
            default -> null;
        };
    }

    /** The value as JSON on one line. */
    public static String text(@Nullable Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    public static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> members) {
            out.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                out.writeFieldName(String.valueOf(member.getKey()));
                write(out, member.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            out.writeObject(value);
        } else {
            out.writeString(value.toString());
        }
    }
}
