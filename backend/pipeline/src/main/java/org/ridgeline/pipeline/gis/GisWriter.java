package org.ridgeline.pipeline.gis;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ridgeline.formats.geojson.FeatureWriter;
import org.ridgeline.formats.geopackage.GeoPackageWriter;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.crs.CoordinateSystem;

/** Takes features in the city's own system, and writes a file of them. Closing leaves the stream open. */
public interface GisWriter extends Closeable {
    void write(GisLayer layer, GisFeature feature) throws IOException;

    /** Completes the file. */
    void finish() throws IOException;

    /** In the city's own system, with a table for each layer that has features, and for the first in any case. */
    static GisWriter geoPackage(OutputStream out, CoordinateSystem system, GisLayer first, String credit)
            throws IOException {
        GeoPackageWriter file = new GeoPackageWriter(system);
        Set<GisLayer> declared = EnumSet.noneOf(GisLayer.class);
        return new GisWriter() {
            @Override
            public void write(GisLayer layer, GisFeature feature) throws IOException {
                declare(layer);
                file.feature(layer.label(), feature);
            }

            @Override
            public void finish() throws IOException {
                declare(first);
                if (!credit.isEmpty()) {
                    file.row("about", new TreeMap<>(Map.of("name", "credits", "value", credit)));
                }
                file.writeTo(out);
            }

            @Override
            public void close() throws IOException {
                file.close();
            }

            private void declare(GisLayer layer) throws IOException {
                if (declared.add(layer)) {
                    file.declare(layer.label(), layer.example());
                }
            }
        };
    }

    /** One layer, as RFC 7946 has it. A file that is not finished stays visibly cut off. */
    static GisWriter geoJson(OutputStream out, CoordinateSystem system, String credit) throws IOException {
        FeatureWriter file = new FeatureWriter(
                out, CoordinateSystem.WGS84, credit.isEmpty() ? Map.of() : Map.of("credits", List.of(credit)));
        OnGlobe globe = new OnGlobe(system);
        return new GisWriter() {
            @Override
            public void write(GisLayer layer, GisFeature feature) throws IOException {
                file.write(null, globe.of(feature));
            }

            @Override
            public void finish() throws IOException {
                file.close();
            }

            @Override
            public void close() {}
        };
    }
}
