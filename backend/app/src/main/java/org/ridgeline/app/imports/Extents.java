package org.ridgeline.app.imports;

import org.ridgeline.app.store.Revision;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/** Puts a box on the globe. Across the antimeridian, its west is greater than its east. */
final class Extents {
    private Extents() {}

    /** The box around the corners and the middles of the sides, as a side bends on the globe. */
    static Revision.Extent of(Bounds box, CoordinateSystem crs) {
        double middle = crs.toWgs84(box.centreX(), box.centreY())[0];
        Bounds degrees = Bounds.EMPTY;
        for (double x : new double[] {box.minX(), box.centreX(), box.maxX()}) {
            for (double y : new double[] {box.minY(), box.centreY(), box.maxY()}) {
                double[] place = crs.toWgs84(x, y);
                degrees = degrees.union(Bounds.of(new double[] {wrap(place[0] - middle), place[1], 0}));
            }
        }
        return new Revision.Extent(
                wrap(middle + degrees.minX()),
                degrees.minY(),
                wrap(middle + degrees.maxX()),
                degrees.maxY(),
                box.minZ(),
                box.maxZ());
    }

    private static double wrap(double longitude) {
        return Math.IEEEremainder(longitude, 360);
    }
}
