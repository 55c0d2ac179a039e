package org.ridgeline.tiles.ground;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.model.Progress;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.texture.Overhead;
import org.ridgeline.tiles.globe.Georeference;

class GroundPicturesTest {
    private static final Georeference PLACE = new Georeference(CoordinateSystem.parse("EPSG:25832"));
    private static final double X = 700_000;
    private static final double Y = 5_400_000;

    private record Plain(Envelope box, double pixel, int colour) implements Overhead {
        @Override
        public List<Envelope> sheets() {
            return List.of(box);
        }

        @Override
        public Pixels draw(Envelope area, int width, int height) {
            Pixels pixels = new Pixels(width, height);
            for (int i = 0; i < width * height; i++) {
                int row = i / width;
                boolean inside = box.contains(
                        area.getMinX() + area.getWidth() * (i % width + 0.5) / width,
                        area.getMaxY() - area.getHeight() * (row + 0.5) / height);
                pixels.set(i, 0, inside ? colour : GAP);
            }
            return pixels;
        }
    }

    private static int colourAt(GroundPictures pictures, int level, double east, double north) {
        double[] place = CoordinateSystem.parse("EPSG:25832").toWgs84(X + east, Y + north);
        double x = (place[0] + 180) / TerrainTile.size(level);
        double y = (place[1] + 90) / TerrainTile.size(level);
        return ImageFile.of(pictures.jpeg(level, (int) x, (int) y).orElseThrow(), "tile", 1 << 20)
                .read()
                .sample(512 * (x % 1), 512 * (1 - y % 1));
    }

    @Test
    void picturesFollowADatasetThatHasMoved(@TempDir Path folder) {
        Envelope all = new Envelope(X, X + 60, Y, Y + 60);
        new GroundWriter(List.of(new Plain(all, 1, 0x303030)), PLACE, new GroundPictures(List.of()), folder)
                .write(all, 2, Progress.NONE);
        double[] from = CoordinateSystem.parse("EPSG:25832").toWgs84(X, Y);
        double[] to = CoordinateSystem.parse("EPSG:25832").toWgs84(X + 300, Y - 200);
        GroundPictures moved =
                new GroundPictures(List.of(folder), each -> new double[] {to[0] - from[0], to[1] - from[1]});
        int level = moved.finestLevel();
        assertThat(ColourMean.distance(colourAt(moved, level, 304, -196), 0x303030))
                .isLessThan(12);
        assertThat(ColourMean.distance(colourAt(moved, level, 356, -144), 0x303030))
                .isLessThan(12);
        assertThat(ColourMean.distance(colourAt(moved, level, 30, 30), 0x303030))
                .isGreaterThan(100);
    }

    @Test
    void aFinerSheetIsDrawnInItsPlaceOverAnEarlierOne(@TempDir Path folder) {
        Envelope all = new Envelope(X, X + 60, Y, Y + 60);
        Path first = folder.resolve("1");
        Path second = folder.resolve("2");
        new GroundWriter(List.of(new Plain(all, 1, 0x808080)), PLACE, new GroundPictures(List.of()), first)
                .write(all, 2, Progress.NONE);
        new GroundWriter(
                        List.of(new Plain(new Envelope(X, X + 20, Y + 40, Y + 60), 0.5, 0x303030)),
                        PLACE,
                        new GroundPictures(List.of(first)),
                        second)
                .write(all, 2, Progress.NONE);

        GroundPictures pictures = new GroundPictures(List.of(second, first));

        assertThat(pictures.finestLevel()).isEqualTo(16);
        for (int level : List.of(16, 15)) {
            assertThat(ColourMean.distance(colourAt(pictures, level, 17, 43), 0x303030))
                    .isLessThan(12);
            assertThat(ColourMean.distance(colourAt(pictures, level, 23, 43), 0x808080))
                    .isLessThan(12);
            assertThat(ColourMean.distance(colourAt(pictures, level, 17, 37), 0x808080))
                    .isLessThan(12);
            assertThat(ColourMean.distance(colourAt(pictures, level, 400, 37), 0xD9DBC6))
                    .isLessThan(12);
        }
        assertThat(pictures.jpeg(17, 0, 0)).isEmpty();
    }
}
