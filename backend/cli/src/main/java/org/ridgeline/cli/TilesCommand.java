package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
        description = "Writes a city model as static 3D Tiles 1.1, generalised level by level.",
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

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Mixin
    EngineOption engine;

    @Override
    public void run() {
        int threadCount = threads.count();
        try (ModelFiles files = ModelFiles.open(models, crs.name())) {
            StaticTiles.prepare(output);
            try (BuildingSpool spool = new BuildingSpool(output, files.images())) {
                ConsoleProgress progress =
                        new ConsoleProgress(spec.commandLine().getErr());
                progress.report(Message.of("server.readingBuildings"), 0, 0);
                CityModel city = FileCity.read(files, spool::add, () -> spool);
                int tiles = StaticTiles.write(city, output, threadCount, engine.engine, progress);
                PrintWriter out = spec.commandLine().getOut();
                out.printf(
                        Locale.ROOT,
                        "Wrote %s. Buildings: %,d. Tiles: %,d.%n",
                        output.resolve("tileset.json"),
                        spool.index().size(),
                        tiles);
                files.notes().forEach(note -> out.println("Note: " + note));
                out.flush();
            }
        }
    }
}
