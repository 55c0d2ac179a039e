package org.ridgeline.pipeline.ingest;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.terrain.XyzGrid;
import org.ridgeline.model.InputException;

/** Tells which XYZ texts are a survey's points: terrain grids, trajectories and tables of places look the same. */
public final class XyzFiles {
    private XyzFiles() {}

    /**
     * Scattered points count if the user named them, or they end in .xyz, or there is nothing else to build from. A grid
     * counts only in that last case.
     */
    static void markPoints(List<FileWalk.Found> files) {
        boolean models = files.stream().anyMatch(file -> file.kind().isModel());
        boolean others = models
                || files.stream()
                        .anyMatch(file -> file.kind() == FileKind.LAS
                                || file.kind() == FileKind.INSAR_SCENE
                                || SurfaceFiles.isRaster(file));
        boolean byName = files.stream().anyMatch(XyzFiles::endsInXyz);
        Set<FileWalk.Found> scattered = new HashSet<>();
        Set<FileWalk.Found> grids = new HashSet<>();
        for (FileWalk.Found file : files) {
            boolean likely = (endsInXyz(file) ? !models : !others && !byName)
                    && !SurfaceFiles.isTerrain(file)
                    && !file.path().endsWith("points3D.txt");
            if (file.kind() == FileKind.XYZ && (file.named() || likely)) {
                (isGrid(file) ? grids : scattered).add(file);
            }
        }
        grids.removeIf(SurfaceFiles::isTerrain);
        Set<FileWalk.Found> points = scattered.isEmpty() && !others ? grids : scattered;
        files.replaceAll(file ->
                points.contains(file) ? new FileWalk.Found(file.path(), FileKind.XYZ_POINTS, file.named()) : file);
    }

    /** Whether it is a CSV file that is no sound grid, as a list of windows or trees beside a survey is. */
    public static boolean isOtherTable(FileWalk.Found file) {
        return file.kind() == FileKind.XYZ
                && file.path().toString().matches("(?is).*\\.csv")
                && !SurfaceFiles.isTerrain(file)
                && !isGrid(file);
    }

    private static boolean endsInXyz(FileWalk.Found file) {
        return file.kind() == FileKind.XYZ && file.path().toString().matches("(?is).*\\.xyz(\\.gz)?");
    }

    /** A faulty file is reported when it is read. */
    private static boolean isGrid(FileWalk.Found file) {
        try {
            return XyzGrid.open(file.path()).isPresent();
        } catch (InputException faulty) {
            return false;
        }
    }
}
