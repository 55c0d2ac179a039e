package org.ridgeline.generalise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.generalise.simplify.Simplifier;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.InvalidPlanException;

/** LoD 1.3, as noise and wind studies use it: flat roofs at their mean heights, which step where the real ones do by a storey. */
public final class SteppedBlocks {
    /** In metres: roofs that meet with a lower step are one block. */
    private static final double STEP = 3;

    /** In square metres: a smaller block, such as a chimney, joins a neighbour. */
    private static final double SMALLEST = 10;

    /** A block in plan, with the elevation of its flat roof. */
    public record Block(Polygon outline, double height) {}

    private record Roof(Geometry outline, Plane plane) {
        double heightAt(Coordinate place) {
            return plane.heightAt(place.x, place.y);
        }
    }

    private SteppedBlocks() {}

    /** The building with LoD 1.3 as its finest level. A part that has that level already, or no roofs, keeps what it has. */
    public static Building of(Building building) {
        List<BuildingPart> parts = new ArrayList<>();
        Building plain = building.upTo(1);
        for (BuildingPart part : building.parts()) {
            Map<Lod, Shape> shapes = new TreeMap<>(part.shapes());
            if (!shapes.containsKey(Lod.LOD1_3)) {
                Fallback.attempt(building.id(), () -> stepped(Simplifier.source(part)), Optional::<Shape>empty)
                        .ifPresent(shape -> shapes.put(Lod.LOD1_3, shape));
            }
            if (shapes.keySet().stream().anyMatch(lod -> lod.level() == 1)) {
                shapes.keySet().removeIf(lod -> lod.level() > 1);
            }
            parts.add(new BuildingPart(shapes, null, part.id(), part.attributes()));
        }
        return new Building(building.id(), building.attributes(), parts, building.assessment(), plain.members());
    }

    /** The blocks under the roofs among some surfaces. Where those cannot be joined, each roof is one. */
    public static List<Block> under(List<Surface> surfaces) {
        List<Surface> upward = upward(surfaces).toList();
        List<Block> single = upward.stream()
                .flatMap(roof -> Overlay.polygons(Overlay.valid(Rings.project(roof.rings(), 2))).stream()
                        .map(outline -> new Block(
                                outline, (roof.bounds().minZ() + roof.bounds().maxZ()) / 2)))
                .toList();
        return upward.size() < 2 ? single : Fallback.attempt("", () -> joined(roofs(surfaces)), () -> single);
    }

    private static Optional<Shape> stepped(Shape source) {
        List<Roof> roofs = roofs(source.surfaces());
        if (roofs.isEmpty() || Building.isOversized(source.bounds())) {
            return Optional.empty();
        }
        List<RoofPlan.Face> faces = joined(roofs).stream()
                .map(block -> new RoofPlan.Face(block.outline, Plane.level(block.height)))
                .toList();
        try {
            return Optional.of(
                    Extruder.extrude(new RoofPlan(faces, source.bounds().minZ())));
        } catch (InvalidPlanException notOneSolid) {
            return Optional.empty();
        }
    }

    private static List<Block> joined(List<Roof> roofs) {
        DisjointSets blocks = blocks(roofs);
        Map<Integer, List<Roof>> byBlock = IntStream.range(0, roofs.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        blocks::find, TreeMap::new, Collectors.mapping(roofs::get, Collectors.toList())));
        List<Block> joined = new ArrayList<>();
        for (List<Roof> block : byBlock.values()) {
            double area =
                    block.stream().mapToDouble(roof -> roof.outline.getArea()).sum();
            double volume = block.stream()
                    .mapToDouble(roof -> roof.outline.getArea()
                            * roof.heightAt(roof.outline.getCentroid().getCoordinate()))
                    .sum();
            Overlay.polygons(Overlay.union(block.stream().map(Roof::outline).toList()))
                    .forEach(outline -> joined.add(new Block(outline, volume / area)));
        }
        return joined;
    }

    private static Stream<Surface> upward(List<Surface> surfaces) {
        return surfaces.stream().filter(surface -> surface.type() != SurfaceType.GROUND && surface.normal()[2] > 0.05);
    }

    /** As seen from above: where an imported roof overhangs another, the higher one counts. */
    private static List<Roof> roofs(List<Surface> surfaces) {
        List<Roof> roofs = new ArrayList<>();
        upward(surfaces)
                .sorted(Comparator.comparingDouble(surface -> -surface.bounds().maxZ()))
                .forEachOrdered(surface -> {
                    Geometry seen = Overlay.valid(Rings.project(surface.rings(), 2));
                    for (Roof higher : roofs) {
                        seen = Overlay.difference(seen, higher.outline);
                    }
                    double[] corner = surface.rings().get(0);
                    double[] normal = surface.normal();
                    if (seen.getArea() > 0) {
                        roofs.add(new Roof(
                                seen,
                                new Plane(
                                        corner[0],
                                        corner[1],
                                        corner[2],
                                        -normal[0] / normal[2],
                                        -normal[1] / normal[2])));
                    }
                });
        return roofs;
    }

    private record Border(int first, int second, double step) {}

    /** The lowest steps go first, so that a small block joins the neighbour that it is most like. */
    private static DisjointSets blocks(List<Roof> roofs) {
        List<Border> borders = new ArrayList<>();
        for (int i = 0; i < roofs.size(); i++) {
            for (int j = 0; j < i; j++) {
                Roof a = roofs.get(i);
                Roof b = roofs.get(j);
                if (a.outline.getEnvelopeInternal().distance(b.outline.getEnvelopeInternal()) < 0.01) {
                    List<Coordinate> shared =
                            Stream.concat(touching(a, b), touching(b, a)).toList();
                    if (shared.stream().anyMatch(place -> place.distance(shared.get(0)) > 0.05)) {
                        borders.add(new Border(
                                i,
                                j,
                                shared.stream()
                                        .mapToDouble(place -> Math.abs(a.heightAt(place) - b.heightAt(place)))
                                        .average()
                                        .orElseThrow()));
                    }
                }
            }
        }
        borders.sort(Comparator.comparingDouble(Border::step));
        DisjointSets blocks = new DisjointSets(roofs.size());
        double[] areas =
                roofs.stream().mapToDouble(roof -> roof.outline.getArea()).toArray();
        for (Border border : borders) {
            double first = areas[blocks.find(border.first)];
            double second = areas[blocks.find(border.second)];
            if ((border.step < STEP || Math.min(first, second) < SMALLEST)
                    && blocks.join(border.first, border.second)) {
                areas[blocks.find(border.first)] = first + second;
            }
        }
        return blocks;
    }

    private static Stream<Coordinate> touching(Roof roof, Roof other) {
        return Arrays.stream(roof.outline.getCoordinates())
                .filter(corner -> other.outline.isWithinDistance(Rings.FACTORY.createPoint(corner), 0.01));
    }
}
