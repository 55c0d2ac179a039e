package org.ridgeline.tiles.buildings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.ridgeline.formats.gltf.FeatureTable;
import org.ridgeline.formats.gltf.GlbWriter;
import org.ridgeline.formats.gltf.Primitive;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.globe.Georeference;

/** Turns buildings into the glTF of one tile. Footprint attributes can be personal data, and never go into it. */
final class TileContent {
    private static final Assessment UNASSESSED = new Assessment("none", RoofType.UNKNOWN, null, 0, Quality.GOOD, "");

    /** In square metres: the direction of anything smaller is lost in rounding. */
    private static final double MIN_AREA = 1e-7;

    private record Feature(Building building, Measures measures) {
        Assessment assessment() {
            return Objects.requireNonNullElse(building.assessment(), UNASSESSED);
        }
    }

    private final Georeference georeference;
    private final Terrain terrain;
    private final double[] origin;
    private final GlbWriter writer;

    TileContent(Georeference georeference, Terrain terrain, Bounds bounds) {
        this.georeference = georeference;
        this.terrain = terrain;
        origin = georeference.position(bounds.centreX(), bounds.centreY(), bounds.minZ());
        writer = new GlbWriter(origin);
    }

    /** Shows each building part at its finest level of detail up to {@code lod}. */
    byte[] write(List<Building> buildings, int lod) {
        List<Feature> features = buildings.stream()
                .map(building -> new Feature(building, Measures.of(building)))
                .toList();
        for (int row = 0; row < features.size(); row++) {
            Feature feature = features.get(row);
            Palette palette = new Palette(feature.building(), feature.measures());
            for (BuildingPart part : feature.building().parts()) {
                addShape(part.shapeUpTo(lod), palette, row);
            }
        }
        return writer.write(new FeatureTable<>("building", features)
                .text("id", "The building's id", f -> f.building().id())
                .number(
                        "height",
                        "From the ground to the top, in metres",
                        f -> f.measures().height())
                .text(
                        "roof_type",
                        "The form of the roof",
                        f -> f.assessment().roofType().label())
                .number(
                        "rmse",
                        "The distance to the survey's points, in metres",
                        f -> f.assessment().rmse())
                .text(
                        "quality",
                        "good, check or fallback",
                        f -> f.assessment().quality().label()));
    }

    private void addShape(Shape shape, Palette palette, int row) {
        boolean footprint = shape.surfaces().stream().allMatch(surface -> surface.type() == SurfaceType.GROUND);
        Map<Corner, double[]> offsets = new HashMap<>();
        Function<Corner, double[]> place = corner -> offsets.computeIfAbsent(corner, c -> offset(c, footprint));
        Creases creases = new Creases(shape);
        for (Surface surface : shape.surfaces()) {
            // Nobody sees the underside of a building that stands on the terrain.
            if (footprint || surface.type() != SurfaceType.GROUND) {
                addSurface(surface, place, creases, writer.primitive(palette.of(surface)), row);
            }
        }
    }

    /** Each corner goes through the real transform: a tile is not flat, and its grid does not point north. */
    private double[] offset(Corner corner, boolean draped) {
        double z = draped ? Drape.height(terrain, corner.x(), corner.y(), corner.z()) : corner.z();
        double[] position = georeference.position(corner.x(), corner.y(), z);
        return new double[] {position[0] - origin[0], position[1] - origin[1], position[2] - origin[2]};
    }

    private static void addSurface(
            Surface surface, Function<Corner, double[]> place, Creases creases, Primitive primitive, int row) {
        double[] area = Rings.areaVector(
                surface.rings().stream().map(ring -> placed(ring, place)).toList());
        double size = Rings.length(area);
        if (!(size > MIN_AREA)) {
            return;
        }
        double[] normal = {area[0] / size, area[1] / size, area[2] / size};
        Map<Corner, Integer> indices = new HashMap<>();
        Function<Corner, Integer> vertex =
                corner -> indices.computeIfAbsent(corner, c -> primitive.vertex(place.apply(c), normal, row));

        double[] triangles = surface.triangles();
        for (int at = 0; at < triangles.length; at += 9) {
            primitive.triangle(
                    vertex.apply(Corner.of(triangles, at)),
                    vertex.apply(Corner.of(triangles, at + 3)),
                    vertex.apply(Corner.of(triangles, at + 6)));
        }
        for (double[] ring : surface.rings()) {
            for (int at = 0; at < ring.length; at += 3) {
                Corner from = Corner.of(ring, at);
                Corner to = Corner.of(ring, at + 3);
                if (creases.contains(from, to)) {
                    primitive.edge(vertex.apply(from), vertex.apply(to));
                }
            }
        }
    }

    private static double[] placed(double[] ring, Function<Corner, double[]> place) {
        double[] result = new double[ring.length];
        for (int at = 0; at < ring.length; at += 3) {
            System.arraycopy(place.apply(Corner.of(ring, at)), 0, result, at, 3);
        }
        return result;
    }
}
