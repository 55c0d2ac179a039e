package org.ridgeline.formats.city;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Surface;

/** Streams a city model in some format. Closing leaves the stream open. */
public interface CityWriter extends Closeable {
    void write(Building building) throws IOException;

    void write(GroundObject object) throws IOException;

    /** One piece of the terrain, as triangles that face up. */
    void writeRelief(String id, List<Surface> triangles) throws IOException;

    /** Says whose data it is, in one line. Call it at most once, before all else. */
    void credit(String text) throws IOException;

    /** Completes the file. */
    void finish() throws IOException;

    @Override
    default void close() throws IOException {}
}
