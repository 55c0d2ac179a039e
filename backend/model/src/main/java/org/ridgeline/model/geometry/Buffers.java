package org.ridgeline.model.geometry;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** Grows and shrinks outlines without rounding their corners. */
public final class Buffers {
    private Buffers() {}

    /** A corner that would reach out further than {@code sharpest} times the distance is cut off. */
    public static Geometry mitred(Geometry outline, double distance, double sharpest) {
        return BufferOp.bufferOp(
                outline,
                distance,
                new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, sharpest));
    }
}
