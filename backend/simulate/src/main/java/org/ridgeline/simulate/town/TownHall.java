package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;

/** The one building of a generated town that is also modelled as an architect would: with openings and rooms. */
public final class TownHall {
    static final String NAME = "Town Hall";
    static final Lot LOT = new Lot(new Vector2D(-12, -35), new Vector2D(1, 0).rotate(0.12), 26, 12);
    static final double EAVE = 11;

    private static final double STOREY = 3.6;
    private static final double WALL = 0.4;
    private static final double BAY = 2.9;
    private static final List<List<String>> ROOMS = List.of(
            List.of("Registry", "Entrance hall", "Citizens' office"),
            List.of("Mayor's office", "Council chamber", "Wedding room"),
            List.of("Archive", "Reading room", "Surveyor's office"));

    private final double floor;
    private final List<Surface> shell = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    private TownHall(double floor) {
        this.floor = floor;
    }

    /** The town's hall at LoD 0 to 4, with the id and the attributes of its footprint. */
    public static Building of(Town town) {
        int index = IntStream.range(0, town.footprints().size())
                .filter(i -> NAME.equals(town.footprints().get(i).attributes().get("name")))
                .findFirst()
                .orElseThrow();
        Footprint footprint = town.footprints().get(index);
        BuildingPart plain = town.buildings().get(index).parts().get(0);
        double floor = LOT.corners().stream()
                .mapToDouble(corner -> town.terrain()
                        .heightAt(TownBuilder.ORIGIN_X + corner.getX(), TownBuilder.ORIGIN_Y + corner.getY()))
                .max()
                .orElseThrow();
        TownHall hall = new TownHall(floor + 0.1);
        plain.finest().surfaces().forEach(hall::addToShell);
        hall.addRooms(footprint.id());
        Map<Lod, Shape> shapes = new TreeMap<>(plain.shapes());
        RoofPlan.Face top = new RoofPlan.Face((Polygon) footprint.outline(), Plane.level(floor + EAVE + 3));
        shapes.put(
                Lod.LOD1_2,
                Extruder.extrude(
                        new RoofPlan(List.of(top), plain.finest().bounds().minZ())));
        shapes.put(new Lod(3, -1), new Shape(true, hall.shell));
        shapes.put(new Lod(4, -1), new Shape(true, hall.shell));
        return new Building(
                footprint.id(), footprint.attributes(), List.of(new BuildingPart(shapes, null)), null, hall.members);
    }

    /** Windows in bays on every storey. The bay's gable walls have a door in their middle. */
    private void addToShell(Surface surface) {
        if (surface.type() != SurfaceType.WALL) {
            shell.add(surface);
            return;
        }
        Facade facade = new Facade(surface);
        Envelope wall = facade.extent();
        boolean isGable = wall.getMaxY() > floor + EAVE + 3;
        int bays = isGable ? 3 : (int) (wall.getWidth() / BAY);
        for (int storey = 0; storey <= ROOMS.size(); storey++) {
            for (int bay = 0; bay < bays; bay++) {
                double middle = wall.getMinX() + wall.getWidth() * (bay + 0.5) / bays;
                double level = floor + storey * STOREY;
                if (isGable && storey == 0 && bay == 1) {
                    facade.cut(new Envelope(middle - 0.95, middle + 0.95, level + 0.05, level + 2.9), SurfaceType.DOOR);
                } else {
                    facade.cut(
                            new Envelope(middle - 0.65, middle + 0.65, level + 0.9, level + 2.8), SurfaceType.WINDOW);
                }
            }
        }
        shell.addAll(facade.surfaces());
    }

    private void addRooms(String id) {
        double wing = LOT.width() / 2 - 4;
        List<Lot> lots = List.of(
                LOT.part(WALL, WALL, wing - WALL, LOT.depth() - 2 * WALL),
                LOT.part(wing + WALL, WALL - 1.5, 8 - 2 * WALL, LOT.depth() + 3 - 2 * WALL),
                LOT.part(wing + 8, WALL, wing - WALL, LOT.depth() - 2 * WALL));
        for (int storey = 0; storey < ROOMS.size(); storey++) {
            double level = floor + storey * STOREY;
            for (int i = 0; i < lots.size(); i++) {
                Lot lot = lots.get(i);
                String name = id + "-room-" + storey + (i + 1);
                add(Member.Kind.ROOM, name, ROOMS.get(storey).get(i), room(lot, level));
                boolean central = i == 1;
                for (int table = 0; table < (central ? Math.min(1, storey) : 4); table++) {
                    Lot top = central
                            ? lot.part(2.5, 3, 2.2, lot.depth() - 6)
                            : lot.part(1.5 + 3.6 * (table % 2), table < 2 ? 2.2 : 7.6, 2, 1);
                    add(
                            Member.Kind.FURNITURE,
                            name + "-table-" + (table + 1),
                            "Table",
                            box(top, level, level + 0.75, type -> SurfaceType.OTHER));
                }
            }
        }
    }

    private void add(Member.Kind kind, String id, String name, Shape shape) {
        members.add(new Member(kind, id, Map.of("name", name), Map.of(new Lod(4, -1), shape)));
    }

    /** Its surfaces face inward, as those of CityGML's rooms do. */
    private Shape room(Lot lot, double level) {
        List<Surface> surfaces = new ArrayList<>();
        Shape box = box(
                lot,
                level,
                level + STOREY - 0.3,
                type -> type == SurfaceType.WALL
                        ? SurfaceType.INTERIOR_WALL
                        : type == SurfaceType.ROOF ? SurfaceType.CEILING : SurfaceType.FLOOR);
        for (Surface outward : box.surfaces()) {
            Surface inward = new Surface(
                    outward.type(), List.of(Facade.reversed(outward.rings().get(0))));
            if (inward.type() == SurfaceType.INTERIOR_WALL) {
                Facade facade = new Facade(inward);
                shell.stream()
                        .filter(face -> face.type() == SurfaceType.WINDOW || face.type() == SurfaceType.DOOR)
                        .forEach(facade::repeat);
                surfaces.addAll(facade.surfaces());
            } else {
                surfaces.add(inward);
            }
        }
        return new Shape(false, surfaces);
    }

    private static Shape box(Lot lot, double bottom, double top, UnaryOperator<SurfaceType> meaning) {
        Coordinate[] ring = new Coordinate[5];
        Arrays.setAll(
                ring,
                i -> lot.corners()
                        .get(i % 4)
                        .add(new Vector2D(TownBuilder.ORIGIN_X, TownBuilder.ORIGIN_Y))
                        .toCoordinate());
        Shape solid = Extruder.extrude(
                new RoofPlan(List.of(new RoofPlan.Face(Rings.FACTORY.createPolygon(ring), Plane.level(top))), bottom));
        return new Shape(
                true,
                solid.surfaces().stream()
                        .map(face -> new Surface(meaning.apply(face.type()), face.rings()))
                        .toList());
    }
}
