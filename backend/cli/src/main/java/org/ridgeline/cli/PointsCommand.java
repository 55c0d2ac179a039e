package org.ridgeline.cli;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.pipeline.planning.PointQuestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ridgeline sunlight} and {@code ridgeline visibility}: an answer for each point of a CSV. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class PointsCommand {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--points",
            required = true,
            paramLabel = "IN.csv",
            description = "The columns id,x,y,z, and optionally an outward normal nx,ny,nz.")
    Path points;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.csv",
            description = "The file to write.")
    Path output;

    @Mixin
    SceneOptions scene;

    void answer(List<Parameter> parameters, Function<Study, List<String>> question) {
        try (SceneOptions city = scene) {
            Values values = DeclaredOptions.values(parameters, spec, () -> city.read(spec));
            question.apply(city.study(city.read(spec), values, parameters, List.of(), () -> ZoneOffset.UTC, spec))
                    .forEach(spec.commandLine().getOut()::println);
        }
        spec.commandLine().getOut().flush();
    }

    @Command(
            name = "sunlight",
            description = "Counts each point's minutes of sun on a day.",
            sortOptions = false,
            modelTransformer = Sunlight.Options.class,
            footer = {
                "%nExample:",
                "  ridgeline sunlight city.city.jsonl --points windows.csv \\",
                "      --date 2027-03-21 --min-altitude 11 -o sun.csv"
            })
    static final class Sunlight extends PointsCommand implements Runnable {
        static final class Options implements IModelTransformer {
            @Override
            public CommandSpec transform(CommandSpec spec) {
                return DeclaredOptions.add(PointQuestions.SUNLIGHT, spec);
            }
        }

        @Override
        public void run() {
            answer(PointQuestions.SUNLIGHT, study -> PointQuestions.sunlight(study, points, output));
        }
    }

    @Command(
            name = "visibility",
            description = "Tests which points can be seen from a viewpoint.",
            sortOptions = false,
            modelTransformer = Visibility.Options.class,
            footer = {
                "%nExample:",
                "  ridgeline visibility city.city.jsonl --from 84300,447800,40 \\",
                "      --points windows.csv -o seen.csv"
            })
    static final class Visibility extends PointsCommand implements Runnable {
        static final class Options implements IModelTransformer {
            @Override
            public CommandSpec transform(CommandSpec spec) {
                return DeclaredOptions.add(PointQuestions.VISIBILITY, spec);
            }
        }

        @Override
        public void run() {
            answer(PointQuestions.VISIBILITY, study -> PointQuestions.visibility(study, points, output));
        }
    }
}
