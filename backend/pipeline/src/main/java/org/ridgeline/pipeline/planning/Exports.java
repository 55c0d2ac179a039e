package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.geojson.FeatureWriter;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;

/** Writes a result's data for GIS and spreadsheets. */
final class Exports {
    private interface SampleSink {
        void accept(double[] place, String surface, double value, Message label) throws IOException;
    }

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

    /** The features, and a point for each sample unless the features outline the raster's classes already. */
    static void geoJson(Result result, Provenance provenance, Language language, OutputStream out) throws IOException {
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
        try (FeatureWriter writer = new FeatureWriter(out, provenance.system(), about)) {
            for (Feature feature : result.features()) {
                Map<String, Object> properties = new TreeMap<>(feature.properties());
                properties.put("label", feature.label().in(language));
                writer.write(feature.shape(), feature.rings(), !feature.draped(), properties);
            }
            if (result.features().stream().noneMatch(Feature::draped)) {
                samples(
                        result,
                        (place, surface, value, label) -> writer.write(
                                "point",
                                List.of(place),
                                !Double.isNaN(place[2]),
                                new TreeMap<>(
                                        label.isEmpty()
                                                ? Map.of("on", surface, "value", value)
                                                : Map.of("on", surface, "value", value, "label", label.in(language)))));
            }
        }
    }

    static void csv(Result result, @Nullable String wanted, Language language, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        Result.Table table = result.tables().stream()
                .filter(known -> wanted == null || known.id().equals(wanted))
                .reduce((first, last) -> last)
                .orElse(null);
        Scale scale = result.scale();
        if (table != null) {
            csv.row(language.texts(table.columns()));
            for (List<Object> row : table.rows()) {
                csv.row(language.texts(row));
            }
        } else if (scale != null) {
            csv.row(List.of(
                    "x",
                    "y",
                    "z",
                    "on",
                    scale.label().in(language) + (scale.unit().isEmpty() ? "" : " (" + scale.unit() + ")"),
                    "label"));
            samples(
                    result,
                    (place, surface, value, label) ->
                            csv.row(List.of(place[0], place[1], place[2], surface, value, label.in(language))));
        } else {
            csv.row(List.of(language.say("report.verdict"), language.say("report.summary")));
            csv.row(Arrays.asList(result.verdict(), result.summary().in(language)));
        }
        csv.flush();
    }

    private static void samples(Result result, SampleSink sink) throws IOException {
        Scale scale = result.scale();
        Result.Raster raster = result.raster();
        Result.Patches patches = result.patches();
        DoubleFunction<Message> name =
                value -> scale != null && scale.classes() ? scale.bandOf(value).label() : Message.NONE;
        for (int i = 0; raster != null && i < raster.values().length; i++) {
            float value = raster.values()[i];
            if (!Float.isNaN(value)) {
                sink.accept(
                        new double[] {
                            Quantities.round(raster.grid().xOf(i), 3),
                            Quantities.round(raster.grid().yOf(i), 3),
                            Double.NaN
                        },
                        "cell",
                        Quantities.round(value, 3),
                        name.apply(value));
            }
        }
        for (int i = 0; patches != null && i < patches.values().length; i++) {
            float value = patches.values()[i];
            if (!Float.isNaN(value)) {
                sink.accept(
                        Arrays.copyOfRange(patches.places(), 3 * i, 3 * i + 3),
                        patches.normals()[3 * i + 2] < Body.WALL ? "facade" : "roof",
                        Quantities.round(value, 3),
                        patches.labels().isEmpty()
                                ? name.apply(value)
                                : patches.labels().get(i));
            }
        }
    }
}
