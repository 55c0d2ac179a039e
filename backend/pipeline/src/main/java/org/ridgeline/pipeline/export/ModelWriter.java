package org.ridgeline.pipeline.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.ridgeline.formats.city.CityWriter;
import org.ridgeline.formats.city.Companions;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/** Streams buildings to a model file. Call {@link #finish} after the last one; closing leaves the stream open. */
public final class ModelWriter implements AutoCloseable {
    private final CityWriter writer;

    ModelWriter(ExportFormat format, OutputStream out, CoordinateSystem system, Bounds near, Companions companions) {
        try {
            writer = format.writer(out, system, near, companions);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(Building building) {
        unchecked(() -> writer.write(building));
    }

    public void write(GroundObject object) {
        unchecked(() -> writer.write(object));
    }

    void writeRelief(String id, List<Surface> triangles) {
        unchecked(() -> writer.writeRelief(id, triangles));
    }

    /** Call this before anything is written. */
    public void credit(List<String> credits) {
        if (!credits.isEmpty()) {
            unchecked(() -> writer.credit(oneLine(credits)));
        }
    }

    static String oneLine(List<String> credits) {
        return String.join("; ", credits).replaceAll("\\R|\\p{Cc}", " ");
    }

    public void finish() {
        unchecked(writer::finish);
    }

    @Override
    public void close() {
        unchecked(writer::close);
    }

    public interface Step {
        void run() throws IOException;
    }

    public static void unchecked(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
