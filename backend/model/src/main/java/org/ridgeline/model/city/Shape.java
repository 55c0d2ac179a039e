package org.ridgeline.model.city;

import java.util.List;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/**
 * A building part at one level of detail.
 *
 * @param solid whether the surfaces close a volume; LoD 0 is an open ground surface that faces up
 */
public record Shape(boolean solid, List<Surface> surfaces) {
    public Shape {
        surfaces = List.copyOf(surfaces);
    }

    public List<Surface> surfaces(SurfaceType type) {
        return surfaces.stream().filter(surface -> surface.type() == type).toList();
    }

    public Bounds bounds() {
        return surfaces.stream().map(Surface::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** In cubic metres: negative if the solid is inside out, and 0 if this is no solid. */
    public double volume() {
        if (!solid || surfaces.isEmpty()) {
            return 0;
        }
        double[] origin = surfaces.get(0).rings().get(0);
        double sum = 0;
        for (Surface surface : surfaces) {
            double[] area = Rings.areaVector(surface.rings());
            double[] corner = surface.rings().get(0);
            for (int axis = 0; axis < 3; axis++) {
                sum += area[axis] * (corner[axis] - origin[axis]);
            }
        }
        return sum / 3;
    }
}
