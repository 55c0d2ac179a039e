package org.ridgeline.reconstruct.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Quantiles;
import org.ridgeline.model.terrain.Terrain;

/** Tells the objects of a model that lie on the terrain from those that stand up, and gives the first their plans. */
public final class ObjectPlans {
    /** In metres: nine corners in ten of an object on the terrain are less high above it. */
    private static final double ON_TERRAIN = 1;

    /** In metres: a road or a track that mostly lies this deep is in a tunnel. */
    private static final double BURIED = 3;

    /** In metres: level water rises by less. */
    private static final double LEVEL = 0.3;

    private ObjectPlans() {}

    /** The object, and the areas that show it if it is draped. One that is drawn flat at 0 has no heights, and is. */
    public static List<GroundFeature> of(GroundObject object, Terrain terrain) {
        Optional<CoverClass> kind = cover(object.type());
        boolean flat = isFlat(object);
        double[] corners = object.surfaces().stream()
                .flatMapToDouble(surface -> Arrays.stream(surface.rings().get(0)))
                .toArray();
        IntToDoubleFunction above = i -> corners[3 * i + 2] - terrain.heightAt(corners[3 * i], corners[3 * i + 1]);
        int count = corners.length / 3;
        if (kind.isEmpty()
                || (!flat && !(Quantiles.of(count, above, 0.9) < ON_TERRAIN))
                || (!flat && kind.get().isPaved() && Quantiles.of(count, above, 0.5) < -BURIED)) {
            return List.of(object);
        }
        List<GroundFeature> features = new ArrayList<>();
        features.add(new GroundObject(
                object.type(), object.id(), object.attributes(), object.lod(), object.surfaces(), true));
        features.addAll(areas(object));
        return features;
    }

    /** Those that show a draped object. */
    public static List<CoverArea> areas(GroundObject object) {
        CoverClass kind = cover(object.type()).orElseThrow();
        double level = kind == CoverClass.WATER && !isFlat(object) ? level(object) : Double.NaN;
        return Overlay.polygons(plan(object)).stream()
                .map(outline -> new CoverArea(kind, outline, Grade.GROUND, CoverArea.Origin.MODEL, level))
                .toList();
    }

    private static boolean isFlat(GroundObject object) {
        Bounds box = object.bounds();
        return box.minZ() == 0 && box.maxZ() == 0;
    }

    /** Whether it is of a type that never lies on the terrain. */
    public static boolean standsUp(GroundObject object) {
        return cover(object.type()).isEmpty();
    }

    /** As it is seen from above. */
    static Geometry plan(GroundObject object) {
        return Overlay.union(object.surfaces().stream()
                .filter(surface -> Math.abs(surface.normal()[2]) > 0.05)
                .map(surface -> Rings.project(surface.rings(), 2))
                .map(Overlay::valid)
                .toList());
    }

    private static double level(GroundObject water) {
        Bounds top = new Shape(
                        false,
                        water.surfaces().stream()
                                .filter(surface -> surface.normal()[2] > 0.99)
                                .toList())
                .bounds();
        return !top.isEmpty() && top.maxZ() - top.minZ() < LEVEL ? top.maxZ() : Double.NaN;
    }

    private static Optional<CoverClass> cover(GroundObject.Type type) {
        return Optional.ofNullable(
                switch (type) {
                    case ROAD -> CoverClass.ROAD;
                    case RAILWAY -> CoverClass.RAILWAY;
                    case SQUARE -> CoverClass.SQUARE;
                    case WATER_BODY -> CoverClass.WATER;
                    case LAND_USE -> CoverClass.BUILT_UP;
                    case PLANT_COVER -> CoverClass.GRASS;
                    case PLANT, BRIDGE, FURNITURE -> null;
                });
    }
}
