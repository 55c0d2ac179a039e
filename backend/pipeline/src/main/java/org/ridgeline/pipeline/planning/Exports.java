package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.geojson.FeatureWriter;
import org.ridgeline.formats.geopackage.GeoPackageWriter;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Language;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.pipeline.gis.OnGlobe;

/** Writes a result's data for GIS and spreadsheets. */
final class Exports {
    private Exports() {}

    static void geoTiff(Result.Raster raster, Provenance provenance, OutputStream out) throws IOException {

        GeoTiffWriter.write(raster.grid(), raster.values(), provenance.system(), provenance.credits(), out);
    }

    static void cityJson(Result.Massing massing, Provenance provenance, OutputStream out) throws IOException {
        Building body = Built.ofBlocks("envelope", massing.blocks());
        try (ModelWriter writer = ExportFormat.CITYJSON.open(out, provenance.system(), body.bounds())) {
            writer.credit(provenance.credits());
            writer.write(body);
            writer.finish();
        }
    }

    /** As RFC 7946 has it: in longitude and latitude, with heights above the ellipsoid, and outlines anticlockwise. */
    static void geoJson(ResultData data, Map<String, Object> about, CoordinateSystem system, OutputStream out)
            throws IOException {
        OnGlobe globe = new OnGlobe(system);
        try (FeatureWriter writer = new FeatureWriter(out, CoordinateSystem.WGS84, about)) {
            data.features((layer, shape, rings, withHeights, properties) ->
                    writer.write(null, globe.of(GisFeature.of(shape, rings, withHeights, properties))));
        }
    }

    /** In the model's own system, with every table. */
    static void geoPackage(ResultData data, Map<String, Object> about, CoordinateSystem system, OutputStream out)
            throws IOException {
        try (GeoPackageWriter writer = new GeoPackageWriter(system)) {
            Set<String> layers = new HashSet<>();
            data.features((layer, shape, rings, withHeights, properties) -> {
                layers.add(layer);
                writer.feature(layer, shape, rings, withHeights, properties);
            });
            for (String table :
                    data.tables().stream().filter(id -> !layers.contains(id)).toList()) {
                List<String> header = new ArrayList<>();
                data.rows(table, cells -> {
                    if (header.isEmpty()) {
                        cells.forEach(name -> header.add(
                                header.contains(name.toString()) ? name + " " + (header.size() + 1) : name.toString()));
                    } else {
                        Map<String, Object> row = new LinkedHashMap<>();
                        IntStream.range(0, cells.size()).forEach(i -> row.put(header.get(i), cells.get(i)));
                        writer.row(table, row);
                    }
                });
            }
            for (Map.Entry<String, Object> line : about.entrySet()) {
                for (Object value : line.getValue() instanceof List<?> list ? list : List.of(line.getValue())) {
                    writer.row("about", new TreeMap<>(Map.of("name", line.getKey(), "value", value)));
                }
            }
            writer.writeTo(out);
        }
    }

    static void csv(ResultData data, @Nullable String wanted, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        data.rows(wanted != null ? wanted : data.tables().stream().reduce("samples", (first, last) -> last), csv::row);
        csv.flush();
    }

    /** What a file says of itself. */
    static Map<String, Object> about(Result result, Provenance provenance, Language language) {
        Map<String, Object> about = new LinkedHashMap<>();
        about.put("title", result.title().in(language));
        about.put("summary", result.summary().in(language));
        provenance
                .lines()
                .forEach(line ->
                        about.put(line.label().in(language), line.value().in(language)));
        if (!provenance.credits().isEmpty()) {
            about.put("credits", provenance.credits());
        }
        about.put("method", language.texts(result.method()));
        about.put("warnings", language.texts(result.warnings()));
        return about;
    }
}
