package org.ridgeline.pipeline.mesh;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.terrain.HeightGrid;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.terrain.TerrainBuilder;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.SurfaceFiles;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.terrain.OfficialTerrain;
import org.ridgeline.reconstruct.dsm.Components;
import org.ridgeline.reconstruct.dsm.MeshTree;
import org.ridgeline.reconstruct.dsm.Patch;
import org.ridgeline.survey.terrain.Ground;
import org.ridgeline.tiles.mesh.MeshTile.Feature;

/** The mesh of a surface raster, split into objects, for as long as its scratch files last. */
public final class SurfaceMesh {
    /** In metres. */
    private static final double LEAST_TOLERANCE = 0.01;

    public final SurfaceLayout layout;
    final MeshTree tree;
    final MeshPhotos photos;
    final Workers workers;
    final Progress progress;
    final double tolerance;
    final long cells;
    public final Map<Integer, Components.Component> components;

    /** By the components' numbers. */
    private final Map<Integer, Feature> features = new HashMap<>();

    /**
     * The user's choices.
     *
     * @param crs the coordinate system of files that name none
     * @param tolerance in metres; by default twice the cell size, but at most 1 m where the cells are smaller than that
     * @param constrained false leaves the shapes out, so that the tolerance alone decides
     */
    public record Options(@Nullable String crs, @Nullable Double tolerance, boolean constrained, int threads) {
        public Options {
            if (tolerance != null && !(tolerance >= LEAST_TOLERANCE && Double.isFinite(tolerance))) {
                throw new InputException(
                        "--tolerance",
                        Message.of("pipeline.outRange", tolerance),
                        Message.of("pipeline.giveLeastMetres"));
            }
        }
    }

    private SurfaceMesh(
            SurfaceFiles files,
            SurfaceLayout layout,
            Options options,
            Path scratch,
            Workers workers,
            Progress progress) {
        this.layout = layout;
        this.workers = workers;
        this.progress = progress;
        double cell = layout.grid.cell();
        tolerance =
                options.tolerance != null ? options.tolerance : Math.max(cell, Math.min(1, Math.max(0.25, 2 * cell)));
        if (tolerance > MeshTree.LARGEST_TOLERANCE * cell) {
            throw new InputException(
                    "--tolerance",
                    Message.of("pipeline.moreThanRasters", tolerance, MeshTree.LARGEST_TOLERANCE),
                    Message.of("pipeline.giveMostMetres", MeshTree.LARGEST_TOLERANCE * cell));
        }
        photos = new MeshPhotos(layout, scratch);
        Terrain ground;
        try (Mosaic mosaic = new Mosaic(layout, scratch)) {
            mosaic.load(progress);
            cells = mosaic.known();
            tree = MeshTree.build(
                    mosaic,
                    new MeshTree.Options(tolerance, options.constrained, MeshTree.TILE),
                    scratch,
                    workers,
                    progress);
            if (tree.level(0).isEmpty()) {
                throw new InputException(
                        Inputs.names(files.paths()),
                        Message.of("pipeline.heightsScatteredMake"),
                        Message.of("pipeline.giveRasterWhose"));
            }
            ground = bareGround(files, mosaic, options);
        }
        progress.report(Message.of("pipeline.findingObjects"), 0, 0);
        components = new TreeMap<>(Components.label(tree, cell, (x, y) -> ground.heightAt(layout.x(x), layout.y(y))));
        name(ground);
    }

    /** Makes the mesh, and lends it to {@code use}. */
    public static <T> T with(
            SurfaceFiles files, Options options, boolean onGlobe, Progress progress, Function<SurfaceMesh, T> use) {
        SurfaceLayout layout = new SurfaceLayout(files, options.crs, onGlobe);
        try (TemporaryFolder scratch = new TemporaryFolder();
                Workers workers = new Workers(options.threads)) {
            return use.apply(new SurfaceMesh(files, layout, options, scratch.folder, workers, progress));
        }
    }

    /**
     * Writes each level's tiles into a folder, and returns their tileset.
     *
     * @param address gives what the tileset calls the tile that has a file name
     */
    public byte[] writeTiles(Path folder, Function<String, String> address) {
        return new MeshTiles(this).write(folder, address);
    }

    /** Around all of it, the ground included. */
    public Bounds bounds() {
        return tree.level(0).stream().map(square -> bounds(tree.patch(square))).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** The ground as the mesh has it, continued under the objects. */
    public Terrain terrain() {
        Envelope area = layout.grid.envelope();
        TerrainBuilder terrain = new TerrainBuilder(area, Math.max(0.5, layout.grid.cell()), layout.x(0), layout.y(0));
        workers.map(tree.level(0), tree::patch, patch -> {
            for (int t = 0; t < patch.triangles(); t++) {
                if (patch.component(t) == 0) {
                    terrain.cover(triangle(patch, t));
                }
            }
        });
        return terrain.build();
    }

    public List<Message> notes() {
        List<Message> notes = new ArrayList<>(layout.notes);
        notes.add(Message.of("pipeline.meshWithinM", tolerance, Components.LEAST_HEIGHT));
        return notes;
    }

    Feature feature(int component) {
        return features.getOrDefault(component, Feature.GROUND);
    }

    /** The x, y and z of its corners, in the working system and to the millimetre. */
    double[] triangle(Patch patch, int triangle) {
        double[] corners = new double[9];
        for (int k = 0; k < 3; k++) {
            int vertex = patch.corner(triangle, k);
            corners[3 * k] = Math.rint(1000 * layout.x(patch.coordinate(vertex, 0))) / 1000;
            corners[3 * k + 1] = Math.rint(1000 * layout.y(patch.coordinate(vertex, 1))) / 1000;
            corners[3 * k + 2] = Math.rint(1000 * layout.grid.cell() * patch.coordinate(vertex, 2)) / 1000;
        }
        return corners;
    }

    Bounds bounds(Patch patch) {
        Bounds box = patch.bounds();
        double cell = layout.grid.cell();
        return new Bounds(
                layout.x(box.minX()),
                layout.y(box.minY()),
                cell * box.minZ(),
                layout.x(box.maxX()),
                layout.y(box.maxY()),
                cell * box.maxZ());
    }

    /** A delivered terrain model, and where that ends, what the ground filter makes of the raster. */
    private Terrain bareGround(SurfaceFiles files, Mosaic mosaic, Options options) {
        if (files.terrains.isEmpty()) {
            return filteredGround(mosaic);
        }
        Map<Path, HeightGrid> grids = new LinkedHashMap<>();
        files.terrains.forEach(terrain -> grids.put(terrain.file(), terrain));
        TerrainBuilder ground =
                new OfficialTerrain(grids, Systems.chosen(options.crs), layout.system).start(layout.grid.envelope());
        if (!layout.isCoveredBy(files.terrains, options.crs)) {
            ground.settle();
            ground.cover(filteredGround(mosaic));
        }
        return ground.build();
    }

    /** Where nothing can be told from the ground, that is put above all of the surface. */
    private Terrain filteredGround(Mosaic mosaic) {
        try (PointStore points = new PointStore(Runtime.getRuntime().maxMemory() / 8)) {
            PointStore.Writer writer = points.writer(0);
            if (layout.showsBuildings()) {
                mosaic.squares().forEach(square -> mosaic.points(square, 1, writer));
            }
            writer.flush();
            return points.size() == 0
                    ? Terrain.level(layout.grid.envelope(), Float.MAX_VALUE)
                    : Ground.of(points, points.bounds().envelope(), box -> List.of(), workers, progress)
                            .terrain();
        }
    }

    /** An object is named by the place of its top, so that it mostly keeps its id in a later survey. */
    private void name(Terrain ground) {
        Set<String> taken = new HashSet<>();
        components.forEach((number, component) -> {
            double x = layout.x(component.topX());
            double y = layout.y(component.topY());
            String place = "object-" + Math.round(x) + "-" + Math.round(y);
            String id = place;
            for (int suffix = 2; !taken.add(id); suffix++) {
                id = place + "-" + suffix;
            }
            double top = component.bounds().maxZ() * layout.grid.cell();
            features.put(number, new Feature(id, top - ground.heightAt(x, y)));
        });
    }
}
