package org.ridgeline.model.city;

import org.ridgeline.model.geometry.Bounds;

/**
 * A building's size at its finest level of detail.
 *
 * @param groundElevation of its lowest point, in the dataset's own height system
 * @param height from there to its highest point
 */
public record Measures(
        double groundElevation, double height, double footprintArea, double roofArea, double volume, int roofFaces) {
    public static Measures of(Building building) {
        Bounds bounds = Bounds.EMPTY;
        double footprintArea = 0;
        double roofArea = 0;
        double volume = 0;
        int roofFaces = 0;
        for (BuildingPart part : building.parts()) {
            Shape shape = part.finest();
            bounds = bounds.union(shape.bounds());
            volume += shape.volume();
            for (Surface surface : shape.surfaces()) {
                if (surface.type() == SurfaceType.GROUND) {
                    footprintArea += surface.area();
                } else if (surface.type() == SurfaceType.ROOF) {
                    roofArea += surface.area();
                    roofFaces++;
                }
            }
        }
        return bounds.isEmpty()
                ? new Measures(0, 0, 0, 0, 0, 0)
                : new Measures(
                        bounds.minZ(), bounds.maxZ() - bounds.minZ(), footprintArea, roofArea, volume, roofFaces);
    }
}
