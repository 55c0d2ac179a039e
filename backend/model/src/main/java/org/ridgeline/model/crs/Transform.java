package org.ridgeline.model.crs;

import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/** Takes x and y from one coordinate system to another; heights are not its business. Safe for concurrent use. */
public final class Transform {
    /** The factor where the systems differ in their unit at most, else NaN. */
    private final double scale;

    private final MapProjection source;
    private final MapProjection target;
    private final DatumShift sourceShift;
    private final DatumShift targetShift;

    Transform(Projection from, Projection to) {
        if (from.parameters().equals(to.parameters())) {
            scale = 1;
        } else {
            scale = from.isScaled(to) ? from.unit() / to.unit() : Double.NaN;
        }
        source = new MapProjection(from);
        target = new MapProjection(to);
        sourceShift = from.hasDatumOf(to) ? DatumShift.NONE : DatumShift.of(from);
        targetShift = from.hasDatumOf(to) ? DatumShift.NONE : DatumShift.of(to);
    }

    public boolean isIdentity() {
        return scale == 1;
    }

    /** The new x and y, which are NaN for a place that one of the systems cannot express. */
    public double[] apply(double x, double y) {
        if (!Double.isNaN(scale)) {
            return new double[] {x * scale, y * scale};
        }
        return target.toPlane(targetShift.fromWgs84(sourceShift.toWgs84(source.toDegrees(x, y))));
    }

    /** The geometry with every vertex transformed. The argument is left as it is. */
    public Geometry apply(Geometry geometry) {
        if (isIdentity()) {
            return geometry;
        }
        Geometry copy = geometry.copy();
        copy.apply(new CoordinateSequenceFilter() {
            @Override
            public void filter(CoordinateSequence sequence, int i) {
                double[] place = apply(sequence.getX(i), sequence.getY(i));
                sequence.setOrdinate(i, 0, place[0]);
                sequence.setOrdinate(i, 1, place[1]);
            }

            @Override
            public boolean isDone() {
                return false;
            }

            @Override
            public boolean isGeometryChanged() {
                return true;
            }
        });
        return copy;
    }
}
