package org.ridgeline.reconstruct.cover;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Paint;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.terrain.Terrain;

/** Cover areas as city objects: triangles on the terrain, and level water with a quay wall where its bank is higher. */
public final class CoverObjects {
    static final Lod LOD = new Lod(1, -1);

    /** In metres: how far paving, and any other ground, may stray from the terrain. */
    private static final double PAVED_TOLERANCE = 0.05;

    private static final double TOLERANCE = 0.2;

    private static final Paint QUAY = new Paint(0x9C8877, 0);

    private CoverObjects() {}

    /**
     * Nothing for an area that a model's own object stands for.
     *
     * @param water tells whether a place is under level water
     */
    public static Optional<GroundObject> of(CoverArea area, Terrain terrain, Predicate<Coordinate> water) {
        if (area.origin() == CoverArea.Origin.MODEL) {
            return Optional.empty();
        }
        Draping land = new Draping(terrain::heightAt, area.kind().isPaved() ? PAVED_TOLERANCE : TOLERANCE, 32);
        Paint paint = new Paint(area.kind().rgb(), 0);
        List<Surface> surfaces = new ArrayList<>();
        if (area.isLevel()) {
            surfaces.add(new Surface(SurfaceType.OTHER, Rings.of(area.outline(), area.level()), null, paint, Map.of()));
            Overlay.rings(area.outline()).forEach(ring -> addQuays(ring, area.level(), land, water, surfaces));
        } else {
            land.triangles(area.outline())
                    .forEach(corners ->
                            surfaces.add(new Surface(SurfaceType.OTHER, List.of(corners), null, paint, Map.of())));
        }
        String name = area.kind().name().toLowerCase(Locale.ROOT);
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        attributes.put("class", name);
        attributes.put("origin", area.origin().name().toLowerCase(Locale.ROOT));
        return Optional.of(new GroundObject(
                        area.kind().type(),
                        id(name, area.outline().getInteriorPoint().getCoordinate()),
                        attributes,
                        LOD,
                        surfaces,
                        true))
                .filter(object -> !surfaces.isEmpty());
    }

    /** By a place inside it, so that it is the same in every export. */
    static String id(String name, Coordinate inside) {
        return String.format(Locale.ROOT, "%s-%.2f-%.2f", name, inside.x, inside.y);
    }

    private static void addQuays(
            Coordinate[] ring, double level, Draping land, Predicate<Coordinate> water, List<Surface> surfaces) {
        for (int i = 1; i < ring.length; i++) {
            LineSegment edge = new LineSegment(ring[i - 1], ring[i]);
            if (edge.getLength() == 0 || water.test(edge.pointAlongOffset(0.5, -0.05))) {
                continue;
            }
            List<double[]> bank = land.along(ring[i - 1], ring[i]);
            bank.add(land.lift(ring[i].x, ring[i].y));
            for (int k = 1; k < bank.size(); k++) {
                double[] a = bank.get(k - 1);
                double[] b = bank.get(k);
                if (Math.min(a[2], b[2]) > level) {
                    double[] wall = {a[0], a[1], level, a[0], a[1], a[2], b[0], b[1], b[2], b[0], b[1], level};
                    surfaces.add(new Surface(SurfaceType.OTHER, List.of(wall), null, QUAY, Map.of()));
                }
            }
        }
    }
}
