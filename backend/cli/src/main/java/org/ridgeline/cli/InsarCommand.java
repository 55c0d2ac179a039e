package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.Summary;
import org.ridgeline.pipeline.radar.RadarSurvey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline insar}. */
@Command(
        name = "insar",
        description = "Makes 3D buildings from one or more aspects of interferometric radar.",
        sortOptions = false,
        footer = {"%nExample:", "  ridgeline insar radar/scene.json -o city.city.jsonl --report radar.html"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class InsarCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCENE", description = "The scene's JSON file, or a folder or zip archive that holds it.")
    Path scene;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The file to write: .city.json for CityJSON, .city.jsonl for CityJSONSeq.")
    Path output;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description =
                    "Also write a page with each aspect's primitives, and the simulated beside the measured image for each iteration.")
    @Nullable
    Path report;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Override
    public void run() {
        City city = RadarSurvey.toFiles(
                scene,
                crs.name(),
                threads.count(),
                output,
                report,
                new ConsoleProgress(spec.commandLine().getErr()));
        Summary summary = city.summary();
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "Wrote %,d %s to %s, in %s (%s).%nGood: %,d. To check: %,d.%n",
                summary.buildings(),
                summary.buildings() == 1 ? "building" : "buildings",
                output,
                city.crs().code(),
                city.crs().name(),
                summary.good(),
                summary.check());
        city.notes().forEach(out::println);
        out.flush();
    }
}
