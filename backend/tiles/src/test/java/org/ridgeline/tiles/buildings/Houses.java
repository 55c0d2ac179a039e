package org.ridgeline.tiles.buildings;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.BuildingLayer.Entry;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.text.Message;

/** Buildings in memory, on ground that is 104 m high. */
record Houses(List<Building> buildings) implements BuildingLayer {
    static final double GROUND = 104;

    /** 12 by 8 m from a south-west corner, with eaves at 110 m and a ridge at 113 m. */
    static Building gabled(String id, double x, double y) {
        Polygon outline = rectangle(x, y, 12, 8);
        RoofPlan plan = new RoofPlan(
                List.of(
                        new RoofPlan.Face(rectangle(x, y, 12, 4), new Plane(x, y, 110, 0, 0.75)),
                        new RoofPlan.Face(rectangle(x, y + 4, 12, 4), new Plane(x, y + 8, 110, 0, -0.75))),
                GROUND);
        Map<Lod, Shape> shapes = Map.of(
                Lod.LOD0, flat(outline),
                Lod.LOD1_2, Extruder.extrude(RoofPlan.block(outline, GROUND, 112)),
                Lod.LOD2_2, Extruder.extrude(plan));
        return new Building(
                id,
                Map.of("owner", "A private person"),
                List.of(new BuildingPart(shapes, plan)),
                new Assessment("partition", RoofType.GABLE, 0.05, 900, Quality.GOOD, Message.NONE));
    }

    static Building of(String id, Lod lod, Shape shape) {
        return new Building(id, Map.of(), List.of(new BuildingPart(Map.of(lod, shape), null)), null);
    }

    static Polygon rectangle(double x, double y, double width, double depth) {
        return (Polygon) Rings.FACTORY.toGeometry(new Envelope(x, x + width, y, y + depth));
    }

    static Shape flat(Polygon outline) {
        return new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(outline, GROUND))));
    }

    @Override
    public List<Entry> index() {
        return buildings.stream()
                .map(b -> new Entry(
                        b.id(), b.assessment() == null ? 0 : b.assessment().pointCount(), b.bounds()))
                .toList();
    }

    @Override
    public List<Building> load(List<Entry> entries) {
        Set<String> ids = entries.stream().map(Entry::id).collect(Collectors.toSet());
        return buildings.stream().filter(b -> ids.contains(b.id())).toList();
    }
}
