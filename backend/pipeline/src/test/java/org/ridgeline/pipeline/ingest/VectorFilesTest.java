package org.ridgeline.pipeline.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;

class VectorFilesTest {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25831");

    @Test
    void uploadsWithoutAnEndingGiveTheSameParcelsInEveryFormat(@TempDir Path folder) throws IOException {
        Path layers = TestData.path("formats/footprints");
        Path zip = folder.resolve("zipped");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("delft.shp", "delft.dbf", "delft.prj")) {
                out.putNextEntry(new ZipEntry(name));
                Files.copy(layers.resolve(name), out);
            }
        }
        List<Footprint> expected = VectorFiles.read(layers.resolve("delft-wgs84.geojson"), SYSTEM);
        Footprint first = expected.get(0);

        for (Path file : List.of(zip, Files.copy(layers.resolve("delft.gpkg"), folder.resolve("package")))) {
            assertThat(VectorFiles.read(file, SYSTEM))
                    .hasSameSizeAs(expected)
                    .filteredOn(parcel -> parcel.id().equals(first.id()))
                    .singleElement()
                    .satisfies(parcel -> assertThat(parcel.outline()
                                    .getCentroid()
                                    .distance(first.outline().getCentroid()))
                            .isCloseTo(0, within(0.2)));
        }
    }
}
