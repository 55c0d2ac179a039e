package org.ridgeline.pipeline.texturing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.geotiff.PhotoCanvas;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.mesh.MeshPhotos;
import org.ridgeline.texture.Overhead;

/** Sheets of an orthophoto, each in any system, as one picture. Where they overlap, the finest counts. */
final class Orthophotos implements Overhead {
    /** In metres: finer sheets are read at this. */
    private static final double FINEST = 0.04;

    private record Sheet(Path file, CoordinateSystem system, Envelope box, double pixel) {}

    private final List<Sheet> sheets = new ArrayList<>();
    private final CoordinateSystem system;

    /** A sheet that names no system is taken to be in the {@code given} one, or else in the model's. */
    Orthophotos(List<RasterFile> files, CoordinateSystem system, @Nullable CoordinateSystem given, Path scratch) {
        this.system = system;
        for (RasterFile file : files) {
            CoordinateSystem own = Systems.declared(file::system, given).orElse(given != null ? given : system);
            Geometry outline = own.transformTo(system)
                    .apply(Rings.FACTORY.toGeometry(file.grid().envelope()));
            double pixel = Math.sqrt(
                    outline.getArea() / file.grid().columns() / file.grid().rows());
            if (pixel > 0 && Double.isFinite(pixel)) {
                sheets.add(new Sheet(
                        MeshPhotos.unpacked(file.file(), scratch.resolve("orthophoto-" + sheets.size())),
                        own,
                        outline.getEnvelopeInternal(),
                        pixel));
            }
        }
        sheets.sort(Comparator.comparingDouble((Sheet sheet) -> -sheet.pixel).thenComparing(Sheet::box));
    }

    @Override
    public List<Envelope> sheets() {
        return sheets.stream().map(Sheet::box).toList();
    }

    @Override
    public double pixel() {
        return Math.max(FINEST, sheets.isEmpty() ? 1 : sheets.get(sheets.size() - 1).pixel);
    }

    @Override
    public Pixels draw(Envelope area, int width, int height) {
        PhotoCanvas canvas = new PhotoCanvas(area, width, height, GAP);
        for (Sheet sheet : sheets) {
            if (sheet.box.intersects(area)) {
                try (GeoTiff photo = GeoTiff.open(sheet.file)) {
                    canvas.draw(photo, sheet.system, system);
                }
            }
        }
        return canvas.pixels();
    }
}
