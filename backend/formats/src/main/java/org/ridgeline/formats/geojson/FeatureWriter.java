package org.ridgeline.formats.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.crs.CoordinateSystem;

/** Streams GeoJSON features of any geometry. A projected system is named in the {@code crs} member that GIS reads. */
public final class FeatureWriter implements AutoCloseable {
    private final JsonGenerator out;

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
        boolean polygon = shape.equals("polygon");
        List<List<List<Double>>> positions = rings.stream()
                .map(ring -> IntStream.range(0, ring.length / 3 + (polygon ? 1 : 0))
                        .mapToObj(i -> Arrays.stream(
                                        ring, 3 * i % ring.length, 3 * i % ring.length + (withHeights ? 3 : 2))
                                .boxed()
                                .toList())
                        .toList())
                .toList();
        out.writeStartObject();
        out.writeStringField("type", "Feature");
        out.writeFieldName("properties");
        JsonValues.write(out, properties);
        out.writeObjectFieldStart("geometry");
        out.writeStringField("type", polygon ? "Polygon" : shape.equals("line") ? "LineString" : "Point");
        out.writeFieldName("coordinates");
        JsonValues.write(
                out,
                polygon
                        ? positions
                        : shape.equals("line")
                                ? positions.get(0)
                                : positions.get(0).get(0));
        out.writeEndObject();
        out.writeEndObject();
        out.writeRaw('\n');
    }

    /** A feature without a geometry. */
    public void writeUnplaced(Map<String, ?> properties) throws IOException {
        out.writeStartObject();
        out.writeStringField("type", "Feature");
        out.writeFieldName("properties");
        JsonValues.write(out, properties);
        out.writeNullField("geometry");
        out.writeEndObject();
        out.writeRaw('\n');
    }

    @Override
    public void close() throws IOException {
        out.writeEndArray();
        out.writeEndObject();
        out.close();
    }
}
