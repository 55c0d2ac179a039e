package org.ridgeline.formats.geojson;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.json.JsonValues;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Overlay;

/** Writes polygons and single lines in a projected system, to the millimetre, with the {@code crs} member that GIS reads. */
public final class GeoJsonWriter {
    private GeoJsonWriter() {}

    public static void write(List<Footprint> footprints, CoordinateSystem system, OutputStream stream)
            throws IOException {
        try (JsonGenerator out = JsonValues.FACTORY.createGenerator(stream)) {
            out.writeStartObject();
            out.writeStringField("type", "FeatureCollection");
            out.writeObjectFieldStart("crs");
            out.writeStringField("type", "name");
            out.writeObjectFieldStart("properties");
            out.writeStringField(
                    "name", "urn:ogc:def:crs:EPSG::" + system.horizontalCode().orElseThrow());
            out.writeEndObject();
            out.writeEndObject();
            out.writeArrayFieldStart("features");
            for (Footprint footprint : footprints) {
                writeFeature(footprint, out);
            }
            out.writeEndArray();
            out.writeEndObject();
            out.writeRaw('\n');
        }
    }

    private static void writeFeature(Footprint footprint, JsonGenerator out) throws IOException {
        Geometry outline = footprint.outline();
        List<Object> polygons = new ArrayList<>();
        for (Polygon polygon : Overlay.polygons(outline)) {
            List<Object> rings = new ArrayList<>(List.of(positions(polygon.getExteriorRing(), true)));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                rings.add(positions(polygon.getInteriorRingN(hole), false));
            }
            polygons.add(rings);
        }
        out.writeStartObject();
        out.writeStringField("type", "Feature");
        out.writeStringField("id", footprint.id());
        out.writeFieldName("properties");
        JsonValues.write(out, footprint.attributes());
        out.writeObjectFieldStart("geometry");
        out.writeStringField(
                "type",
                outline instanceof LineString ? "LineString" : polygons.size() == 1 ? "Polygon" : "MultiPolygon");
        out.writeFieldName("coordinates");
        JsonValues.write(
                out,
                outline instanceof LineString line
                        ? positions(line)
                        : polygons.size() == 1 ? polygons.get(0) : polygons);
        out.writeEndObject();
        out.writeEndObject();
    }

    private static List<List<Double>> positions(LinearRing ring, boolean anticlockwise) {
        return positions(Orientation.isCCW(ring.getCoordinates()) == anticlockwise ? ring : ring.reverse());
    }

    private static List<List<Double>> positions(LineString line) {
        return Arrays.stream(line.getCoordinates())
                .map(corner -> List.of(Math.rint(corner.x * 1000) / 1000, Math.rint(corner.y * 1000) / 1000))
                .toList();
    }
}
