package org.ridgeline.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.ridgeline.formats.FileKind;
import org.ridgeline.formats.features.FeatureReader;
import org.ridgeline.formats.geojson.FootprintLayer;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;

/** Reads parcels, zones and open spaces: any GeoJSON, or the polygons of a GeoPackage or a Shapefile, also in a zip. */
public final class VectorFiles {
    private VectorFiles() {}

    /** In a system, which is also assumed if the file has none. Attribute names are in lower case. */
    public static List<Footprint> read(Path file, CoordinateSystem system) {
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.ARCHIVE && kind != FileKind.GEOPACKAGE && kind != FileKind.SHAPEFILE) {
            return FeatureReader.read(file, system);
        }
        List<Footprint> features = new ArrayList<>();
        for (FootprintLayer layer : Inputs.layersOf(file)) {
            Transform transform = layer.system().orElse(system).transformTo(system);
            for (Footprint feature : layer.footprints()) {
                Map<String, @Nullable Object> fields = new LinkedHashMap<>();
                feature.attributes().forEach((name, value) -> fields.put(name.toLowerCase(Locale.ROOT), value));
                String id = Stream.of(fields.get("name"), fields.get("id"), feature.id())
                        .map(GeoJsonReader::idOf)
                        .filter(name -> !name.isEmpty())
                        .findFirst()
                        .orElse(Integer.toString(features.size() + 1));
                features.add(new Footprint(id, GeometryFixer.fix(transform.apply(feature.outline())), fields, null));
            }
        }
        return features;
    }
}
