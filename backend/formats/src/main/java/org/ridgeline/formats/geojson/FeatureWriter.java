package org.ridgeline.formats.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.crs.CoordinateSystem;

/** Streams GeoJSON features of any geometry. A projected system is named in the {@code crs} member that GIS reads. */
public final class FeatureWriter implements AutoCloseable {
    private final JsonGenerator out;
    private final Map<String, Object> trailing = new LinkedHashMap<>();

    /** {@code about} becomes a member of the collection. */
    public FeatureWriter(OutputStream stream, CoordinateSystem system, Map<String, ?> about) throws IOException {
        out = JsonValues.FACTORY.createGenerator(stream);
        out.writeStartObject();
        out.writeStringField("type", "FeatureCollection");
        if (!system.equals(CoordinateSystem.WGS84)) {
            out.writeObjectFieldStart("crs");
            out.writeStringField("type", "name");
            out.writeFieldName("properties");
            JsonValues.write(
                    out,
                    Map.of(
                            "name",
                            "urn:ogc:def:crs:EPSG::" + system.horizontalCode().orElseThrow()));
            out.writeEndObject();
        }
        out.writeFieldName("about");
        JsonValues.write(out, about);
        out.writeArrayFieldStart("features");
    }

    /** The shape is "point", "line" or "polygon". Rings are x, y, z triples, and a polygon's do not repeat the first. */
    public void write(String shape, List<double[]> rings, boolean withHeights, Map<String, ?> properties)
            throws IOException {
        write(null, GisFeature.of(shape, rings, withHeights, properties));
    }

    public void write(@Nullable String id, GisFeature feature) throws IOException {
        write(id, feature, Map.of(), out);
        out.writeRaw('\n');
    }

    /** A feature as a document of its own, with further {@code members}. */
    public static void writeAlone(String id, GisFeature feature, Map<String, ?> members, OutputStream stream)
            throws IOException {
        try (JsonGenerator out = JsonValues.FACTORY.createGenerator(stream)) {
            write(id, feature, members, out);
        }
    }

    /** Adds a member to the collection, after its features. */
    public void append(String name, Object value) {
        trailing.put(name, value);
    }

    private static void write(@Nullable String id, GisFeature feature, Map<String, ?> members, JsonGenerator out)
            throws IOException {
        out.writeStartObject();
        out.writeStringField("type", "Feature");
        if (id != null) {
            out.writeStringField("id", id);
        }
        out.writeFieldName("properties");
        JsonValues.write(out, feature.properties());
        out.writeFieldName("geometry");
        if (feature.pieces().isEmpty()) {
            out.writeNull();
        } else {
            out.writeStartObject();
            out.writeStringField("type", feature.type());
            out.writeFieldName("coordinates");
            List<?> pieces = feature.pieces().stream()
                    .map(rings -> coordinates(feature, rings))
                    .toList();
            JsonValues.write(out, feature.isMultiple() ? pieces : pieces.get(0));
            out.writeEndObject();
        }
        writeMembers(members, out);
        out.writeEndObject();
    }

    private static List<?> coordinates(GisFeature feature, List<double[]> rings) {
        List<List<List<Double>>> positions = rings.stream()
                .map(ring -> IntStream.range(0, ring.length / 3 + (feature.isArea() ? 1 : 0))
                        .map(i -> 3 * i % ring.length)
                        .mapToObj(at -> feature.withHeights()
                                ? List.of(ring[at], ring[at + 1], ring[at + 2])
                                : List.of(ring[at], ring[at + 1]))
                        .toList())
                .toList();
        return feature.isArea()
                ? positions
                : feature.shape().equals("line")
                        ? positions.get(0)
                        : positions.get(0).get(0);
    }

    private static void writeMembers(Map<String, ?> members, JsonGenerator out) throws IOException {
        for (Map.Entry<String, ?> member : members.entrySet()) {
            out.writeFieldName(member.getKey());
            JsonValues.write(out, member.getValue());
        }
    }

    /** A feature without a geometry. */
    public void writeUnplaced(Map<String, ?> properties) throws IOException {
        write(null, new GisFeature("multipolygon", List.of(), false, properties));
    }

    @Override
    public void close() throws IOException {
        out.writeEndArray();
        writeMembers(trailing, out);
        out.writeEndObject();
        out.close();
    }
}
