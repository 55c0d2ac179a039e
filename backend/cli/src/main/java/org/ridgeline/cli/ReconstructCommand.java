package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.City;
import org.ridgeline.pipeline.buildings.Reconstruction;
import org.ridgeline.pipeline.buildings.Summary;
import org.ridgeline.pipeline.buildings.SurfacePoints;
import org.ridgeline.reconstruct.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline reconstruct}. */
@Command(
        name = "reconstruct",
        description = "Makes 3D buildings from a laser survey, with or without footprints.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  ridgeline reconstruct tiles/ --footprints footprints.geojson \\",
            "      --crs EPSG:7415 -o city.city.jsonl"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ReconstructCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "POINTS",
            arity = "0..*",
            description =
                    "LAS, LAZ, COPC or XYZ files, or surface rasters in their place; or folders of them. With none, an OSM --map gives the buildings.")
    List<Path> points = new ArrayList<>();

    @Option(
            names = "--footprints",
            paramLabel = "FILE",
            description =
                    "The outlines as GeoJSON, GeoPackage, Shapefile, FlatGeobuf or OSM. Default: those among POINTS, or a map's.")
    @Nullable
    Path footprints;

    @Mixin
    MapOption maps;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "MODEL",
            description = "The file to write: .city.json for CityJSON, .city.jsonl for CityJSONSeq.")
    Path output;

    @Mixin
    CrsOption crs;

    @Option(
            names = "--id-field",
            paramLabel = "NAME",
            description = "The footprint attribute that holds the id. Default: id.")
    @Nullable
    String idField;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "How roofs are found: auto (default), partition, cells or projection.")
    String method = "auto";

    @Option(
            names = "--overhang",
            paramLabel = "METRES",
            description = "Without footprints, how far the walls stand inside the roof's edge. Default: 0.")
    double overhang;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with the errors' histogram and pictures of the worst buildings.")
    @Nullable
    Path report;

    @Option(names = "--trees", paramLabel = "FILE.csv", description = "Also write the single trees.")
    @Nullable
    Path trees;

    @Option(
            names = "--buildings-only",
            description =
                    "Save the time to find trees and water: write no ground cover, and no MODEL.layers for other commands.")
    boolean buildingsOnly;

    @Option(names = "--add-missing", description = "Add the buildings that the footprints lack, and flag them.")
    boolean addMissing;

    @Option(
            names = "--class-model",
            paramLabel = "FILE.csv",
            description = "A model from classify --train, to fill in missing classes.")
    @Nullable
    Path classModel;

    @Option(names = "--reclassify", description = "Ignore the classes in the point files.")
    boolean reclassify;

    @Mixin
    ThreadsOption threads;

    @Mixin
    EngineOption engine;

    @Override
    public void run() {
        maps.requireOr(points, spec);
        BuildOptions options = new BuildOptions(
                crs.name(),
                idField,
                Method.parse(method),
                reclassify,
                threads.count(),
                overhang,
                addMissing,
                classModel);
        ConsoleProgress progress = new ConsoleProgress(spec.commandLine().getErr());
        Reconstruction.Outputs outputs = new Reconstruction.Outputs(output, report, trees, !buildingsOnly);
        City city = SurfacePoints.inPlaceOfRasters(
                points,
                footprints,
                crs.name(),
                progress,
                paths -> Reconstruction.toFiles(
                        paths, footprints, maps.files, options, outputs, engine.engine, progress));
        Summary summary = city.summary();
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "Wrote %,d %s to %s, in %s (%s).%n",
                summary.buildings(),
                summary.buildings() == 1 ? "building" : "buildings",
                output,
                city.crs().code(),
                city.crs().name());
        if (Files.exists(LayersFile.beside(output))) {
            out.println("Terrain, trees and ground cover are in " + LayersFile.beside(output)
                    + ". Keep it beside the model.");
        }
        summary.sentences().forEach(out::println);
        city.notes().forEach(note -> out.println("Note: " + note));
        out.flush();
    }
}
