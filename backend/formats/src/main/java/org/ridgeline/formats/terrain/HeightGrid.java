package org.ridgeline.formats.terrain;

import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.crs.CoordinateSystem;

/** A terrain model as an authority delivers it, in the file's own coordinates. */
public interface HeightGrid {
    /** Takes heights one by one. */
    @FunctionalInterface
    interface Sink {
        void accept(double x, double y, double z);
    }

    /** From its first node to its last. */
    Envelope extent();

    double spacing();

    /** Throws an InputException if the file names a system that cannot be used. */
    Optional<CoordinateSystem> system();

    /** Hands over the known heights in an area, and perhaps some beyond it. */
    void read(Envelope area, Sink sink);
}
