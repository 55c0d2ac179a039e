package org.ridgeline.pipeline.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/**
 * What a result was computed from, so that anyone can repeat it.
 *
 * @param lines the model's revision, the variant, the parameters and so on
 */
public record Provenance(CoordinateSystem system, String subject, List<Result.Fact> lines, List<String> credits) {
    public Provenance(CoordinateSystem system, String subject, List<Result.Fact> lines) {
        this(system, subject, lines, List.of());
    }

    /** With the credits of the city's data. */
    public Provenance crediting(List<String> sources) {
        return new Provenance(system, subject, lines, sources);
    }

    /** Adds the system and a line for each parameter that has a value. {@code fileName} names a file parameter's value. */
    public static Provenance of(
            CoordinateSystem system,
            String subject,
            List<Result.Fact> about,
            Analysis analysis,
            Values values,
            UnaryOperator<String> fileName) {
        List<Result.Fact> lines = new ArrayList<>(about);
        lines.add(new Result.Fact(
                Message.of("analysis.coordinates"), Message.of("analysis.text", system.code(), system.name())));
        lines.add(new Result.Fact(Message.of("analysis.analysis"), Message.verbatim(analysis.id())));
        for (Parameter parameter : analysis.parameters()) {
            Object value = values.all().get(parameter.name());
            if (value != null) {
                lines.add(new Result.Fact(
                        parameter.label(),
                        switch (parameter.type()) {
                            case FILE -> Message.verbatim(fileName.apply(value.toString()));
                            case CHOICE -> Parameter.labelOf(value.toString());
                            case NUMBER ->
                                Message.join(" ", List.of(Quantities.plain((Double) value), parameter.unit()));
                            default -> Message.verbatim(text(value));
                        }));
            }
        }
        return new Provenance(system, subject, lines);
    }

    private static String text(Object value) {
        if (value instanceof double[][] points) {
            return Arrays.stream(points).map(Provenance::text).collect(Collectors.joining("; "));
        } else if (value instanceof double[] point) {
            return Arrays.stream(point)
                    .mapToObj(Quantities::plain)
                    .map(Message::toString)
                    .collect(Collectors.joining(","));
        }
        return value.toString();
    }
}
