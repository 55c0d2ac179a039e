package org.ridgeline.formats.city;

import org.jspecify.annotations.Nullable;

/** A city model file that has been opened. Faults in it are thrown as InputExceptions. */
public interface ModelReader extends AutoCloseable {
    /** The coordinate system as the file names it. */
    @Nullable
    String systemName();

    /** Whether the format puts latitude before longitude. */
    boolean isLatitudeFirst();

    /** Whether the file claims to give projected coordinates in the order of its system's axes. */
    default boolean followsAxes() {
        return false;
    }

    /** Whether the file says so beside its system's name. */
    default boolean hasEllipsoidalHeights() {
        return false;
    }

    /** Streams the file's objects in its order. It may be called again. */
    void read(Placement placement, ModelSink sink);

    /** Shows coordinates to {@code placement} as soon as it can, which may throw to end the reading. */
    default void skim(Placement placement) {
        read(placement, ModelSink.SKIMMING);
    }

    @Override
    void close();
}
