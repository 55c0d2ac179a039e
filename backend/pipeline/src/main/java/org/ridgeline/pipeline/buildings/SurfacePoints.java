package org.ridgeline.pipeline.buildings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.SurfaceFiles;
import org.ridgeline.pipeline.mesh.Mosaic;
import org.ridgeline.pipeline.mesh.SurfaceLayout;

/** Lets a surface raster stand in for a survey: its cells become unclassified points, in scratch files. */
public final class SurfacePoints {
    /** In metres. Denser points show no more of a roof's planes. */
    private static final double SPACING = 0.3;

    private SurfacePoints() {}

    /** Builds from some files and folders. If they have rasters and no points, the rasters' points take their place. */
    public static City inPlaceOfRasters(
            List<Path> given,
            @Nullable Path chosenFootprints,
            @Nullable String crs,
            Progress progress,
            Function<List<Path>, City> build) {
        try (FileWalk walk = new FileWalk(given)) {
            if (walk.problems.isEmpty()
                    && walk.files.stream().noneMatch(file -> file.kind().isPoints())
                    && walk.files.stream().anyMatch(SurfaceFiles::isRaster)) {
                List<Path> footprints = walk.files.stream()
                        .filter(file -> file.named()
                                ? !SurfaceFiles.isRaster(file) && !InputFile.isCompanion(file.path())
                                : file.kind().holdsFootprints() && chosenFootprints == null)
                        .map(FileWalk.Found::path)
                        .toList();
                return with(
                        new SurfaceFiles(walk.files, true).complete(given),
                        crs,
                        progress,
                        points -> build.apply(Stream.concat(points.stream(), footprints.stream())
                                .toList()));
            }
        }
        return build.apply(given);
    }

    public static City with(
            SurfaceFiles files, @Nullable String crs, Progress progress, Function<List<Path>, City> build) {
        SurfaceLayout layout = new SurfaceLayout(files, crs, true);
        if (!layout.showsBuildings()) {
            throw new InputException(
                    Inputs.names(files.paths()),
                    Message.of("pipeline.cellsTooCoarse", SurfaceLayout.COARSEST),
                    Message.of("pipeline.giveFinerRaster"));
        }
        try (TemporaryFolder scratch = new TemporaryFolder()) {
            List<Path> points = new ArrayList<>();
            try (Mosaic mosaic = new Mosaic(layout, scratch.folder)) {
                mosaic.load(progress);
                for (Block square : mosaic.squares()) {
                    PointCloud cloud = new PointCloud(Mosaic.SIDE * Mosaic.SIDE);
                    mosaic.points(
                            square,
                            SPACING,
                            (x, y, z, pointClass, number, count) -> cloud.add(x, y, z, pointClass, number, count));

                    Path file = scratch.folder.resolve(files.paths().get(0).getFileName() + "-" + points.size());
                    WholeFile.write(file, out -> LasWriter.write(List.of(Strip.of(cloud)), layout.system, out));
                    points.add(file);
                }
            }
            City city = build.apply(points);
            List<Message> notes = new ArrayList<>(layout.notes);
            notes.add(Message.of("pipeline.cellsSurfaceRaster"));
            notes.addAll(city.notes());
            return new City(city.crs(), city.terrain(), List.copyOf(notes), city.summary());
        }
    }
}
