package org.ridgeline.tiles.globe;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.geoid.GeoidGrid;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The geoid grid that the operator names in {@code RIDGELINE_GEOID}, which counts before EGM96 wherever it has a height. */
public final class NationalGeoid {
    private static final String FILE =
            Objects.requireNonNullElse(System.getenv("RIDGELINE_GEOID"), "").strip();

    private static @Nullable GeoidGrid grid;
    private static String version = "";

    private NationalGeoid() {}

    /** Null if none is named. Throws an InputException if it cannot be used. */
    public static synchronized @Nullable GeoidGrid get() {
        if (grid == null && !FILE.isEmpty()) {
            try {
                grid = GeoidGrid.read(Path.of(FILE));
            } catch (InputException e) {
                throw new InputException(
                        "RIDGELINE_GEOID",
                        Message.verbatim(String.valueOf(e.getMessage()).replaceFirst("\\.$", "")),
                        Message.of("pipeline.leaveUnset"));
            }
            version = "-" + grid.version();
        }
        return grid;
    }

    /** What the keys of cached tiles gain by it; empty if none is named. */
    public static synchronized String version() {
        return get() == null ? "" : version;
    }
}
