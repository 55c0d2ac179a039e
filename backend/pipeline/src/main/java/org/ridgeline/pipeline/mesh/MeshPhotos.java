package org.ridgeline.pipeline.mesh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.geotiff.PhotoCanvas;
import org.ridgeline.model.city.Images;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.reconstruct.dsm.Square;

/** A picture for each square of a mesh: cut from the orthophoto on level 0, and above that from the children's pictures. */
public final class MeshPhotos implements Images {
    private static final int MOST_PIXELS = 2048;
    private static final int MOST_COARSE_PIXELS = 1024;

    private final SurfaceLayout layout;
    private final Path scratch;
    private final List<Path> files = new ArrayList<>();
    private final Map<Square, Envelope> drawn = new ConcurrentHashMap<>();

    /** The finest photo's pixel, in metres. */
    private final double pixel;

    MeshPhotos(SurfaceLayout layout, Path scratch) {
        this.layout = layout;
        this.scratch = scratch;
        layout.photos.forEach(
                photo -> files.add(unpacked(photo.file().file(), scratch.resolve("orthophoto-" + files.size()))));
        pixel = layout.photos.stream()
                .mapToDouble(
                        photo -> photo.box().getHeight() / photo.file().grid().rows())
                .min()
                .orElse(1);
    }

    /** Draws a square's picture of an area, after its children's. Gives its name, or nothing without an orthophoto. */
    Optional<String> draw(Square square, Envelope area) {
        if (files.isEmpty()) {
            return Optional.empty();
        }
        double size = Math.max(pixel, area.maxExtent() / (square.level() == 0 ? MOST_PIXELS : MOST_COARSE_PIXELS));
        PhotoCanvas canvas = new PhotoCanvas(
                area, (int) Math.ceil(area.getWidth() / size), (int) Math.ceil(area.getHeight() / size));
        for (int i = 0; i < files.size() && square.level() == 0; i++) {
            if (layout.photos.get(i).box().intersects(area)) {
                try (GeoTiff photo = GeoTiff.open(files.get(i))) {
                    canvas.draw(photo, layout.photos.get(i).system(), layout.system);
                }
            }
        }
        for (Square child : square.children()) {
            Optional.ofNullable(drawn.get(child)).ifPresent(shown -> canvas.draw(scratch.resolve(name(child)), shown));
        }
        canvas.write(scratch.resolve(name(square)));
        drawn.put(square, area);
        return Optional.of(name(square));
    }

    @Override
    public Optional<Path> find(String name) {
        return Optional.of(scratch.resolve(name));
    }

    private static String name(Square square) {
        return "photo_" + square.level() + "_" + square.column() + "_" + square.row() + ".jpg";
    }

    /** A photo is opened many times, so one in an archive is copied out once, with its world file. */
    public static Path unpacked(Path file, Path folder) {
        if (!Sources.isInArchive(file)) {
            return file;
        }

        return Sources.staged(file, copy -> {
            ModelWriter.unchecked(() -> {
                Files.createDirectory(folder);
                try (Stream<Path> copies = Files.list(copy.resolveSibling(""))) {
                    for (Path each : copies.toList()) {
                        Files.move(each, folder.resolve(each.getFileName()));
                    }
                }
            });
            return folder.resolve(copy.getFileName());
        });
    }
}
