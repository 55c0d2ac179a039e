package org.ridgeline.pipeline.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.formats.geotiff.OrthophotoWriter;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.formats.photos.ColmapText;
import org.ridgeline.formats.photos.Orientation;
import org.ridgeline.formats.photos.PhotosJson;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.text.Message;
import org.ridgeline.simulate.photos.ColouredMesh;
import org.ridgeline.simulate.photos.PhotoFlight;
import org.ridgeline.simulate.photos.PhotoRenderer;
import org.ridgeline.simulate.town.Town;

/** Writes oblique photos of a generated town in known colours, with all that is needed to texture it from them. */
public final class PhotoSimulation {
    private static final Message STAGE = Message.of("pipeline.takingPhotos");
    private static final double ORTHOPHOTO_PIXEL = 0.25;
    private static final float QUALITY = 0.9f;

    /** What a pixel takes while it is drawn and encoded, with room to spare. */
    private static final double BYTES_PER_PIXEL = 24;

    private PhotoSimulation() {}

    /** Returns the files, and the folder of the photos. */
    public static List<Path> write(
            long seed, int count, double megapixels, Path folder, int threads, Progress progress) {
        if (count < 1 || count > 2000) {
            throw new InputException("--count", Message.of("pipeline.outRange", count), Message.of("pipeline.give"));
        } else if (!(megapixels >= 0.1 && megapixels <= 50)) {
            throw new InputException(
                    "--megapixels", Message.of("pipeline.outRange", megapixels), Message.of("pipeline.giveTo"));
        }
        Town town = Simulation.generate(seed, progress);
        Bounds built = town.buildings().stream().map(Building::bounds).reduce(Bounds.EMPTY, Bounds::union);
        return write(town, PhotoFlight.over(built, count, megapixels, seed), folder, threads, progress);
    }

    /** As above, for any town and flight. */
    public static List<Path> write(
            Town town, List<PhotoFlight.Shot> shots, Path folder, int threads, Progress progress) {
        Path model = Simulation.writeModel(town, town.buildings(), folder.resolve("town.city.jsonl"));
        ColouredMesh mesh = new ColouredMesh(town);
        Lens lens = shots.get(0).camera().lens();
        List<Orientation.Shot> listed = new ArrayList<>();
        try (Workers workers = new Workers((int) Math.max(
                1,
                Math.min(
                        threads,
                        Runtime.getRuntime().maxMemory() / (BYTES_PER_PIXEL * lens.width() * lens.height()))))) {
            workers.map(
                    IntStream.range(0, shots.size()).boxed().toList(),
                    i -> {
                        String name = String.format(Locale.ROOT, "photo-%04d.jpg", i + 1);
                        WholeFile.write(
                                folder.resolve("images").resolve(name),
                                out -> out.write(Jpeg.of(photograph(mesh, shots.get(i)), QUALITY)));
                        return new Orientation.Shot(name, shots.get(i).camera());
                    },
                    shot -> {
                        listed.add(shot);
                        progress.report(STAGE, listed.size(), shots.size());
                    });
        }
        Orientation colmap = new Orientation(null, listed);
        Orientation json = new Orientation(
                town.system().code(),
                listed.stream()
                        .map(shot -> new Orientation.Shot("images/" + shot.file(), shot.camera()))
                        .toList());
        Bounds land = town.terrain().bounds();
        Path orthophoto = folder.resolve("orthophoto.tif");
        OrthophotoWriter.write(
                photograph(mesh, PhotoFlight.plumb(land, ORTHOPHOTO_PIXEL)),
                land.envelope(),
                town.system(),
                orthophoto);
        return List.of(
                model,
                folder.resolve("images"),
                put(folder.resolve("photos.json"), out -> PhotosJson.write(json, out)),
                put(
                        folder.resolve(ColmapText.CAMERAS),
                        out -> out.write(ColmapText.cameras(colmap).getBytes(StandardCharsets.UTF_8))),
                put(
                        folder.resolve(ColmapText.IMAGES),
                        out -> out.write(ColmapText.images(colmap).getBytes(StandardCharsets.UTF_8))),
                put(folder.resolve("trees.csv"), out -> writeTrees(town, out)),
                put(folder.resolve("terrain.tif"), out -> writeTerrain(town, out)),
                orthophoto);
    }

    private static Pixels photograph(ColouredMesh mesh, PhotoFlight.Shot shot) {
        return PhotoRenderer.photograph(mesh, shot.camera(), shot.exposure());
    }

    private static Path put(Path file, WholeFile.Content content) {
        WholeFile.write(file, content);
        return file;
    }

    private static void writeTrees(Town town, OutputStream out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(List.of("x", "y", "height", "radius", "trunk"));
        for (Tree tree : ColouredMesh.trees(town)) {
            csv.row(Stream.of(tree.x(), tree.y(), tree.height(), tree.radius(), tree.trunk())
                    .map(value -> Math.rint(100 * value) / 100)
                    .toList());
        }
        csv.flush();
    }

    private static void writeTerrain(Town town, OutputStream out) throws IOException {
        Raster heights = town.terrain().raster();
        GeoTiffWriter.write(heights.grid(), heights.northUp(), town.system(), out);
    }
}
