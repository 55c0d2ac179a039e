package org.ridgeline.tiles.buildings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.gltf.FeatureTable;
import org.ridgeline.formats.gltf.GlbWriter;
import org.ridgeline.formats.gltf.Material;
import org.ridgeline.formats.gltf.Primitive;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.generalise.Scale;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Member;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.globe.Georeference;

/** Turns buildings into the glTF of one tile. Footprint attributes can be personal data, and never go into it. */
final class TileContent {
    /** In square metres: the direction of anything smaller is lost in rounding. */
    private static final double MIN_AREA = 1e-7;
    /** In metres: positions are rounded to this, or at a scale to a share of its distance, up to the coarsest step. */
    private static final double FINEST_STEP = 0.01;

    private static final double COARSEST_STEP = 0.4;
    private static final double STEPS_PER_DISTANCE = 16;

    private final @Nullable Terrain terrain;
    private final Detail detail;
    private final TileFrame frame;
    private final GlbWriter writer;
    private final @Nullable WindowPlan windows;

    /** With {@code windows}, the corners have what {@link Facades} tells. */
    TileContent(
            Georeference georeference,
            @Nullable Terrain terrain,
            Bounds bounds,
            Detail detail,
            @Nullable WindowPlan windows) {
        this.windows = windows;
        this.terrain = terrain;
        this.detail = detail;
        frame = new TileFrame(georeference, bounds);
        writer = frame.writer(Math.max(
                FINEST_STEP, Math.min(COARSEST_STEP, detail.scaleLevel().distance() / STEPS_PER_DISTANCE)));
    }

    /** Shows each building part at its finest level of detail up to the tile's. */
    byte[] write(List<Generalised> features, TileTexturer texturer) {
        List<List<Shape>> shapes =
                features.stream().map(feature -> shapesOf(feature.building())).toList();
        TilePictures pictures = new TilePictures();
        texturer.dress(features, shapes, pictures);
        pictures.pack();
        // The colours of blocks tell their height, and must stay as they are.
        Facades facades =
                windows == null || Scale.of(detail.scaleLevel().denominator()).showsBlocks()
                        ? null
                        : new Facades(features, shapes, windows, terrain, detail.scaleLevel());
        for (int row = 0; row < features.size(); row++) {
            Palette palette = new Palette(features.get(row), detail);
            for (Shape shape : shapes.get(row)) {
                addShape(shape, palette, pictures, facades, row);
            }
        }
        FeatureTable<Generalised> table = new FeatureTable<>("building", features)
                .text("id", "The building's id", f -> f.building().id())
                .number("height", "From the ground to the top, in metres", f -> rounded(f.height(), 16))
                .text(
                        "roof_type",
                        "The form of the roof",
                        f -> f.assessment().roofType().label())
                .number(
                        "rmse",
                        "The distance to the survey's points, in metres",
                        f -> rounded(f.assessment().rmse(), 1024))
                .text(
                        "quality",
                        "good, check or fallback",
                        f -> f.assessment().quality().label());
        if (features.stream().anyMatch(f -> f.use() != null)) {
            table.number("count", "How many buildings it stands for", f ->
                            (double) f.members().size())
                    .number("scale", "The denominator of the scale", f ->
                            (double) detail.scaleLevel().denominator())
                    .text(
                            "use",
                            "The kind of building",
                            f -> f.use() == null ? "" : f.use().label());
        }
        return writer.write(table);
    }

    /** At a scale, a few bits are enough, and the zeros after them cost nothing on the wire. */
    private @Nullable Double rounded(@Nullable Double value, int steps) {
        return value == null || detail.scaleLevel() == ScaleLevel.FULL
                ? value
                : Double.valueOf(Math.rint(value * steps) / steps);
    }

    /** At full detail, also the members that have the tile's level, and an overview if no part has. */
    private List<Shape> shapesOf(Building building) {
        List<Shape> shapes = new ArrayList<>();
        building.parts().forEach(part -> shapes.add(shapeOf(part)));
        if (detail.scaleLevel() != ScaleLevel.FULL || building.members().isEmpty()) {
            return shapes;
        }
        Building shown = building.upTo(detail.lod());
        boolean tooFine = shown.parts().stream()
                .flatMap(part -> part.shapes().keySet().stream())
                .allMatch(lod -> lod.level() > detail.lod());
        for (Member member : shown.members()) {
            if (member.kind() == Member.Kind.OVERVIEW && tooFine) {
                return List.of(shapeOf(new BuildingPart(member.shapes(), null)));
            } else if (!member.visibleSurfaces().isEmpty()) {
                shapes.add(new Shape(false, member.visibleSurfaces()));
            }
        }
        return shapes;
    }

    /** LoD 0 may hold a roof's edge beside the footprint, which alone is shown then. */
    private Shape shapeOf(BuildingPart part) {
        Shape shape = part.shapeUpTo(detail.lod());
        boolean flat = part.shapes().entrySet().stream()
                .anyMatch(
                        level -> level.getKey().level() == 0 && level.getValue().equals(shape));
        List<Surface> footprint = flat ? shape.surfaces(SurfaceType.GROUND) : List.of();
        return footprint.isEmpty() ? shape : new Shape(false, footprint);
    }

    private void addShape(Shape shape, Palette palette, TilePictures pictures, @Nullable Facades facades, int row) {
        boolean footprint = shape.surfaces().stream().allMatch(surface -> surface.type() == SurfaceType.GROUND);
        Map<Corner, double[]> offsets = new HashMap<>();
        Function<Corner, double[]> place = corner -> offsets.computeIfAbsent(corner, c -> offset(c, footprint));
        // A built-up area has no edges, which would show where a tile or a height divides it.
        Creases creases = Scale.of(detail.scaleLevel().denominator()).showsAreas() ? null : new Creases(shape);
        // An orthophoto or coloured points show only the roofs, and leave the walls to be illustrated.
        boolean blind = facades != null
                && shape.surfaces().stream().filter(Facades::isWall).noneMatch(pictures::isPictured);
        for (Surface surface : shape.surfaces()) {
            // Nobody sees the underside of a building that stands on the terrain.
            if (footprint || (surface.type() != SurfaceType.GROUND && surface.type() != SurfaceType.CLOSURE)) {
                TilePictures.Look look = blind && Facades.isWall(surface) ? null : pictures.of(surface);
                Material material = look == null ? palette.of(surface) : look.material();
                Function<Corner, int[]> notes =
                        facades == null || material.picture() != null || palette.isPainted(surface)
                                ? Facades.PLAIN
                                : facades.of(surface, row);
                addSurface(surface, look, place, notes, creases, writer.primitive(material), row);
            }
        }
    }

    private double[] offset(Corner corner, boolean draped) {
        double z = draped && terrain != null ? Drape.height(terrain, corner.x(), corner.y(), corner.z()) : corner.z();
        return frame.place(corner.x(), corner.y(), z);
    }

    private static void addSurface(
            Surface surface,
            TilePictures.@Nullable Look look,
            Function<Corner, double[]> place,
            Function<Corner, int[]> notes,
            @Nullable Creases creases,
            Primitive primitive,
            int row) {
        double[] area = Rings.areaVector(
                surface.rings().stream().map(ring -> placed(ring, place)).toList());
        double size = Rings.length(area);
        if (!(size > MIN_AREA)) {
            return;
        }
        double[] normal = {area[0] / size, area[1] / size, area[2] / size};
        Map<Corner, Integer> indices = new HashMap<>();
        Function<Corner, Integer> vertex = corner -> indices.computeIfAbsent(corner, c -> {
            int index = primitive.vertex(place.apply(c), normal, row);
            primitive.annotate(notes.apply(c));
            return index;
        });

        for (int r = 0; look != null && r < surface.rings().size(); r++) {
            float[] uv = look.coordinates().get(r);
            for (int i = 0; i < uv.length / 2; i++) {
                Corner corner = Corner.of(surface.rings().get(r), 3 * i);
                if (!indices.containsKey(corner)) {
                    indices.put(corner, primitive.vertex(place.apply(corner), normal, row));
                    primitive.map(uv[2 * i], uv[2 * i + 1]);
                }
            }
        }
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
                if (creases != null && creases.contains(from, to)) {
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
