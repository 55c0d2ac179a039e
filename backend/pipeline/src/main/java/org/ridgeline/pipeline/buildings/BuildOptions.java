package org.ridgeline.pipeline.buildings;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.reconstruct.Method;

/**
 * The user's choices for building a city.
 *
 * @param crs the coordinate system of inputs that name none
 * @param idField the footprint attribute that holds the id; by default {@code id}
 * @param reclassify whether to ignore the classes in the point files
 * @param overhang the metres by which walls stand inside the roof's edge, where outlines are derived from roofs
 * @param addMissing whether to add the buildings that the footprints lack
 * @param classModel what fills in missing classes; by default the built-in model
 */
public record BuildOptions(
        @Nullable String crs,
        @Nullable String idField,
        Method method,
        boolean reclassify,
        int threads,
        double overhang,
        boolean addMissing,
        @Nullable Path classModel) {
    public BuildOptions {
        if (!(overhang >= 0 && overhang <= 3)) {
            throw new InputException(
                    "--overhang", Message.of("pipeline.outRange", overhang), Message.of("pipeline.giveMetres"));
        }
    }

    public BuildOptions(
            @Nullable String crs, @Nullable String idField, Method method, boolean reclassify, int threads) {
        this(crs, idField, method, reclassify, threads, 0, false, null);
    }

    public BuildOptions withThreads(int count) {
        return new BuildOptions(crs, idField, method, reclassify, count, overhang, addMissing, classModel);
    }

    public BuildOptions addingMissing(boolean add) {
        return new BuildOptions(crs, idField, method, reclassify, threads, overhang, add, classModel);
    }

    public static BuildOptions of(@Nullable String crs, @Nullable String idField, int threads) {
        return new BuildOptions(crs, idField, Method.AUTO, false, threads);
    }

    /** Those of a build with these options, on any number of threads. */
    public Checkpoints checkpoints(Path folder, Inputs inputs) {
        return Checkpoints.in(
                folder,
                Stream.of(
                                inputs.points.stream().map(LasFile::path),
                                inputs.layers.stream().map(FootprintLayer::path),
                                Stream.ofNullable(classModel()))
                        .flatMap(paths -> paths)
                        .toList(),
                withThreads(1).toString());
    }
}
