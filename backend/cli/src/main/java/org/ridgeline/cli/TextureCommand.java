package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.pipeline.texturing.TexturedModel;
import org.ridgeline.pipeline.texturing.Texturing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline texture}. */
@Command(
        name = "texture",
        description = "Textures a city model from oriented photos, an orthophoto or coloured points.",
        sortOptions = false,
        footer = {"%nExample:", "  ridgeline texture city.city.jsonl --photos photos.json -o textured.city.json"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class TextureCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "City model files, or folders of them.")
    List<Path> models;

    @Option(
            names = "--photos",
            paramLabel = "PHOTOS.json|DIR",
            description =
                    "A photos.json, or a folder with one or with COLMAP's cameras.txt and images.txt, posed in the model's system.")
    List<Path> photos = new ArrayList<>();

    @Option(
            names = "--ortho",
            paramLabel = "IMAGE.tif",
            description = "An orthophoto for the roofs, or a folder of them.")
    List<Path> orthophotos = new ArrayList<>();

    @Option(
            names = "--points",
            paramLabel = "POINTS",
            description = "Coloured points for the roofs, or a folder of them.")
    List<Path> points = new ArrayList<>();

    @Option(
            names = "--trees",
            paramLabel = "FILE",
            description =
                    "Trees that may hide faces: CSV, GeoJSON or a canopy raster. Default: a trees.csv beside the list of photos.")
    @Nullable
    Path trees;

    @Option(
            names = "--terrain",
            paramLabel = "DTM",
            description = "The terrain, which may hide faces too. Default: from the model.")
    List<Path> terrains = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The file to write; its extension names the format. The pictures go beside it.")
    Path output;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Override
    public void run() {
        if (photos.isEmpty() && orthophotos.isEmpty() && points.isEmpty()) {
            throw new InputException(
                    "--photos, --ortho, --points",
                    "there is nothing to take textures from",
                    "Give at least one of them.");
        }
        TexturedModel.Result result = TexturedModel.write(
                new TexturedModel.Request(models, photos, orthophotos, points, trees, terrains, crs.name()),
                output,
                threads.count(),
                new ConsoleProgress(spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "Wrote %s, in %s. Buildings: %,d.%n",
                output,
                result.system().code(),
                result.buildings());
        out.println(Texturing.describe(result.tally()));
        result.notes().forEach(note -> out.println("Note: " + note));
        out.flush();
    }
}
