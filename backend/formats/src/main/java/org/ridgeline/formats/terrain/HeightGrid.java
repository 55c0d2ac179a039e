package org.ridgeline.formats.terrain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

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

    /** The metres in the unit that it states for its heights, apart from its system. */
    default OptionalDouble heightUnit() {
        return OptionalDouble.empty();
    }

    /** What of the file cannot be read. */
    default List<Message> notes() {
        return List.of();
    }

    /** Hands over the known heights in an area, and perhaps some beyond it. */
    void read(Envelope area, Sink sink);
}
