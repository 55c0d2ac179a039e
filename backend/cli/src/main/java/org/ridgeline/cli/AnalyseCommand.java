package org.ridgeline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.Analyses;
import org.ridgeline.analysis.noise.NoiseStudy;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.shadows.ShadowStudy;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.planning.CityFiles;
import org.ridgeline.pipeline.planning.FolderShelf;
import org.ridgeline.pipeline.planning.Letterhead;
import org.ridgeline.pipeline.planning.Provenance;
import org.ridgeline.pipeline.planning.ReportSetting;
import org.ridgeline.pipeline.planning.ResultFormat;
import org.ridgeline.pipeline.planning.TimeZones;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ridgeline analyse}, which has a subcommand for each kind of analysis. */
@Command(
        name = "analyse",
        aliases = "analyze",
        description = "Maps sun, visibility, noise, wind, air and heat, applies planning rules, and writes reports.",
        synopsisSubcommandLabel = "KIND",
        preprocessor = AnalyseCommand.Kinds.class,
        footer = {
            "%nExample:",
            "  ridgeline analyse rule city.city.jsonl --variant tower.geojson \\",
            "      --rule din-5034 -o report.pdf -o windows.csv"
        })
final class AnalyseCommand {
    /** Adds the kinds only when this command is called, so that no other starts more slowly for them. */
    static final class Kinds implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> args, CommandSpec spec, ArgSpec argument, Map<String, Object> info) {
            for (Analysis analysis : spec.subcommands().isEmpty() ? Analyses.ALL : List.<Analysis>of()) {
                Kind command = new Kind(analysis);
                CommandSpec kind = DeclaredOptions.add(analysis.parameters(), CommandSpec.forAnnotatedObject(command));
                if (analysis.equals(NoiseStudy.CITY)) {
                    kind.addMixin("engine", CommandSpec.forAnnotatedObject(command.engine));
                }
                kind.usageMessage()
                        .description(analysis.hint().toString())
                        .sortOptions(false)
                        .footer(
                                "%nExample:",
                                "  ridgeline analyse " + analysis.id() + " city.city.jsonl " + example(analysis)
                                        + "-o report.pdf");
                spec.addSubcommand(analysis.id(), kind);
                kind.commandLine()
                        .setOut(spec.commandLine().getOut())
                        .setErr(spec.commandLine().getErr());
            }
            return false;
        }

        private static String example(Analysis analysis) {
            return (analysis.equals(ShadowStudy.ANALYSIS) ? "--variant tower.geojson \\%n      " : "")
                    + analysis.parameters().stream()
                            .filter(parameter -> parameter.required() || parameter.type() == Parameter.Type.POINT)
                            .map(parameter -> parameter.option() + " "
                                    + switch (parameter.type()) {
                                        case DATE -> "2027-03-21";
                                        case TIME -> "14:30";
                                        case AREA -> "parcel.geojson";
                                        default -> parameter.name().equals("to") ? "84500,447900" : "84300,447800";
                                    }
                                    + " \\%n      ")
                            .collect(Collectors.joining());
        }
    }

    @Command
    @SuppressWarnings("NullAway.Init") // picocli sets the fields
    static final class Kind implements Runnable {
        private final Analysis analysis;

        @Spec
        CommandSpec spec;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description =
                        "A file to write: .pdf, .tif, .gpkg, .geojson, .csv, or for an envelope .city.json. May be repeated.")
        List<Path> outputs = new ArrayList<>();

        @Option(
                names = "--table",
                paramLabel = "NAME",
                description = "Which table a CSV holds, or 'samples'. Default: the most detailed.")
        @Nullable
        String table;

        @Option(
                names = "--layer",
                paramLabel = "NAME",
                description =
                        "Which map a file holds, where a result has several. Default: the first, and in a PDF all.")
        @Nullable
        String layer;

        @Option(names = "--rules", paramLabel = "FILE", description = "The city's own rules, as JSON.")
        List<Path> rules = new ArrayList<>();

        @Option(
                names = "--time-zone",
                paramLabel = "ZONE",
                description = "Such as Europe/Berlin. Default: the model's place decides.")
        @Nullable
        String timeZone;

        @Option(
                names = "--language",
                paramLabel = "CODE",
                description = "That of the files that are written, such as de or nl. Default: en.")
        String languageCode = Language.ENGLISH.code();

        @Option(
                names = "--issuer",
                paramLabel = "NAME",
                description = "The city or office that a report names as its issuer.")
        String issuer = "";

        @Option(names = "--logo", paramLabel = "FILE", description = "The issuer's logo: PNG, JPEG or WebP.")
        @Nullable
        Path logo;

        @Mixin
        SceneOptions scene;

        final EngineOption engine = new EngineOption();

        Kind(Analysis analysis) {
            this.analysis = analysis;
        }

        @Override
        public void run() {
            try {
                answer();
            } finally {
                scene.close();
            }
        }

        private void answer() {
            List<ResultFormat> formats = outputs.stream()
                    .map(output -> ResultFormat.of(output.toString()))
                    .toList();
            Language language = Language.named(languageCode.strip().toLowerCase(Locale.ROOT))
                    .orElseThrow(() -> new InputException(
                            "--language",
                            "there is no catalogue for '" + languageCode + "'",
                            "Use one of " + Language.all() + "."));
            Values values = DeclaredOptions.values(analysis.parameters(), spec, this::files);
            Letterhead letterhead = new Letterhead(issuer, logo == null ? null : readLogo(logo), "");
            outputs.forEach(WholeFile::requireWritable);
            FolderShelf shelf = shelf(values);
            Study study = scene.study(files(), values, analysis.parameters(), rules, this::zone, spec);
            Result result = analysis.run(analysis.planner().apply(outputs.isEmpty() ? study : study.keeping(shelf)));
            formats.stream()
                    .filter(format -> !format.takes(shelf, table))
                    .forEach(format -> format.require(format.select(result, layer), table));
            String variant = Message.join(
                            ", ",
                            List.of(
                                    SceneOptions.nameOf(scene.variants),
                                    scene.demolished.isEmpty()
                                            ? ""
                                            : Message.of(
                                                    "report.without",
                                                    Message.of("analysis.buildingCount", scene.demolished.size()))))
                    .in(language);
            Provenance provenance = Provenance.of(
                            variant.isEmpty()
                                    ? language.say("report.cityToday")
                                    : language.say("report.variant", variant),
                            List.of(new Result.Fact(
                                    Message.of("plan.modelRevision"), Message.verbatim(files().revision()))),
                            analysis,
                            study,
                            path -> String.valueOf(Path.of(path).getFileName()))
                    .crediting(files().city().model().credits())
                    .in(new ReportSetting(
                            study.city(),
                            study.showsVariant() ? study.variant() : Variant.NONE,
                            letterhead,
                            LocalDate.now(ZoneId.systemDefault()),
                            ""));
            for (int i = 0; i < outputs.size(); i++) {
                ResultFormat format = formats.get(i);
                WholeFile.write(
                        outputs.get(i),
                        format.takes(shelf, table)
                                ? out -> format.write(shelf, result, provenance, table, language, out)
                                : out -> format.write(
                                        format.select(result, layer), provenance, table, List.of(), language, out));
            }
            shelf.remove();
            PrintWriter out = spec.commandLine().getOut();
            out.println(result.title());
            out.println((result.verdict() == null ? "" : result.verdict().equals("pass") ? "Passes. " : "Fails. ")
                    + result.summary());
            if (!result.certainty().isEmpty()) {
                out.println(result.certainty());
            }
            result.facts().forEach(fact -> out.println("  " + fact.label() + ": " + fact.value()));
            result.warnings().forEach(warning -> out.println("Note: " + warning));
            outputs.forEach(output -> out.println("Wrote " + output + ", in "
                    + (ResultFormat.of(output.toString()) == ResultFormat.GEOJSON
                            ? "longitude and latitude"
                            : provenance.system().code())
                    + "."));
            out.flush();
        }

        private static Illustration readLogo(Path file) {
            try {
                return Letterhead.logo(Files.readAllBytes(file))
                        .orElseThrow(() -> new InputException(
                                file.toString(), "it is no picture that can be read", "Give a PNG, JPEG or WebP."));
            } catch (IOException e) {
                throw Sources.unreadable(file, e);
            }
        }

        /** The same command takes up the blocks that an interrupted one has left. */
        private FolderShelf shelf(Values values) {
            List<Path> inputs = analysis.parameters().stream()
                    .filter(parameter -> parameter.type() == Parameter.Type.FILE && values.has(parameter.name()))
                    .map(parameter -> Path.of(values.text(parameter.name())))
                    .toList();
            return new FolderShelf(
                    outputs.stream().findFirst().orElse(Path.of(analysis.id())),
                    inputs,
                    () -> Arrays.deepToString(new Object[] {
                        analysis.id(),
                        files().revision(),
                        files().city().system().code(),
                        values.all().keySet(),
                        values.all().values().toArray(),
                        Stream.concat(scene.variants.stream().map(Checkpoints::stamp), scene.demolished.stream())
                                .toArray()
                    }),
                    engine.engine);
        }

        private CityFiles files() {
            return scene.read(spec);
        }

        private ZoneId zone() {
            Bounds bounds = files().city().bounds();
            double[] place = files().city().system().toWgs84(bounds.centreX(), bounds.centreY());
            String name = timeZone == null ? TimeZones.at(place[0], place[1]) : timeZone.strip();
            try {
                return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name));
            } catch (DateTimeException e) {
                throw new InputException(
                        "--time-zone", "there is no zone '" + name + "'", "Give one such as Europe/Berlin.");
            }
        }
    }
}
