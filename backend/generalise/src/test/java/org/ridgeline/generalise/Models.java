package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;

/** Small buildings for tests, on level ground at 0 m. */
final class Models {
    private Models() {}

    static Polygon box(double x, double y, double width, double depth) {
        return (Polygon) Rings.FACTORY.toGeometry(new Envelope(x, x + width, y, y + depth));
    }

    static Polygon polygon(double... xy) {
        List<Coordinate> corners = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            corners.add(new Coordinate(xy[i], xy[i + 1]));
        }
        return Rings.FACTORY.createPolygon(Outlines.ring(corners));
    }

    static RoofPlan.Face flat(Geometry outline, double height) {
        return new RoofPlan.Face((Polygon) outline, Plane.level(height));
    }

    static Building of(String id, RoofPlan.Face... faces) {
        return of(id, Extruder.extrude(new RoofPlan(List.of(faces), 0)));
    }

    static Building of(String id, Shape shape) {
        return new Building(id, Map.of(), List.of(new BuildingPart(Map.of(Lod.LOD2_2, shape), null)), null);
    }

    /** With eaves at 6 m and a ridge that runs east. */
    static Building house(String id, double x, double y, double width, double depth) {
        return of(
                id,
                new RoofPlan.Face(box(x, y, width, depth / 2), new Plane(x, y, 6, 0, 0.8)),
                new RoofPlan.Face(box(x, y + depth / 2, width, depth / 2), new Plane(x, y + depth, 6, 0, -0.8)));
    }

    /** Adjoining houses, 6 m wide and 10 m deep, from west to east. */
    static List<Building> terrace(String name, double x, double y, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> house(name + i, x + 6 * i, y, 6, 10))
                .toList();
    }

    /** A nave of 30 by 14 m, and at its west end a tower 5 m wide and 40 m high. */
    static Building church(String id, double x, double y) {
        return of(
                id,
                new RoofPlan.Face(box(x, y, 30, 7), new Plane(x, y, 10, 0, 1)),
                new RoofPlan.Face(box(x, y + 7, 30, 7), new Plane(x, y + 14, 10, 0, -1)),
                flat(box(x - 5, y + 4.5, 5, 5), 40));
    }

    static List<Generalised> drawn(Generaliser generaliser, List<Building> buildings) {
        Map<String, Building> byId = buildings.stream().collect(Collectors.toMap(Building::id, b -> b));
        return generaliser.arrange(sketches(buildings)).stream()
                .map(figure -> generaliser.draw(figure, byId.get(figure.leader().id())))
                .toList();
    }

    static List<Sketch> sketches(List<Building> buildings) {
        return buildings.stream().flatMap(b -> Sketch.of(b).stream()).toList();
    }

    static Geometry outline(Generalised drawn) {
        return Sketch.of(drawn.building()).orElseThrow().outline();
    }
}
