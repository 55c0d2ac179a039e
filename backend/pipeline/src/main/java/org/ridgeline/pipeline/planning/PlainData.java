package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** The data that a result holds itself. Beside its own tables it has "samples": the map's values, or else the verdict. */
record PlainData(Result result, Language language) implements ResultData {
    private interface SampleSink {
        void accept(double[] place, String surface, double value, Message label) throws IOException;
    }

    /** The features, and a point for each sample unless the features outline the raster's classes already. */
    @Override
    public void features(FeatureSink sink) throws IOException {
        for (Feature feature : result.features()) {
            Map<String, Object> properties = new TreeMap<>(feature.properties());
            properties.put("label", feature.label().in(language));
            sink.accept(
                    feature.shape() + (feature.draped() ? "s" : "s_3d"),
                    feature.shape(),
                    feature.rings(),
                    !feature.draped(),
                    properties);
        }
        if (result.features().stream().noneMatch(Feature::draped)) {
            samples((place, surface, value, label) -> {
                boolean raised = !Double.isNaN(place[2]);
                Map<String, Object> properties = new TreeMap<>(Map.of("on", surface, "value", value));
                if (!label.isEmpty()) {
                    properties.put("label", label.in(language));
                }
                sink.accept(raised ? "samples_3d" : "samples", "point", List.of(place), raised, properties);
            });
        }
    }

    @Override
    public List<String> tables() {
        return result.tables().stream().map(Result.Table::id).toList();
    }

    @Override
    public void rows(String id, RowSink sink) throws IOException {
        Result.Table table = result.tables().stream()
                .filter(known -> known.id().equals(id))
                .findFirst()
                .orElse(null);
        Scale scale = result.scale();
        if (table != null) {
            sink.accept(language.texts(table.columns()));
            for (List<Object> row : table.rows()) {
                sink.accept(language.texts(row));
            }
        } else if (scale != null) {
            sink.accept(List.of(
                    "x",
                    "y",
                    "z",
                    "on",
                    scale.label().in(language) + (scale.unit().isEmpty() ? "" : " (" + scale.unit() + ")"),
                    "label"));
            samples((place, surface, value, label) ->
                    sink.accept(List.of(place[0], place[1], place[2], surface, value, label.in(language))));
        } else {
            sink.accept(List.of(language.say("report.verdict"), language.say("report.summary")));
            sink.accept(Arrays.asList(result.verdict(), result.summary().in(language)));
        }
    }

    private void samples(SampleSink sink) throws IOException {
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
