package org.ridgeline.formats.raster;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;

/** An open raster file, which is read window by window. */
public interface RasterReader extends AutoCloseable {
    Grid grid();

    /** The system that the file or its .prj names. Throws an InputException if that one cannot be used. */
    Optional<CoordinateSystem> system();

    default int bands() {
        return 1;
    }

    /** What the file calls a band, or "". */
    default String bandName(int band) {
        return "";
    }

    /** The unit that the file states for a band's values, as it spells it, or "". */
    default String bandUnit(int band) {
        return "";
    }

    /** The metres in the unit of height that the file states apart from its bands and its system. */
    default OptionalDouble heightUnit() {
        return OptionalDouble.empty();
    }

    /** A window of a band, row by row from the north-west. No-data cells, and those beyond the raster, are NaN. */
    float[] read(int band, int column, int row, int width, int height);

    @Override
    void close();
}
