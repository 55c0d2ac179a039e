package org.ridgeline.analysis.result;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/**
 * What any analysis answers, in terms that the page, the report and the exports all understand. Coordinates are in the
 * model's system. It is stored as JSON: add fields, never rename them.
 *
 * @param verdict "pass" or "fail", where a rule was applied and the evidence suffices
 * @param certainty whether the verdict holds within the errors of the model; empty without a verdict
 * @param scale the colours of the raster, the patches and the features
 * @param marks a colour for each building, by id, that the answer is about
 * @param method how it was computed and what it assumes, in sentences
 * @param backdrop the outlines of the buildings around, for a printed map
 * @param massing the body that may be built, where that was asked
 * @param layers maps to choose from, where there are several; the result's own features then go with each
 */
public record Result(
        Message title,
        Message summary,
        @Nullable String verdict,
        Message certainty,
        List<Fact> facts,
        List<Table> tables,
        @Nullable Scale scale,
        @Nullable Raster raster,
        @Nullable Patches patches,
        List<Feature> features,
        Map<String, String> marks,
        List<Drawing> drawings,
        List<Message> method,
        List<Message> warnings,
        List<Feature> backdrop,
        @Nullable Massing massing,
        List<Layer> layers,
        Presentation presentation) {

    public Result {
        layers = Objects.requireNonNullElse(layers, List.of());
        certainty = Objects.requireNonNullElse(certainty, Message.NONE);
        presentation = Objects.requireNonNullElse(presentation, Presentation.PLAIN);
    }

    /** One of several maps, of cells, patches or features. The id names it in an export. */
    public record Layer(
            String id,
            Message title,
            @Nullable Scale scale,
            @Nullable Raster raster,
            @Nullable Patches patches,
            List<Feature> features) {}

    /** The result with one map: the layer of an id, by default the first. */
    public Result showing(@Nullable String id) {
        if (id == null && layers.isEmpty()) {
            return this;
        }
        Layer layer = layers.stream()
                .filter(one -> id == null || one.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "layer",
                        Message.of("analysis.resultNoLayer", id),
                        layers.isEmpty()
                                ? Message.of("analysis.leaveOut")
                                : Message.of(
                                        "analysis.use",
                                        layers.stream().map(Layer::id).collect(Collectors.joining(", ")))));
        List<Feature> shown =
                Stream.concat(layer.features.stream(), features.stream()).toList();
        return new Result(
                title,
                summary,
                verdict,
                certainty,
                facts,
                tables,
                layer.scale,
                layer.raster,
                layer.patches,
                shown,
                marks,
                drawings,
                method,
                warnings,
                backdrop,
                massing,
                List.of(),
                presentation.withoutSheets());
    }

    /** Around what is affected, or else around all that its first map holds. It may be a null envelope. */
    public Envelope focus() {
        if (presentation.focus() != null) {
            return presentation.focus().envelope();
        }
        Result first = showing(null);
        Envelope extent =
                first.raster == null ? new Envelope() : first.raster.grid().envelope();
        // Where a few buildings are the answer, the map closes in on them.
        boolean closeUp = first.raster == null && !marks.isEmpty();
        if (first.patches != null && !closeUp) {
            extent.expandToInclude(Bounds.of(first.patches.places()).envelope());
        }
        Stream.concat(
                        first.features.stream(),
                        backdrop.stream()
                                .filter(building -> closeUp
                                        && (Objects.equals(building.properties().get("proposed"), true)
                                                || marks.containsKey(
                                                        building.label().toString()))))
                .forEach(feature ->
                        extent.expandToInclude(Bounds.of(feature.rings().get(0)).envelope()));
        extent.expandBy(first.raster == null ? 25 : 0);
        return extent;
    }

    /** A name and a value with its unit. */
    public record Fact(Message label, Message value) {}

    /** Rows of text and numbers, the most important first. The id names it in an export. */
    public record Table(String id, Message title, List<Message> columns, List<List<Object>> rows) {}

    /** A value for each cell of a grid, or NaN. */
    public record Raster(Grid grid, float[] values) {}

    /**
     * Values on small squares of roofs and facades.
     *
     * @param places three numbers each, like the normals
     * @param labels what to say of each, or none
     */
    public record Patches(double size, double[] places, float[] normals, float[] values, List<Message> labels) {
        public static Patches of(Samples samples, double size, float[] values, List<Message> labels) {
            double[] places = new double[3 * samples.size()];
            float[] normals = new float[places.length];
            for (int i = 0; i < places.length; i++) {
                places[i] = Quantities.round(samples.place(i / 3)[i % 3], 3);
                normals[i] = (float) Quantities.round(samples.normal(i / 3, i % 3), 3);
            }
            return new Patches(size, places, normals, values, labels);
        }
    }

    /** Upright blocks, the ids of today's buildings that they replace, and the names of the variant's that they do. */
    public record Massing(List<Proposal.Block> blocks, List<String> demolished, List<String> replaced) {
        public Massing {
            replaced = Objects.requireNonNullElse(replaced, List.of());
        }

        /** A variant with these blocks built under a name, in place of what they replace. */
        public Variant over(Variant variant, String name) {
            return new Variant(
                    Stream.concat(
                                    variant.added().stream().filter(building -> !replaced.contains(building.id())),
                                    blocks.isEmpty() ? Stream.empty() : Stream.of(Built.ofBlocks(name, blocks)))
                            .toList(),
                    Stream.concat(variant.demolished().stream(), demolished.stream())
                            .collect(Collectors.toSet()));
        }
    }
}
