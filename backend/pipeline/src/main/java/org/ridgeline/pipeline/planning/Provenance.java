package org.ridgeline.pipeline.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/**
 * What a result was computed from, so that anyone can repeat it.
 *
 * @param lines the model's revision, the variant, the parameters and so on
 * @param setting without one, a report has no streets and no picture
 */
public record Provenance(
        CoordinateSystem system,
        String subject,
        List<Result.Fact> lines,
        List<String> credits,
        @Nullable ReportSetting setting) {
    /** More places than so many are counted, not listed. */
    private static final int MOST_LISTED = 8;

    public Provenance(CoordinateSystem system, String subject, List<Result.Fact> lines) {
        this(system, subject, lines, List.of(), null);
    }

    /** With the credits of the city's data. */
    public Provenance crediting(List<String> sources) {
        return new Provenance(system, subject, lines, sources, setting);
    }

    /** For a report. */
    public Provenance in(ReportSetting other) {
        return new Provenance(system, subject, lines, credits, other);
    }

    /** Adds the system and a line for each parameter that has a value. {@code fileName} names a file parameter's value. */
    public static Provenance of(
            String subject, List<Result.Fact> about, Analysis analysis, Study study, UnaryOperator<String> fileName) {
        CoordinateSystem system = study.city().system();
        List<Result.Fact> lines = new ArrayList<>(about);
        lines.add(new Result.Fact(
                Message.of("analysis.coordinates"), Message.of("analysis.text", system.name(), system.code())));
        lines.add(new Result.Fact(Message.of("analysis.analysis"), analysis.title()));
        for (Parameter parameter : analysis.parameters()) {
            Object value = study.values().all().get(parameter.name());
            if (value != null) {
                lines.add(new Result.Fact(
                        parameter.label(),
                        switch (parameter.type()) {
                            case FILE -> Message.verbatim(fileName.apply(value.toString()));
                            case CHOICE -> Parameter.labelOf(value.toString());
                            case NUMBER ->
                                Message.join(" ", List.of(Quantities.plain((Double) value), parameter.unit()));
                            case DATE -> Quantities.date(study.values().date(parameter.name()));
                            case VARIANTS ->
                                Message.join(
                                        ", ",
                                        study.compared().stream()
                                                .skip(1)
                                                .map(Study.Named::name)
                                                .toList());
                            case RULE -> study.rule().name();
                            default -> text(value);
                        }));
            }
        }
        return new Provenance(system, subject, lines);
    }

    private static Message text(Object value) {
        if (value instanceof double[][] points) {
            return points.length > MOST_LISTED
                    ? Message.of("analysis.pointCount", points.length)
                    : Message.join(
                            "; ", Arrays.stream(points).map(Provenance::text).toList());
        } else if (value instanceof double[] point) {
            return Message.verbatim(Arrays.stream(point)
                    .mapToObj(Quantities::plain)
                    .map(Message::toString)
                    .collect(Collectors.joining(", ")));
        }
        return Message.verbatim(value.toString());
    }
}
