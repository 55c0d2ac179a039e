package org.ridgeline.analysis.result;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/**
 * A point, a line or a polygon in a result.
 *
 * @param shape "point", "line" or "polygon"
 * @param rings x, y, z triples; a polygon's do not repeat the first
 * @param draped whether it lies on the ground, whatever its z
 * @param label what to say of it under the pointer
 * @param properties a printed map fills a polygon that has "filled"
 */
public record Feature(
        String shape,
        List<double[]> rings,
        boolean draped,
        String colour,
        Message label,
        Map<String, Object> properties) {
    public Feature {
        rings = rings.stream()
                .map(ring -> Arrays.stream(ring)
                        .map(value -> Quantities.round(value, 3))
                        .toArray())
                .toList();
        properties = new TreeMap<>(properties);
    }

    public static Feature point(double[] place, String colour, Message label) {
        return new Feature("point", List.of(place), false, colour, label, Map.of());
    }

    public static Feature line(double[] from, double[] to, String colour, Message label) {
        double[] ends =
                DoubleStream.concat(Arrays.stream(from), Arrays.stream(to)).toArray();
        return new Feature("line", List.of(ends), false, colour, label, Map.of());
    }

    public static Feature onGround(Polygon polygon, String colour, Message label) {
        return new Feature(
                "polygon",
                Rings.of(polygon, 0),
                true,
                colour,
                label,
                Map.of("area_m2", Quantities.round(polygon.getArea(), 1)));
    }

    /** A point that a printed map shows by its number. */
    public static Feature pin(int number, double[] place, String colour, Message label) {
        return new Feature("point", List.of(place), false, colour, label, Map.of("number", number));
    }

    public static boolean isPin(Feature feature) {
        return feature.shape.equals("point") && feature.properties.containsKey("number");
    }
}
