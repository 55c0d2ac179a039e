package org.ridgeline.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.planning.CityFiles;
import org.ridgeline.pipeline.planning.StudyInputFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes a command's options from an analysis' declared parameters, and reads them back. */
final class DeclaredOptions {
    private DeclaredOptions() {}

    /** Safe to repeat, as picocli transforms a subcommand twice. */
    static CommandSpec add(List<Parameter> parameters, CommandSpec spec) {
        for (Parameter parameter : parameters.stream()
                .filter(one -> spec.findOption(one.option()) == null)
                .toList()) {
            Object fallback = parameter.fallback();
            String unit =
                    parameter.unit().isEmpty() ? "" : ", in " + parameter.unit().replace("°", "degrees");
            String help = parameter.label() + unit + ". " + parameter.hint()
                    + (parameter.type() == Parameter.Type.AREA ? " A box, corners X,Y;X,Y;..., or a GeoJSON file." : "")
                    + (parameter.choices().isEmpty() ? "" : " One of " + String.join(", ", parameter.choices()) + ".")
                    + (fallback == null
                            ? ""
                            : " Default: "
                                    + (fallback instanceof Number number
                                            ? Quantities.plain(number.doubleValue())
                                            : fallback)
                                    + ".");
            spec.addOption(OptionSpec.builder(parameter.option())
                    .type(String.class)
                    .arity(parameter.choices().equals(List.of("off", "on")) ? "0" : "1")
                    .fallbackValue("on")
                    .required(parameter.required())
                    .paramLabel(label(parameter.type()))
                    .description(help.replace("%", "%%"))
                    .build());
        }
        return spec;
    }

    /** An area that names a file is the file's first polygon, in the system that {@code city} gives. */
    static Values values(List<Parameter> parameters, CommandSpec spec, Supplier<CityFiles> city) {
        Map<String, @Nullable Object> given = new HashMap<>();
        for (Parameter parameter : parameters) {
            String text = spec.findOption(parameter.option()).getValue();
            given.put(parameter.name(), text);
            if (text != null
                    && parameter.type() == Parameter.Type.AREA
                    && text.toLowerCase(Locale.ROOT).endsWith("json")) {
                List<Polygon> polygons = StudyInputFiles.polygons(
                                Path.of(text), city.get().city().system())
                        .stream()
                        .flatMap(feature -> Plans.polygons(feature.outline()).stream())
                        .toList();
                if (polygons.size() != 1 || polygons.get(0).getNumInteriorRing() > 0) {
                    throw new InputException(
                            text,
                            "it holds several polygons, or one with a hole",
                            "Keep a single outline for " + parameter.option() + ".");
                }
                given.put(
                        parameter.name(),
                        Arrays.stream(polygons.get(0).getCoordinates())
                                .map(corner -> List.of(corner.x, corner.y))
                                .toList());
            }
        }
        return new Values(parameters, given, Parameter::option);
    }

    private static String label(Parameter.Type type) {
        return switch (type) {
            case DATE, TIME, POINT, POINTS -> Values.form(type);
            case AREA -> "X1,Y1,X2,Y2";
            case NUMBER -> "N";
            case FILE -> "FILE";
            case VARIANTS -> "FILE,...";
            case TEXT -> "TEXT";
            default -> "NAME";
        };
    }
}
