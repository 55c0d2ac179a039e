package org.ridgeline.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.ridgeline.formats.cityjson.CityJsonWriter;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/** Streams buildings to a model file. Call {@link #finish} after the last one; closing leaves the stream open. */
public final class ModelWriter implements AutoCloseable {
    private final CityJsonWriter writer;

    ModelWriter(ExportFormat format, OutputStream out, CoordinateSystem system, Bounds near) {
        try {
            writer = new CityJsonWriter(out, system, near, format == ExportFormat.CITYJSONSEQ);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(Building building) {
        unchecked(() -> writer.write(building));
    }

    public void finish() {
        unchecked(writer::finish);
    }

    @Override
    public void close() {
        unchecked(writer::close);
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void unchecked(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
