package org.ridgeline.formats.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.crs.CoordinateSystem;

class GeoPackageWriterTest {
    private static final List<double[]> SQUARE = List.of(new double[] {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0});
    private static final List<double[]> SHED = List.of(new double[] {10, 0, 0, 12, 0, 0, 12, 2, 0});

    @TempDir
    Path folder;

    /** Of buildings with these properties, each on both pieces. */
    private List<String> query(String sql, List<Map<String, ?>> buildings) throws Exception {
        Path file = folder.resolve("city.gpkg");
        try (GeoPackageWriter writer = new GeoPackageWriter(CoordinateSystem.parse("EPSG:25833"));
                OutputStream out = Files.newOutputStream(file)) {
            for (Map<String, ?> properties : buildings) {
                writer.feature("buildings", new GisFeature("multipolygon", List.of(SQUARE, SHED), false, properties));
            }
            writer.writeTo(out);
        }
        List<String> found = new ArrayList<>();
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                found.add(rows.getString(1));
            }
        }
        return found;
    }

    @Test
    void aColumnWidensToHoldAllItsValues() throws Exception {
        List<Map<String, ?>> mixed = List.of(
                Map.of("floors", 2, "code", 12), Map.of("floors", 2.5, "code", "0503"), Map.of("code", List.of(1, 2)));

        assertThat(query("select name || ' ' || type from pragma_table_info('buildings')", mixed))
                .containsExactlyInAnyOrder("fid INTEGER", "geom MULTIPOLYGON", "floors REAL", "code TEXT");
        assertThat(query("select code from buildings", mixed)).containsExactly("12", "0503", "[1,2]");
    }

    @Test
    void theIndexHasTheBoxAroundAllPieces() throws Exception {
        assertThat(query(
                        "select id || ' ' || maxx || ' ' || maxy from rtree_buildings_geom",
                        List.of(Map.of(), Map.of())))
                .containsExactly("1 12.0 4.0", "2 12.0 4.0");
    }

    @Test
    void propertiesBeyondTheMostColumnsAreKeptTogether() throws Exception {
        Map<String, Integer> tags = new LinkedHashMap<>();
        IntStream.rangeClosed(1, 1001).forEach(number -> tags.put("tag" + number, number));

        assertThat(query("select other_attributes from buildings", List.of(tags)))
                .containsExactly("{\"tag1001\":1001}");
    }
}
