package org.ridgeline.pipeline.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ridgeline.formats.geojson.FeatureReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.formats.vector.VectorLayer;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;

/**
 * Reads parcels, roads and places: any GeoJSON, a table of points, or another kind of vector file, also in a zip. Of that, only the
 * polygons are read if it has any.
 */
public final class VectorFiles {
    private VectorFiles() {}

    /** Refuses a file with a faulty feature. */
    public static List<Footprint> read(Path file, CoordinateSystem system) {
        BadRows faults = new BadRows();
        List<Footprint> features = read(file, system, faults);
        faults.requireNone();
        return features;
    }

    /** In a system, which is also assumed if the file has none. Attribute names are in lower case. */
    public static List<Footprint> read(Path file, CoordinateSystem system, BadRows faults) {
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.UNKNOWN || kind == FileKind.XYZ) {
            return PointTable.features(file, faults);
        } else if (kind == FileKind.GEOJSON || (kind != FileKind.ARCHIVE && !kind.holdsFootprints())) {
            return FeatureReader.read(file, system, faults);
        }
        List<Footprint> features = new ArrayList<>();
        for (FootprintLayer layer : layersOf(file)) {
            FeatureReader.check(layer, faults);
            Transform transform = layer.system().orElse(system).transformTo(system);
            features.addAll(FeatureReader.placed(layer.footprints(), features.size(), transform));
        }
        return features;
    }

    private static List<FootprintLayer> layersOf(Path file) {
        try (FileWalk walk = new FileWalk(List.of(file))) {
            List<VectorLayer> layers = walk.files.stream()
                    .flatMap(found -> found.kind().layers(found.path()).stream())
                    .filter(layer -> !layer.first(1).isEmpty())
                    .toList();
            return layers.isEmpty()
                            || layers.stream()
                                    .anyMatch(layer ->
                                            layer.first(1).get(0).outline().getDimension() == 2)
                    ? Inputs.layersOf(file)
                    : layers.stream()
                            .map(layer -> new FootprintLayer(
                                    layer.file(),
                                    layer.first(Integer.MAX_VALUE),
                                    layer.systemName().get(),
                                    List.of()))
                            .toList();
        }
    }
}
