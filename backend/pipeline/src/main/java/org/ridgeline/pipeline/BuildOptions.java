package org.ridgeline.pipeline;

import org.jspecify.annotations.Nullable;
import org.ridgeline.reconstruct.Method;

/**
 * The user's choices for building a city.
 *
 * @param crs the coordinate system of inputs that name none
 * @param idField the footprint attribute that holds the id; by default {@code id}
 * @param reclassify whether to ignore the classes in the point files
 */
public record BuildOptions(
        @Nullable String crs, @Nullable String idField, Method method, boolean reclassify, int threads) {
    public static BuildOptions of(@Nullable String crs, @Nullable String idField, int threads) {
        return new BuildOptions(crs, idField, Method.AUTO, false, threads);
    }
}
