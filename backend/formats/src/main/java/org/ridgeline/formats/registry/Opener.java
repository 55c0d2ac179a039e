package org.ridgeline.formats.registry;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.ridgeline.formats.city.ModelReader;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.raster.RasterReader;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.VectorLayer;

/** The role of a kind of file in a delivery, with the reader that opens it. */
sealed interface Opener {
    record Points(Function<Path, LasFile> reader) implements Opener {}

    /** Footprints, or a map. */
    record Vectors(FootprintLayer.Reader reader, Function<Path, List<VectorLayer>> layers) implements Opener {}

    /** Always a map. */
    record Topography(Function<Path, List<VectorLayer>> layers) implements Opener {}

    record Model(Function<Path, ModelReader> reader) implements Opener {}

    record Raster(Function<Path, RasterReader> reader) implements Opener {}

    /** It is only recognised, for a use case that reads it itself or for a message. */
    record None() implements Opener {}
}
