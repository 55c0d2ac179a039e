package org.ridgeline.formats.geotiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.zip.InflaterInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.raster.Grid;

class GeoTiffTest {
    private static Path sample(String name) throws Exception {
        return Path.of(GeoTiffTest.class.getResource(name + ".tif").toURI());
    }

    /** GDAL wrote each sample: 40 by 36 cells of column * row % 251, in EPSG:25832, with 250 as no-data. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "lzw-int16-predictor2-big-endian",
                "deflate-float32-predictor3-tiled-bigtiff",
                "lzw-float64-point",
                "packbits-byte-planar",
                "plain-byte-south-up",
                "deflate-uint16-scaled"
            })
    void readsAWindowThatCrossesChunksAndTheEdge(String name) throws Exception {
        try (GeoTiff tiff = GeoTiff.open(sample(name))) {
            assertThat(tiff.grid()).isEqualTo(new Grid(500000, 5700072, 2, 2, 40, 36));
            assertThat(tiff.system().orElseThrow().code()).isEqualTo("EPSG:25832");
            float[] window = tiff.read(tiff.bands() - 1, 5, -1, 37, 39);
            for (int i = 0; i < window.length; i++) {
                int column = 5 + i % 37;
                int row = i / 37 - 1;
                int value = column * row % 251;
                boolean missing = column >= 40 || row < 0 || row >= 36 || value == 250;
                assertThat(Float.valueOf(window[i])).isEqualTo(Float.valueOf(missing ? Float.NaN : value));
            }
        }
    }

    @Test
    void readsAJpegOrthophotoPlacedByAWorldFile(@TempDir Path folder) throws Exception {
        Path file = Files.copy(sample("jpeg-orange"), folder.resolve("photo.tif"));
        Files.writeString(folder.resolve("photo.TFW"), "0,5\r\n0\r\n0\r\n-0,5\r\n100,25\r\n199,75\r\n");
        try (GeoTiff tiff = GeoTiff.open(file)) {
            assertThat(tiff.grid()).isEqualTo(new Grid(100, 200, 0.5, 0.5, 40, 36));
            int[] colours = tiff.readColours(39, 35, 2, 1);
            assertThat((colours[0] >> 16) & 255).isCloseTo(200, within(3));
            assertThat(colours[0] & 255).isCloseTo(30, within(3));
            assertThat(colours[1]).isZero();
        }
    }

    @Property(tries = 15, seed = "2")
    void readsWhatItWrites(
            @ForAll @IntRange(min = 1, max = 400) int columns, @ForAll @IntRange(min = 1, max = 400) int rows)
            throws IOException {
        Grid grid = new Grid(84000.25, 447000, 0.5, 0.5, columns, rows);
        float[] values = new float[columns * rows];
        for (int i = 0; i < values.length; i++) {
            values[i] = i % 7 == 3 ? Float.NaN : i / 3f;
        }
        Path file = Files.createTempFile("raster", ".tif");
        WholeFile.write(file, out -> GeoTiffWriter.write(grid, values, CoordinateSystem.parse("EPSG:7415"), out));
        try (GeoTiff tiff = GeoTiff.open(file)) {
            assertThat(tiff.grid()).isEqualTo(grid);
            assertThat(Arrays.equals(tiff.readAll(), values)).isTrue();
            assertThat(tiff.system().orElseThrow().code()).isEqualTo("EPSG:28992");
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void directoriesComeFirstAndThenTilesFromTheCoarsestOverviewWhichKeepsALoneCell() throws IOException {
        float[] values = new float[600 * 300];
        Arrays.fill(values, Float.NaN);
        values[299 * 600 + 599] = 7;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GeoTiffWriter.write(new Grid(0, 300, 1, 600, 300), values, null, out);
        ByteBuffer file = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);

        List<Integer> widths = new ArrayList<>();
        List<Integer> firstTiles = new ArrayList<>();
        int last = 0;
        for (int at = file.getInt(4); at != 0; at = file.getInt(at + 2 + 12 * file.getShort(at))) {
            last = at;
            for (int tag = at + 2; tag < at + 2 + 12 * file.getShort(at); tag += 12) {
                int value = file.getInt(tag + 8);
                if (file.getShort(tag) == TiffDirectory.WIDTH) {
                    widths.add(value);
                } else if (file.getShort(tag) == TiffDirectory.TILE_OFFSETS) {
                    firstTiles.add(file.getInt(tag + 4) == 1 ? value : file.getInt(value));
                }
            }
        }
        assertThat(widths).containsExactly(600, 300, 150);
        assertThat(firstTiles).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(firstTiles.get(2)).isGreaterThan(last);
        byte[] coarsest = new InflaterInputStream(
                        new ByteArrayInputStream(out.toByteArray(), firstTiles.get(2), out.size()))
                .readAllBytes();
        assertThat(ByteBuffer.wrap(coarsest).order(ByteOrder.LITTLE_ENDIAN).getFloat(4 * (74 * 256 + 149)))
                .isEqualTo(7);
    }

    @Test
    void aCutOffFileIsRefusedByName(@TempDir Path folder) throws Exception {
        byte[] bytes = Files.readAllBytes(sample("lzw-float64-point"));
        for (int length = 0; length < bytes.length - 8; length += 97) {
            Path file = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> {
                        try (GeoTiff tiff = GeoTiff.open(file)) {
                            tiff.readAll();
                        }
                    })
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut.tif");
        }
    }
}
