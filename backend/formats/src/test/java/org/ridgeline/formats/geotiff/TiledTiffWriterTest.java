package org.ridgeline.formats.geotiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.raster.Lattice;
import org.ridgeline.model.raster.Raster;
import org.ridgeline.model.raster.RasterEditor;
import org.ridgeline.model.raster.TiledRaster;
import org.ridgeline.model.raster.Window;

class TiledTiffWriterTest {
    private static Raster village(Window window) {
        Raster raster = new Raster(Lattice.of(1), window);
        for (int at = 0; at < raster.values.length; at++) {
            raster.values[at] = at % 1000;
        }
        return raster;
    }

    @Test
    void theSpaceBetweenTwoVillagesTakesNoRoomInATiffOrABigTiff(@TempDir Path folder) throws IOException {
        Raster south = village(new Window(100, 50, 300, 280));
        Raster north = village(new Window(21_000, 21_000, 100, 70));
        RasterEditor editor = TiledRaster.empty(Lattice.of(1)).edit();
        editor.put(south);
        editor.put(north);
        TiledRaster both = editor.finish();
        Path file = folder.resolve("dtm.tif");
        for (long bigFrom : new long[] {Long.MAX_VALUE, 0}) {
            WholeFile.write(
                    file, out -> TiledTiffWriter.write(both, new Window(100, 50, 21_000, 21_020), null, bigFrom, out));
            assertThat(Files.size(file)).isLessThan(200_000);
            try (GeoTiff tiff = GeoTiff.open(file)) {
                assertThat(tiff.grid()).isEqualTo(new Grid(100, 21_070, 1, 21_000, 21_020));
                assertThat(tiff.read(0, 0, 21_020 - 280, 300, 280)).isEqualTo(south.northUp());
                assertThat(tiff.read(0, 20_900, 0, 100, 70)).isEqualTo(north.northUp());
                assertThat(tiff.read(0, 10_000, 10_000, 1, 1)[0]).isNaN();
                assertThat(tiff.mayHaveData(north.envelope())).isTrue();
                assertThat(tiff.mayHaveData(new Envelope(9000, 11_000, 9000, 11_000)))
                        .isFalse();
            }
        }
    }
}
