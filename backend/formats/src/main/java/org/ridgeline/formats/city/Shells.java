package org.ridgeline.formats.city;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;

/** Turns what files say of a building's outside into one shape per level, in which every surface has a meaning. */
public final class Shells {
    /** A face within ten degrees of the vertical is a wall. */
    private static final double UPRIGHT = Math.sin(Math.toRadians(10));

    /** A face that looks down is the ground if it reaches this near to the lowest point, in metres. */
    private static final double NEAR_GROUND = 1.5;

    private Shells() {}

    /** Joins two geometries of one level. Many files hold the same faces twice: as a solid, and with their meanings. */
    public static Shape merge(Shape first, Shape second) {
        if (isLabelled(first) != isLabelled(second) && isSameSize(first, second)) {
            Shape labelled = isLabelled(first) ? first : second;
            return new Shape(first.solid() || second.solid(), labelled.surfaces());
        }
        Map<List<Double>, Surface> distinct = new LinkedHashMap<>();
        for (Shape shape : List.of(first, second)) {
            for (Surface surface : shape.surfaces()) {
                distinct.merge(key(surface), surface, (a, b) -> a.type() == SurfaceType.OTHER ? b : a);
            }
        }
        boolean solid = (first.solid() && distinct.size() == first.surfaces().size())
                || (second.solid() && distinct.size() == second.surfaces().size());
        return new Shape(solid, new ArrayList<>(distinct.values()));
    }

    /** Gives surfaces without a meaning that of their direction, and turns footprints face up. */
    static Shape labelled(Lod lod, Shape shape) {
        List<Surface> surfaces = new ArrayList<>();
        double lowest = shape.bounds().minZ();
        double outward = shape.volume() < 0 ? -1 : 1;
        for (Surface surface : shape.surfaces()) {
            Surface known = surface;
            if (surface.type() == SurfaceType.OTHER) {
                SurfaceType type = lod.level() == 0 ? SurfaceType.GROUND : guess(surface, outward, lowest);
                known = new Surface(type, surface.rings(), surface.texture(), surface.paint(), surface.attributes());
            }
            surfaces.add(lod.level() == 0 && known.normal()[2] < 0 ? FaceBuilder.turned(known) : known);
        }
        return new Shape(shape.solid(), surfaces);
    }

    private static SurfaceType guess(Surface surface, double outward, double lowest) {
        double up = outward * surface.normal()[2];
        if (Math.abs(up) < UPRIGHT) {
            return SurfaceType.WALL;
        } else if (up > 0) {
            return SurfaceType.ROOF;
        }
        return surface.bounds().minZ() < lowest + NEAR_GROUND ? SurfaceType.GROUND : SurfaceType.OUTER_CEILING;
    }

    private static boolean isLabelled(Shape shape) {
        return shape.surfaces().stream().anyMatch(surface -> surface.type() != SurfaceType.OTHER);
    }

    private static boolean isSameSize(Shape first, Shape second) {
        double a = first.surfaces().stream().mapToDouble(Surface::area).sum();
        double b = second.surfaces().stream().mapToDouble(Surface::area).sum();
        return Math.abs(a - b) <= 1e-3 * a && first.bounds().equals(second.bounds());
    }

    /** The same for an outline wherever it starts and whichever way it runs. */
    private static List<Double> key(Surface surface) {
        double[] ring = surface.rings().get(0);
        List<Double> key = new ArrayList<>(ring.length);
        for (double value : ring) {
            key.add(value);
        }
        key.sort(null);
        return key;
    }
}
