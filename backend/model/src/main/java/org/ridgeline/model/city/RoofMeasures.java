package org.ridgeline.model.city;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;

/**
 * A building's roof at its finest level of detail. The main faces are those of at least half the area of the largest,
 * which leaves out dormers, annexes and spires.
 *
 * @param eaveHeight from the building's base to the lowest point of the main faces, in metres to the millimetre
 * @param ridgeHeight and to their highest
 */
public record RoofMeasures(double eaveHeight, double ridgeHeight, List<Face> faces) {
    /**
     * One roof face, to a hundredth of a degree and of a square metre.
     *
     * @param azimuth where it looks, clockwise from the grid's north; null if it slopes by less than a degree
     * @param area on the slope
     */
    public record Face(double slope, @Nullable Double azimuth, double area) {
        public static Face of(Surface roof) {
            double[] normal = roof.normal();
            double slope = Math.toDegrees(Math.acos(Math.min(1, normal[2])));
            double azimuth = hundredths(Math.toDegrees(Math.atan2(normal[0], normal[1])) + 360);
            return new Face(hundredths(slope), slope < 1 ? null : hundredths(azimuth % 360), hundredths(roof.area()));
        }

        private static double hundredths(double value) {
            return Math.round(100 * value) / 100.0;
        }
    }

    /** Nothing, if the building has no roof. */
    public static Optional<RoofMeasures> of(Building building) {
        List<Surface> roofs = new ArrayList<>();
        List<Face> faces = new ArrayList<>();
        double base = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (BuildingPart part : building.parts()) {
            Shape shape = part.finest();
            base = Math.min(base, shape.bounds().minZ());
            for (Surface roof : shape.surfaces(SurfaceType.ROOF)) {
                Face face = Face.of(roof);
                roofs.add(roof);
                faces.add(face);
                largest = Math.max(largest, face.area());
            }
        }
        Bounds main = Bounds.EMPTY;
        for (int i = 0; i < roofs.size(); i++) {
            main = faces.get(i).area() >= largest / 2 ? main.union(roofs.get(i).bounds()) : main;
        }
        return roofs.isEmpty()
                ? Optional.empty()
                : Optional.of(new RoofMeasures(
                        Math.round(1000 * (main.minZ() - base)) / 1000.0,
                        Math.round(1000 * (main.maxZ() - base)) / 1000.0,
                        List.copyOf(faces)));
    }
}
