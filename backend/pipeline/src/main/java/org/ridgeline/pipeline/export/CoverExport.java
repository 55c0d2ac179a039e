package org.ridgeline.pipeline.export;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.reconstruct.cover.CoverObjects;

/** Writes the ground cover as city objects, as far as the terrain is known. */
public final class CoverExport {
    private CoverExport() {}

    /** An object that {@code area} touches goes with it whole, and the ground is cut at its edge. */
    public static void write(
            GroundCover cover, Terrain terrain, @Nullable ExportArea area, int threads, ModelWriter writer) {
        Envelope known = terrain.bounds().envelope();
        known.expandBy(Math.min(1, terrain.cellSize()));
        Envelope box = area == null ? known : known.intersection(area.envelope());
        try (Workers workers = new Workers(threads)) {
            workers.map(
                    Block.covering(box.intersection(cover.box())),
                    block -> objectsIn(block, box, cover, terrain, area),
                    objects -> objects.forEach(writer::write));
        }
        cover.objects().forEach(area == null ? null : area.envelope(), object -> {
            if (area == null || area.touches(object.surfaces())) {
                writer.write(object);
            }
        });
    }

    private static List<GroundObject> objectsIn(
            Block block, Envelope box, GroundCover cover, Terrain terrain, @Nullable ExportArea area) {
        List<CoverArea> near = cover.areas().in(block.envelope(1));
        Predicate<Coordinate> water = Overlay.holder(Rings.FACTORY.createMultiPolygon(
                near.stream().filter(CoverArea::isLevel).map(CoverArea::outline).toArray(Polygon[]::new)));
        return near.stream()
                .filter(piece -> block.envelope(0).covers(piece.box()))
                .flatMap(piece -> {
                    Geometry kept = Overlay.clip(piece.outline(), box);
                    return Overlay.polygons(Overlay.rounded(area == null ? kept : area.clip(kept))).stream()
                            .map(piece::within);
                })
                .flatMap(piece -> CoverObjects.of(piece, terrain, water).stream())
                .toList();
    }
}
