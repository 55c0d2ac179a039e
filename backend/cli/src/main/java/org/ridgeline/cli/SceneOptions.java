package org.ridgeline.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.shadows.ShadowStudy;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.pipeline.planning.CityFiles;
import org.ridgeline.pipeline.planning.RuleBook;
import org.ridgeline.pipeline.planning.StudyInputFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The city, its terrain and a variant, as every analysis command takes them. */
final class SceneOptions implements AutoCloseable {
    @Parameters(paramLabel = "MODEL", arity = "0..*", description = "CityJSON or CityGML files, or folders of them.")
    List<Path> models = new ArrayList<>();

    @Option(
            names = "--terrain",
            paramLabel = "DTM.tif",
            description = "The terrain, as a GeoTIFF. Default: the one that came with the model.")
    @Nullable
    Path terrain;

    @Option(
            names = "--variant",
            paramLabel = "MODEL",
            description =
                    "Proposed buildings: a city model, a georeferenced glTF or OBJ, or GeoJSON footprints with a height. One with an existing id replaces that.")
    List<Path> variants = new ArrayList<>();

    @Option(
            names = "--demolish",
            paramLabel = "ID",
            split = ",",
            description = "Buildings that the variant takes away.")
    List<String> demolished = new ArrayList<>();

    @Mixin
    CrsOption crs = new CrsOption();

    @Mixin
    ThreadsOption threads = new ThreadsOption();

    private @Nullable CityFiles read;

    /** The files are read once, when they are first needed. Given trees stand over those that came with the model. */
    CityFiles read(CommandSpec spec) {
        if (read == null) {
            boolean ownTrees = !spec.commandLine().getParseResult().hasMatchedOption(Parameter.TREES.option());
            read = CityFiles.read(models, crs.name(), terrain, ownTrees, variants, demolished);
        }
        return read;
    }

    @Override
    public void close() {
        if (read != null) {
            read.close();
            read = null;
        }
    }

    /** The request that a command's options make. */
    Study study(
            CityFiles files,
            Values values,
            List<Parameter> parameters,
            List<Path> rules,
            Supplier<ZoneId> zone,
            CommandSpec spec) {
        Map<String, Path> paths = parameters.stream()
                .filter(parameter -> parameter.type() == Parameter.Type.FILE && values.has(parameter.name()))
                .collect(Collectors.toMap(Parameter::name, parameter -> Path.of(values.text(parameter.name()))));
        files.notes().forEach(note -> spec.commandLine().getErr().println("Note: " + note));
        List<Study.Named> compared = new ArrayList<>();
        for (String file : ShadowStudy.against(values)) {
            compared.add(new Study.Named(nameOf(List.of(Path.of(file))), files.variantOf(Path.of(file), demolished)));
        }
        if (!compared.isEmpty()) {
            compared.add(0, new Study.Named(nameOf(variants), files.variant()));
        }
        return new Study(
                files.city(),
                files.variant(),
                values,
                StudyInputFiles.read(paths, files.city(), RuleBook.with(rules), List.of()),
                zone,
                new Work(threads.count(), new ConsoleProgress(spec.commandLine().getErr())),
                compared);
    }

    /** What a report calls the variant that some files make. */
    static String nameOf(List<Path> files) {
        return files.stream()
                .map(path -> String.valueOf(path.getFileName()).replaceFirst("(\\.city)?\\.\\w+$", ""))
                .collect(Collectors.joining(", "));
    }
}
