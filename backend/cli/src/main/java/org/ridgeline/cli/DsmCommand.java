package org.ridgeline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.pipeline.mesh.Meshing;
import org.ridgeline.pipeline.mesh.SurfaceMesh;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ridgeline dsm}. */
@Command(
        name = "dsm",
        description = "Turns a surface raster into a light mesh with upright walls and sharp roof edges.",
        sortOptions = false,
        footer = {"%nExample:", "  ridgeline dsm dsm.tif --tolerance 1 --ortho photo.tif -o city.glb"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class DsmCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(
            paramLabel = "DSM",
            arity = "1..*",
            description = "GeoTIFFs or ESRI ASCII grids, or folders or zips of them. They form one mosaic.")
    List<Path> rasters;

    @Option(
            names = "--tolerance",
            paramLabel = "METRES",
            description =
                    "How far mesh and surface may be apart. Default: by the cell size, 1 for cells of 0.5 to 1 m.")
    @Nullable
    Double tolerance;

    @Option(
            names = "--ortho",
            paramLabel = "IMAGE",
            description = "An orthophoto as a GeoTIFF, or a folder of them, for the texture. May be repeated.")
    List<Path> orthophotos = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write, .obj or .glb; or a folder, for 3D Tiles.")
    Path output;

    @Option(names = "--no-constraints", description = "Find no planes, so that the tolerance alone decides.")
    boolean unconstrained;

    @Mixin
    CrsOption crs;

    @Mixin
    ThreadsOption threads;

    @Override
    public void run() {
        Meshing.Result result = Meshing.run(
                rasters,
                orthophotos,
                new SurfaceMesh.Options(crs.name(), tolerance, !unconstrained, threads.count()),
                output,
                new ConsoleProgress(spec.commandLine().getErr()));
        PrintWriter out = spec.commandLine().getOut();
        out.printf(
                Locale.ROOT,
                "Wrote %s, in %s. Cells: %,d. Triangles: %,d. Objects: %,d.%n",
                output,
                result.system().code(),
                result.cells(),
                result.triangles(),
                result.objects());
        result.notes().forEach(note -> out.println("Note: " + note));
        out.flush();
    }
}
