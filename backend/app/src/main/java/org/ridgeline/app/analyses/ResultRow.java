package org.ridgeline.app.analyses;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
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
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ridgeline.analysis.result.Result;

/** A row of the table {@code analysis_result}: gzipped JSON, which is served as it is. NaN is written as null. */
@Entity
@Table(name = "analysis_result")
@SuppressWarnings("NullAway.Init")
class ResultRow {
    private static final ObjectMapper JSON = new ObjectMapper()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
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

    InputStream json() throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(content));
    }

    Result toResult() throws IOException {
        return JSON.readValue(json(), Result.class);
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
