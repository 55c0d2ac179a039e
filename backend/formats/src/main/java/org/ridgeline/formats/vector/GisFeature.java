package org.ridgeline.formats.vector;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/**
 * A feature to write for a GIS.
 *
 * @param shape "point", "line", "polygon" or "multipolygon"
 * @param pieces the rings of each; only a multipolygon has other than one. Rings are x, y, z triples, and a polygon's do not repeat the first.
 */
public record GisFeature(String shape, List<List<double[]>> pieces, boolean withHeights, Map<String, ?> properties) {
    public static GisFeature of(String shape, List<double[]> rings, boolean withHeights, Map<String, ?> properties) {
        return new GisFeature(shape, List.of(rings), withHeights, properties);
    }

    public boolean isArea() {
        return shape.endsWith("polygon");
    }

    public boolean isMultiple() {
        return shape.equals("multipolygon");
    }

    /** As GeoJSON spells it. */
    public String type() {
        return switch (shape) {
            case "point" -> "Point";
            case "line" -> "LineString";
            case "polygon" -> "Polygon";
            default -> "MultiPolygon";
        };
    }

    public Bounds bounds() {
        return pieces.stream().map(rings -> Bounds.of(rings.get(0))).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Seen from above. */
    public Geometry plan() {
        if (isArea()) {
            return Rings.FACTORY.createMultiPolygon(
                    pieces.stream().map(rings -> Rings.project(rings, 2)).toArray(Polygon[]::new));
        }
        double[] xyz = pieces.get(0).get(0);
        Coordinate[] places = IntStream.range(0, xyz.length / 3)
                .mapToObj(i -> new Coordinate(xyz[3 * i], xyz[3 * i + 1]))
                .toArray(Coordinate[]::new);
        return places.length == 1 ? Rings.FACTORY.createPoint(places[0]) : Rings.FACTORY.createLineString(places);
    }
}
