package org.ridgeline.app.ogc;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.DatasetSystems;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.gis.FeatureSource;

/**
 * One layer of a published dataset.
 *
 * @param box around its features, in the dataset's own system
 * @param tileset the address of its 3D Tiles below the dataset's own, if it has any
 */
record OgcCollection(
        Dataset dataset,
        String layer,
        Message title,
        Bounds box,
        @Nullable String tileset,
        Supplier<FeatureSource> source) {
    String id() {
        return dataset.id() + "." + layer;
    }

    CoordinateSystem system() {
        return DatasetSystems.of(dataset);
    }
}
