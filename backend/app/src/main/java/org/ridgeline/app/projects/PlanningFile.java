package org.ridgeline.app.projects;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.proposal.Architecture;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.MapService;
import org.ridgeline.model.text.Message;

/** Something that the planners of a city share: a file for analyses, a map, or an architect's model. */
public record PlanningFile(String id, Kind kind, String name, Settings settings) {
    /** What it is for. The names are stored. */
    public enum Kind {
        WEATHER,
        TREES,
        HORIZON,
        WINDOWS,
        VIEWS,
        INFLOW,
        RULES,
        MODEL,
        VECTOR,
        ORTHOPHOTO,
        WMS,
        WMTS,
        XYZ;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The kind that an analysis' file parameter takes. */
        public static Kind of(Parameter parameter) {
            return named(parameter.fileKind());
        }

        static Kind named(@Nullable String label) {
            return Arrays.stream(values())
                    .filter(kind -> kind.label().equalsIgnoreCase(label))
                    .findFirst()
                    .orElseThrow(() -> Problem.badRequest(Message.of(
                            "plan.giveOneThese",
                            Arrays.stream(values()).map(Kind::label).collect(Collectors.joining(", ")))));
        }

        boolean isService() {
            return this == WMS || this == WMTS || this == XYZ;
        }
    }

    /**
     * How a page shows it. The fields up to {@code credit} are those of a {@link MapService}.
     *
     * @param extent of an orthophoto: west, south, east and north in degrees
     * @param placed whether a model knows its own place
     * @param unit the likeliest one of a model
     * @param rotation clockwise in degrees, with which a model faces the north that it states
     * @param notes on how a model was placed and reduced
     * @param leftOut names the rows and features that cannot be read
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Settings(
            @Nullable String url,
            @Nullable String layer,
            @Nullable String style,
            @Nullable String format,
            @Nullable String matrixSet,
            @Nullable List<String> matrices,
            @Nullable String crs,
            @Nullable String version,
            @Nullable String credit,
            double @Nullable [] extent,
            @Nullable Boolean placed,
            @Nullable String unit,
            @Nullable Double rotation,
            @Nullable List<Message> notes,
            @Nullable List<Message> leftOut) {
        static Settings of(MapService map) {
            return new Settings(
                    map.url(),
                    map.layer(),
                    map.style(),
                    map.format(),
                    map.matrixSet(),
                    map.matrices(),
                    map.crs(),
                    map.version(),
                    map.credit(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }

        static Settings leavingOut(List<Message> rows) {
            return new Settings(
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    rows.isEmpty() ? null : rows);
        }

        static Settings ofFile(double @Nullable [] extent, @Nullable UploadedModel model) {
            Architecture architecture = model == null ? null : model.architecture();
            return new Settings(
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    extent,
                    model == null ? null : model.placed(),
                    model == null ? null : model.likelyUnit(),
                    architecture == null || architecture.rotation() == 0 ? null : architecture.rotation(),
                    architecture == null ? null : architecture.notes(),
                    null);
        }
    }
}
