package org.ridgeline.pipeline.terrain;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.terrain.HeightGrid;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.formats.terrain.XyzGrid;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.SurfaceFiles;
import org.ridgeline.pipeline.ingest.XyzFiles;

/** Finds the terrain models among files. */
public final class TerrainFiles {
    private TerrainFiles() {}

    public static Map<Path, HeightGrid> grids(FileWalk walk, List<Path> given) {
        if (!walk.problems.isEmpty()) {
            throw walk.problems.get(0);
        }
        Map<Path, HeightGrid> grids = new LinkedHashMap<>();
        for (FileWalk.Found file : walk.files) {
            grid(file).ifPresent(grid -> grids.put(file.path(), grid));
            if (file.named() && !grids.containsKey(file.path())) {
                throw noTerrain(List.of(file.path()));
            }
        }
        if (grids.isEmpty() && !given.isEmpty()) {
            throw noTerrain(given);
        }
        return grids;
    }

    /** Only its name tells a surface model from a terrain model, and deliveries often hold both. */
    public static Optional<HeightGrid> grid(FileWalk.Found file) {
        if (!file.named() && (SurfaceFiles.isAboveGround(file) || XyzFiles.isOtherTable(file))) {
            return Optional.empty();
        }
        return SurfaceFiles.isRaster(file)
                ? RasterFile.open(file.path())
                : file.kind() == FileKind.XYZ || file.kind() == FileKind.XYZ_POINTS
                        ? XyzGrid.open(file.path())
                        : Optional.empty();
    }

    private static InputException noTerrain(List<Path> given) {
        return new InputException(
                Inputs.names(given),
                Message.of("pipeline.noTerrainModel"),
                Message.of("pipeline.giveGeoreferencedGeotiff"));
    }
}
