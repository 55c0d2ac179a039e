package org.ridgeline.app.analyses;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.formats.json.MessageJson;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.StoredMessage;

/** A row of the table {@code analysis_result}: gzipped JSON, whose messages keep their keys. NaN is written as null. */
@Entity
@Table(name = "analysis_result")
@SuppressWarnings("NullAway.Init")
class ResultRow {
    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .registerModule(MessageJson.stored())
            .registerModule(new SimpleModule()
                    .addSerializer(float[].class, new ValuesWriter())
                    .addDeserializer(float[].class, new ValuesReader()));

    @Id
    String id;

    byte[] content;

    static ResultRow of(String id, Result result) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes, 1 << 16) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            JSON.writeValue(out, result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ResultRow row = new ResultRow();
        row.id = id;
        row.content = bytes.toByteArray();
        return row;
    }

    /** Writes it for a reader, without holding its maps in memory. */
    void writeTo(OutputStream out, Language language) throws IOException {
        try (JsonParser in = spoken(language, text -> text);
                JsonGenerator json = JSON.createGenerator(out)) {
            while (in.nextToken() != null) {
                switch (in.currentToken()) {
                    case VALUE_STRING -> json.writeString(in.getText());
                    case VALUE_NUMBER_FLOAT ->
                        json.writeNumber(in.getTextCharacters(), in.getTextOffset(), in.getTextLength());
                    default -> json.copyCurrentEvent(in);
                }
            }
        }
    }

    Result toResult(Language language) throws IOException {
        return toResult(language, text -> text);
    }

    /** With each text, and each that a message quotes, {@code renamed}. */
    Result toResult(Language language, Function<String, Object> renamed) throws IOException {
        try (JsonParser in = spoken(language, renamed)) {
            return JSON.readValue(in, Result.class);
        }
    }

    /** A table's cell may be a message too, so it is the texts that are put into a language, and not the fields. */
    private JsonParser spoken(Language language, Function<String, Object> renamed) throws IOException {
        return new JsonParserDelegate(JSON.createParser(new GZIPInputStream(new ByteArrayInputStream(content)))) {
            @Override
            public String getText() throws IOException {
                return StoredMessage.read(super.getText()).mapTexts(renamed).in(language);
            }

            @Override
            public String getValueAsString(String otherwise) throws IOException {
                return hasToken(JsonToken.VALUE_STRING) ? getText() : otherwise;
            }
        };
    }

    private static final class ValuesWriter extends JsonSerializer<float[]> {
        @Override
        public void serialize(float[] values, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeStartArray();
            for (float value : values) {
                if (Float.isNaN(value)) {
                    out.writeNull();
                } else {
                    out.writeNumber(value);
                }
            }
            out.writeEndArray();
        }
    }

    private static final class ValuesReader extends JsonDeserializer<float[]> {
        @Override
        public float[] deserialize(JsonParser in, DeserializationContext context) throws IOException {
            float[] values = new float[1024];
            int count = 0;
            while (in.nextToken() != JsonToken.END_ARRAY) {
                values = count == values.length ? Arrays.copyOf(values, 2 * count) : values;
                values[count++] = in.currentToken() == JsonToken.VALUE_NULL ? Float.NaN : in.getFloatValue();
            }
            return Arrays.copyOf(values, count);
        }
    }
}
