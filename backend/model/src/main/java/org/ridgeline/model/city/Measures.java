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
            volume += shape.solid() ? Math.abs(shape.volume()) : covered(shape);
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

    /** What loose surfaces enclose above their lowest point. It needs no floor, which many models lack. */
    private static double covered(Shape shape) {
        double base = shape.bounds().minZ();
        double sum = 0;
        for (Surface surface : shape.surfaces()) {
            double[] t = surface.type() == SurfaceType.GROUND && surface.normal()[2] > 0
                    ? new double[0]
                    : surface.triangles();
            for (int i = 0; i < t.length; i += 9) {
                double plan = (t[i + 3] - t[i]) * (t[i + 7] - t[i + 1]) - (t[i + 4] - t[i + 1]) * (t[i + 6] - t[i]);
                sum += plan / 2 * ((t[i + 2] + t[i + 5] + t[i + 8]) / 3 - base);
            }
        }
        return Math.abs(sum);
    }
}
