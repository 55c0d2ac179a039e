package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.pipeline.delivery.Conversion;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.ExportArea;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.gis.GisLayer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline convert}. */
@Command(
        name = "convert",
        description = "Writes city models as one file of another format, whole or in part.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  ridgeline convert sheets.zip --area 390400,5819200,390700,5819500 \\",
            "      --with-terrain -o centre.glb"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ConvertCommand implements Runnable {
    private static final int LISTED = 20;

    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "MODEL",
            arity = "0..*",
            description =
                    "CityGML, CityJSON or CityJSONSeq files, or folders or zip archives of them. With none, an OSM --map gives the buildings.")
    List<Path> models = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description =
                    "The file to write: .city.json, .city.jsonl, .gml, .glb, .obj, .dxf, .wrl, .gpkg or .geojson; add .zip for an archive.")
    Path output;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "Over the extension's: citygml1 and citygml3 choose those versions; .gml is 2.0.")
    @Nullable
    String format;

    @Option(
            names = "--layer",
            paramLabel = "NAME,...",
            description =
                    "For .gpkg and .geojson: buildings, roofs, ground, ways, structures, trees or names. Default: all, and buildings for .geojson.")
    @Nullable
    String layers;

    @Option(
            names = "--area",
            paramLabel = "X,Y,X,Y...",
            description = "Only what touches a box (two corners) or a polygon, in the output's coordinates.")
    @Nullable
    String area;

    @Option(
            names = "--lod",
            paramLabel = "LEVEL",
            description = "The finest level of detail to write, 0 to 4, or 1.3 for stepped blocks. Default: all.")
    String level = Export.FINEST.toString();

    @Option(
            names = "--with-terrain",
            description =
                    "Write the terrain too: the one that came with the model, or else from its relief or ground surfaces.")
    boolean withTerrain;

    @Option(
            names = "--terrain",
            paramLabel = "FILE",
            description = "Write the terrain too, from this GeoTIFF or XYZ grid, or a folder of them.")
    List<Path> terrain = new ArrayList<>();

    @Mixin
    MapOption maps;

    @Option(names = "--buildings-only", description = "Leave out roads, water, bridges and the rest of the ground.")
    boolean buildingsOnly;

    @Option(
            names = "--all-defects",
            description = "List every building with faulty geometry, not only the first " + LISTED + ".")
    boolean allDefects;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Override
    public void run() {
        maps.requireOr(models, spec);
        Export export = Export.of(
                        output,
                        format == null ? null : ExportFormat.parse(format),
                        area == null ? null : ExportArea.parse(area, "--area"),
                        Export.level(level),
                        withTerrain || !terrain.isEmpty())
                .withGround(!buildingsOnly, threads.count())
                .withLayers(layers == null ? Set.of() : GisLayer.parse(layers, "--layer"));
        Conversion.Result result = Conversion.run(
                models,
                terrain,
                maps.files,
                crs.name(),
                export,
                output,
                new ConsoleProgress(spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "Wrote %,d %s to %s, in %s (%s).%n",
                result.buildings(),
                result.buildings() == 1 ? "building" : "buildings",
                output,
                result.system().code(),
                result.system().name());
        result.notes().forEach(note -> out.println("Note: " + note));
        result.defects().stream()
                .limit(allDefects ? Long.MAX_VALUE : LISTED)
                .forEach(defect -> out.println(
                        ("Faulty: " + defect.building() + ": " + defect.fault() + ".").replaceAll("\\p{Cc}", " ")));
        if (!allDefects && result.defects().size() > LISTED) {
            out.println("--all-defects lists the other " + (result.defects().size() - LISTED) + ".");
        }
        out.flush();
    }
}
