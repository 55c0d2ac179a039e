package org.ridgeline.pipeline.mesh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.Export;
import org.ridgeline.pipeline.export.OutputFiles;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.SurfaceFiles;
import org.ridgeline.pipeline.models.ModelImages;
import org.ridgeline.pipeline.tiles.StaticTiles;

/** Turns surface rasters into a mesh file, or into a static set of 3D Tiles. */
public final class Meshing {
    /**
     * What came of it.
     *
     * @param cells those that have a height
     * @param triangles at the finest level
     */
    public record Result(long cells, long triangles, int objects, CoordinateSystem system, List<Message> notes) {}

    private Meshing() {}

    /** The output is OBJ or glTF by its extension, and 3D Tiles if it is a folder, has none, or is a tileset.json. */
    public static Result run(
            List<Path> rasters, List<Path> orthophotos, SurfaceMesh.Options options, Path output, Progress progress) {
        String name = String.valueOf(output.getFileName());
        Path folder = name.equals("tileset.json") ? output.toAbsolutePath().resolveSibling("") : output;
        boolean tiles = !folder.equals(output) || !name.contains(".") || Files.isDirectory(output);
        if (!tiles && !name.matches("(?is).*\\.(obj|glb)(\\.zip)?")) {
            throw new InputException(
                    output.toString(), Message.of("pipeline.meshCannotWritten"), Message.of("pipeline.endNameObj"));
        }
        OutputFiles.refuseToReplace(
                Stream.concat(rasters.stream(), orthophotos.stream()).toList(), output);
        try (FileWalk heights = new FileWalk(rasters);
                FileWalk photos = new FileWalk(orthophotos)) {
            SurfaceFiles files = new SurfaceFiles(rasters(heights), true).complete(rasters);
            if (!orthophotos.isEmpty()) {
                files.photos.clear();
                addPhotos(files, photos, orthophotos);
            }
            if (tiles) {
                StaticTiles.prepare(folder);
                return SurfaceMesh.with(files, options, true, progress, mesh -> toTiles(mesh, folder));
            }
            WholeFile.requireWritable(output);
            return SurfaceMesh.with(files, options, false, progress, mesh -> {
                Content content = new Content(mesh);
                Export.of(output).toFile(content, output);
                return result(mesh, content.triangles);
            });
        }
    }

    private static List<FileWalk.Found> rasters(FileWalk walk) {
        if (!walk.problems.isEmpty()) {
            throw walk.problems.get(0);
        }
        for (FileWalk.Found file : walk.files) {
            boolean promised = file.path().toString().matches("(?is).*\\.(tiff?|asc)");
            if (!SurfaceFiles.isRaster(file) && (promised || (file.named() && !InputFile.isCompanion(file.path())))) {
                throw new InputException(
                        Sources.name(file.path()),
                        ModelImages.isPicture(file.path())
                                ? Message.of("pipeline.plainImageNot")
                                : Message.of("pipeline.file", file.kind().description()),
                        Message.of("pipeline.giveHeightsGeotiff"));
            }
        }
        return walk.files.stream().filter(SurfaceFiles::isRaster).toList();
    }

    private static void addPhotos(SurfaceFiles files, FileWalk walk, List<Path> given) {
        rasters(walk).stream()
                .map(file -> RasterFile.of(file.path()))
                .filter(file ->
                        file.content() == RasterFile.Content.COLOURS || file.content() == RasterFile.Content.GREYS)
                .forEach(files.photos::add);
        if (files.photos.isEmpty()) {
            throw new InputException(
                    Inputs.names(given), Message.of("pipeline.noOrthophoto"), Message.of("pipeline.giveImageColour"));
        }
    }

    private static Result toTiles(SurfaceMesh mesh, Path folder) {
        StaticTiles.replace(folder, (content, prefix) -> mesh.writeTiles(content, name -> prefix + name));
        return result(
                mesh,
                mesh.tree.level(0).stream()
                        .mapToLong(square -> mesh.tree.patch(square).triangles())
                        .sum());
    }

    private static Result result(SurfaceMesh mesh, long triangles) {
        return new Result(mesh.cells, triangles, mesh.components.size(), mesh.layout.system, mesh.notes());
    }

    private static final class Content implements Export.Content {
        private final SurfaceMesh mesh;
        private long triangles;

        Content(SurfaceMesh mesh) {
            this.mesh = mesh;
        }

        @Override
        public CoordinateSystem system() {
            return mesh.layout.system;
        }

        @Override
        public Bounds near() {
            Envelope area = mesh.layout.grid.envelope();
            return new Bounds(area.getMinX(), area.getMinY(), 0, area.getMaxX(), area.getMaxY(), 0);
        }

        @Override
        public Images images() {
            return mesh.photos;
        }

        @Override
        public void buildings(@Nullable Envelope area, Consumer<Building> sink) {
            triangles = MeshObjects.each(mesh, true, sink);
        }

        @Override
        public Terrain terrain() {
            return mesh.terrain();
        }
    }
}
