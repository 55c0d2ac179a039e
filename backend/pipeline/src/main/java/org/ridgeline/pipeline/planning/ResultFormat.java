package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** The files that a result is written as. */
public enum ResultFormat {
    PDF("pdf", "application/pdf"),
    GEOTIFF("tif", "image/tiff"),
    GEOJSON("geojson", "application/geo+json"),
    GEOPACKAGE("gpkg", "application/geopackage+sqlite3"),
    CSV("csv", "text/csv; charset=utf-8"),
    CITYJSON("city.json", "application/city+json");

    public final String extension;
    public final String mediaType;

    ResultFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** By a file's name, or by the format's own. */
    public static ResultFormat of(String name) {
        String lower = name.toLowerCase(Locale.ROOT).replaceFirst("\\.tiff$", ".tif");
        return Arrays.stream(values())
                .filter(format -> lower.endsWith("." + format.extension)
                        || lower.equals(format.label())
                        || lower.equals(format.extension))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        name, Message.of("analysis.resultCannotWritten"), Message.of("analysis.usePdfTif")));
    }

    /** Its name in the API. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What it writes of a result: a report has every layer, and any other file the one of an id, by default the first. */
    public Result select(Result result, @Nullable String layer) {
        return this == PDF && layer == null ? result : result.showing(layer);
    }

    /** Whether it can write a result, or one of its layers. */
    public boolean suits(Result result) {
        return switch (this) {
            case GEOTIFF ->
                result.raster() != null || result.layers().stream().anyMatch(layer -> layer.raster() != null);
            case CITYJSON ->
                result.massing() != null && !result.massing().blocks().isEmpty();
            default -> true;
        };
    }

    /** Throws unless it can write the result, and for a CSV the table of an id. */
    public void require(Result result, @Nullable String table) {
        if (!suits(result)) {
            throw new InputException(
                    label(),
                    Message.of(
                            "analysis.resultNo",
                            this == GEOTIFF ? Message.of("analysis.mapCells") : Message.of("analysis.body")),
                    Message.of("analysis.usePdfGeojson"));
        }
        if (this == CSV
                && table != null
                && !table.equals("samples")
                && result.tables().stream().noneMatch(known -> known.id().equals(table))) {
            throw new InputException(
                    "table",
                    Message.of("analysis.resultNoTable", table),
                    Message.of(
                            "analysis.useSamples",
                            result.tables().stream()
                                    .map(known -> known.id() + ", ")
                                    .collect(Collectors.joining())));
        }
    }

    /** A CSV holds the table of an id, by default the last; "samples", or a result without tables, gives the map's values. Only a PDF holds photomontages. */
    public void write(
            Result result,
            Provenance provenance,
            @Nullable String table,
            List<MontageFigure> plates,
            Language language,
            OutputStream out)
            throws IOException {
        require(result, table);
        switch (this) {
            case PDF -> Report.write(result, provenance, plates, language, out);
            case GEOJSON, GEOPACKAGE, CSV ->
                write(new PlainData(result, language), result, provenance, table, language, out);
            case GEOTIFF -> Exports.geoTiff(Objects.requireNonNull(result.raster()), provenance, out);
            case CITYJSON -> Exports.cityJson(Objects.requireNonNull(result.massing()), provenance, out);
        }
    }

    /** Whether it is to be written from the blocks on a shelf, and not from the result, which only sums those up. */
    public boolean takes(Shelf shelf, @Nullable String table) {
        return (this == GEOJSON
                        || this == GEOPACKAGE
                        || (this == CSV
                                && (table == null
                                        || new CadastreData(shelf).tables().contains(table))))
                && !shelf.blocks().isEmpty();
    }

    /** Writes what it {@link #takes}. */
    public void write(
            Shelf shelf,
            Result result,
            Provenance provenance,
            @Nullable String table,
            Language language,
            OutputStream out)
            throws IOException {
        write(new CadastreData(shelf), result, provenance, table, language, out);
    }

    private void write(
            ResultData data,
            Result result,
            Provenance provenance,
            @Nullable String table,
            Language language,
            OutputStream out)
            throws IOException {
        Map<String, Object> about = Exports.about(result, provenance, language);
        switch (this) {
            case GEOJSON -> Exports.geoJson(data, about, provenance.system(), out);
            case GEOPACKAGE -> Exports.geoPackage(data, about, provenance.system(), out);
            case CSV -> Exports.csv(data, table, out);
            default -> throw new IllegalArgumentException(this + " holds no features or tables");
        }
    }
}
