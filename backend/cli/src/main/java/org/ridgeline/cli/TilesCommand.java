package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.tileset.Compression;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.city.FileCity;
import org.ridgeline.pipeline.models.BuildingSpool;
import org.ridgeline.pipeline.models.ModelFiles;
import org.ridgeline.pipeline.tiles.StaticTiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline tiles}. */
@Command(
        name = "tiles",
        description =
                "Writes a city model for plain web hosting: 3D Tiles 1.1, generalised level by level, with terrain, ground, trees and a viewer page.",
        sortOptions = false,
        footer = {"%nExample:", "  ridgeline tiles city.city.jsonl -o site/city"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class TilesCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "City model files, or folders of them.")
    List<Path> models;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder for tileset.json and the tiles. An earlier set in it is replaced.")
    Path output;

    @Option(
            names = "--compression",
            paramLabel = "KIND",
            description = "meshopt, or none for programs that know no glTF extension, such as QGIS. Default: meshopt.")
    String compression = Compression.MESHOPT.name();

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "Of the viewer page. Default: the first model's name.")
    @Nullable
    String title;

    @Option(names = "--buildings-only", description = "Leave out the terrain, the ground, the trees and the page.")
    boolean buildingsOnly;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Mixin
    EngineOption engine;

    @Override
    public void run() {
        int threadCount = threads.count();
        String name = String.valueOf(models.get(0).toAbsolutePath().normalize().getFileName())
                .replaceFirst("(?<=.)\\..*", "");
        StaticTiles.Options options = new StaticTiles.Options(
                Compression.parse(compression, "--compression"),
                buildingsOnly ? null : Objects.requireNonNullElse(title, name));
        try (ModelFiles files = ModelFiles.open(models, crs.name())) {
            StaticTiles.prepare(output);
            try (BuildingSpool spool = new BuildingSpool(output, files.images())) {
                ConsoleProgress progress =
                        new ConsoleProgress(spec.commandLine().getErr());
                progress.report(Message.of("server.readingBuildings"), 0, 0);
                CityModel city = FileCity.read(files, spool::add, () -> spool);
                StaticTiles.Result result =
                        StaticTiles.write(city, output, options, threadCount, engine.engine, progress);
                PrintWriter out = spec.commandLine().getOut();
                out.printf(
                        Locale.ROOT,
                        "Wrote %s. Buildings: %,d. Tiles: %,d.%n",
                        output.resolve("tileset.json"),
                        spool.index().size(),
                        result.tiles());
                if (result.page() != null) {
                    out.println(
                            "Put the folder on a web server, and open " + output.relativize(result.page()) + " there.");
                }
                result.notes().forEach(note -> out.println("Note: " + note));
                files.notes().forEach(note -> out.println("Note: " + note));
                out.flush();
            }
        }
    }
}
