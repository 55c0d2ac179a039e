package org.ridgeline.formats.features;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Rings;

/** Reads GeoJSON of any geometry, such as trees, parcels and building lines, into the system that it is wanted in. */
public final class FeatureReader {
    private FeatureReader() {}

    /** A file that names no system is in degrees if it can be, and else in the target. Features without geometry are skipped. */
    public static List<Footprint> read(Path file, CoordinateSystem target) {
        Object json = JsonText.read(file);
        List<?> features =
                JsonText.at(json, "features") instanceof List<?> list ? list : Collections.singletonList(json);
        List<Footprint> found = new ArrayList<>();
        Envelope extent = new Envelope();
        for (Object feature : features) {
            Map<String, @Nullable Object> properties = new LinkedHashMap<>();
            if (JsonText.at(feature, "properties") instanceof Map<?, ?> members) {
                members.forEach(
                        (name, value) -> properties.put(String.valueOf(name).toLowerCase(Locale.ROOT), value));
            }
            String id = Stream.of(properties.get("name"), properties.get("id"), JsonText.at(feature, "id"))
                    .map(GeoJsonReader::idOf)
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse(Integer.toString(found.size() + 1));
            try {
                Geometry geometry = geometry(
                        JsonText.at(feature, "coordinates") != null ? feature : JsonText.at(feature, "geometry"));
                if (!geometry.isEmpty()) {
                    found.add(new Footprint(id, geometry, properties, null));
                    extent.expandToInclude(geometry.getEnvelopeInternal());
                }
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new InputException(
                        file.toString(), "the geometry of feature " + id + " is incomplete", "Mend or remove it.");
            }
        }
        if (found.isEmpty()) {
            throw new InputException(
                    file.toString(), "it holds no GeoJSON feature with a geometry", "Export the layer as GeoJSON.");
        }
        boolean inDegrees = new Envelope(-180, 360, -90, 90).contains(extent) && extent.maxExtent() < 2;
        CoordinateSystem named = JsonText.at(json, "crs", "properties", "name") instanceof String name
                ? CoordinateSystem.parse(name, file.toString())
                : CoordinateSystem.WGS84;
        Transform transform = (named.isGeographic() && !inDegrees ? target : named).transformTo(target);
        return found.stream()
                .map(feature -> new Footprint(
                        feature.id(),
                        GeometryFixer.fix(transform.apply(feature.outline())),
                        feature.attributes(),
                        null))
                .toList();
    }

    private static Geometry geometry(@Nullable Object json) {
        String type = String.valueOf(JsonText.at(json, "type")).toLowerCase(Locale.ROOT);
        List<?> coordinates = JsonText.list(json, "coordinates");
        if (type.startsWith("multi")) {
            return Rings.FACTORY.buildGeometry(coordinates.stream()
                    .map(part -> single(type.substring(5), JsonText.list(part)))
                    .toList());
        }
        return type.equals("geometrycollection")
                ? Rings.FACTORY.buildGeometry(JsonText.list(json, "geometries").stream()
                        .map(FeatureReader::geometry)
                        .toList())
                : single(type, coordinates);
    }

    private static Geometry single(String type, List<?> coordinates) {
        return switch (coordinates.isEmpty() ? "" : type) {
            case "point" -> Rings.FACTORY.createPoint(coordinate(coordinates));
            case "linestring" ->
                Rings.FACTORY.createLineString(
                        coordinates.stream().map(FeatureReader::coordinate).toArray(Coordinate[]::new));
            case "polygon" ->
                Rings.FACTORY.createPolygon(
                        ring(coordinates.get(0)),
                        coordinates.stream().skip(1).map(FeatureReader::ring).toArray(LinearRing[]::new));
            default -> Rings.FACTORY.createGeometryCollection();
        };
    }

    private static LinearRing ring(@Nullable Object json) {
        List<Coordinate> corners = new ArrayList<>(
                JsonText.list(json).stream().map(FeatureReader::coordinate).toList());
        if (!corners.get(0).equals2D(corners.get(corners.size() - 1))) {
            corners.add(corners.get(0).copy());
        }
        return Rings.FACTORY.createLinearRing(corners.toArray(Coordinate[]::new));
    }

    private static Coordinate coordinate(@Nullable Object json) {
        double[] numbers = JsonText.numbers(json);
        return new Coordinate(numbers[0], numbers[1]);
    }
}
