package org.ridgeline.app.imports;

import org.ridgeline.app.store.Revision;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/** Puts a box on the globe. */
final class Extents {
    private Extents() {}

    /** The box around the corners and the middles of the sides, as a side bends on the globe. */
    static Revision.Extent of(Bounds box, CoordinateSystem crs) {
        Bounds degrees = Bounds.EMPTY;
        for (double x : new double[] {box.minX(), box.centreX(), box.maxX()}) {
            for (double y : new double[] {box.minY(), box.centreY(), box.maxY()}) {
                double[] place = crs.toWgs84(x, y);
                degrees = degrees.union(Bounds.of(new double[] {place[0], place[1], 0}));
            }
        }
        return new Revision.Extent(
                degrees.minX(), degrees.minY(), degrees.maxX(), degrees.maxY(), box.minZ(), box.maxZ());
    }
}
