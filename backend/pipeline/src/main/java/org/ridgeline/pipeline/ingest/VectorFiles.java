package org.ridgeline.pipeline.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ridgeline.formats.geojson.FeatureReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;

/** Reads parcels, zones and open spaces: any GeoJSON, or the polygons of another kind of footprint file, also in a zip. */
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
        if (kind == FileKind.GEOJSON || (kind != FileKind.ARCHIVE && !kind.holdsFootprints())) {
            return FeatureReader.read(file, system, faults);
        }
        List<Footprint> features = new ArrayList<>();
        for (FootprintLayer layer : Inputs.layersOf(file)) {
            FeatureReader.check(layer, faults);
            Transform transform = layer.system().orElse(system).transformTo(system);
            features.addAll(FeatureReader.placed(layer.footprints(), features.size(), transform));
        }
        return features;
    }
}
