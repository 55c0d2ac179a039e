package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.city.Paint;

/** Numbers the pictures, colours and texture vertices of a document or a feature. */
final class Appearances {
    private final Map<String, Integer> images = new LinkedHashMap<>();
    private final Map<Paint, Integer> paints = new LinkedHashMap<>();
    private final List<String> fresh = new ArrayList<>();
    private long vertexCount;

    int number(String image) {
        return images.computeIfAbsent(image, key -> images.size());
    }

    int number(Paint paint) {
        return paints.computeIfAbsent(paint, key -> paints.size());
    }

    long vertex(float u, float v) {
        fresh.add("[" + u + "," + v + "]");
        return vertexCount++;
    }

    /** The texture vertices since the last call, as JSON. */
    List<String> takeVertices() {
        List<String> taken = List.copyOf(fresh);
        fresh.clear();
        return taken;
    }

    boolean isEmpty() {
        return images.isEmpty() && paints.isEmpty();
    }

    /** Writes "appearance" up to the opening bracket of its texture vertices. */
    void start(JsonGenerator out, UnaryOperator<String> references) throws IOException {
        out.writeObjectFieldStart("appearance");
        out.writeArrayFieldStart("materials");
        for (Map.Entry<Paint, Integer> entry : paints.entrySet()) {
            Paint paint = entry.getKey();
            out.writeStartObject();
            out.writeStringField("name", "colour-" + entry.getValue());
            out.writeFieldName("diffuseColor");
            JsonValues.write(out, List.of(paint.channel(0), paint.channel(1), paint.channel(2)));
            out.writeNumberField("transparency", paint.transparency());
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeArrayFieldStart("textures");
        for (String image : images.keySet()) {
            out.writeStartObject();
            out.writeStringField("type", image.toLowerCase(Locale.ROOT).endsWith(".png") ? "PNG" : "JPG");
            out.writeStringField("image", references.apply(image));
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeArrayFieldStart("vertices-texture");
    }
}
