package org.ridgeline.pipeline.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;

class VariantFileTest {
    @TempDir
    Path folder;

    private static double[] heights(Path file, double ground) {
        Street street = new Street().with(Street.block("house", 40, 40, 50, 50, 9));
        street.terrain =
                Terrain.level(new Envelope(Street.X - 99, Street.X + 99, Street.Y - 99, Street.Y + 99), ground);
        Bounds box = VariantFile.read(file, street.city()).get(0).bounds();
        return new double[] {box.minZ(), box.maxZ()};
    }

    /** A wall and a roof of 10 m by 10 m, in the city's plan. */
    private Path slab(String format, double base, double top) throws IOException {
        double[][] corners = {{0, 0, base}, {10, 0, base}, {10, 0, top}, {0, 0, top}, {10, 10, top}, {0, 10, top}};
        StringBuilder vertices = new StringBuilder();
        for (double[] corner : corners) {
            vertices.append(String.format(
                    Locale.ROOT,
                    format.equals("obj") ? "v %.0f %.0f %.0f%n" : "[%.0f,%.0f,%.0f],",
                    Street.X + corner[0],
                    Street.Y + corner[1],
                    corner[2]));
        }
        return Files.writeString(
                folder.resolve("slab." + format),
                format.equals("obj") ? vertices + "f 1 2 3 4\nf 4 3 5 6\n" : """
                {"type": "CityJSON", "version": "2.0", "transform": {"scale": [1, 1, 1], "translate": [0, 0, 0]},
                 "CityObjects": {"slab": {"type": "Building", "geometry": [{"type": "MultiSurface", "lod": "2",
                 "boundaries": [[[0, 1, 2, 3]], [[3, 2, 4, 5]]]}]}}, "vertices": [%s]}""".formatted(vertices));
    }

    @ParameterizedTest
    @CsvSource({
        "50, 0, 30, 50, 80",
        "800, 0, 30, 800, 830",
        "-5, 0, 30, -5, 25",
        "50, 50, 80, 50, 80",
        "50, 44, 80, 44, 80",
        "50, 75, 80, 75, 80",
        "1, 0, 30, 0, 30"
    })
    void aModelStandsWhereItWasMeantTo(double ground, double base, double top, double meantBase, double meantTop)
            throws IOException {
        for (String format : new String[] {"json", "obj"}) {
            assertThat(heights(slab(format, base, top), ground))
                    .containsExactly(new double[] {meantBase, meantTop}, within(0.01));
        }
    }

    @Test
    void whatIsUnclearOrBuriedIsRefused() {
        assertThatThrownBy(() -> heights(slab("json", 0, 30), 12))
                .hasMessageContaining("from the ground or from the sea");
        assertThatThrownBy(() -> heights(slab("obj", 10, 40), 50)).hasMessageContaining("40.0 m below the ground");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "height": "49.2'"                                  | 50 | 65
            "height": 30, "min_height": "25 m"                 | 75 | 80
            "building:levels": "5", "building:min_level": 2    | 56 | 65
            """)
    void aFootprintsAttributesGiveItsHeights(String properties, double base, double top) throws IOException {
        Path file = Files.writeString(
                folder.resolve("v.geojson"), """
                {"type": "Feature", "properties": {%s}, "geometry": {"type": "Polygon", "coordinates": [[%s, %s, %s]]}}""".formatted(properties, corner(0, 0), corner(10, 0), corner(10, 10)));
        assertThat(heights(file, 50)).containsExactly(new double[] {base, top}, within(0.01));
    }

    @Test
    void pointsPlantAndFellTreesAndAPolygonFellsAllInIt() throws IOException {
        CityModel street = new Street()
                .with(Street.block("house", 40, 40, 50, 50, 9))
                .city()
                .model();
        CityScenes city = new CityScenes(CityModel.of(street.system(), street.buildings())
                .withTrees((area, sink) -> IntStream.of(0, 10, 20, 30)
                        .forEach(east -> sink.accept(
                                new org.ridgeline.model.city.Tree(Street.X + east, Street.Y, 0, 2, 9, 3)))));
        String features = """
                {"type": "FeatureCollection", "features": [
                 {"type": "Feature", "properties": {"tree": "plant", "height": "15 m"}, "geometry": {"type": "Point", "coordinates": %s}},
                 {"type": "Feature", "properties": {"tree": "Fell"}, "geometry": {"type": "Point", "coordinates": %s}},
                 {"type": "Feature", "properties": {"tree": "fell"}, "geometry": {"type": "Polygon", "coordinates": [[%s, %s, %s]]}}]}""".formatted(corner(5, 9), corner(2, 1), corner(10, -5), corner(40, -5), corner(25, 20));
        Path file = Files.writeString(folder.resolve("trees.geojson"), features);
        Variant variant = new Variant(VariantFile.read(file, city), Set.of(), List.of(), VariantFile.trees(file, city));

        assertThat(variant.added()).isEmpty();
        assertThat(variant.among(city.treesIn(city.bounds().envelope())))
                .extracting(tree -> Math.round(tree.x() - Street.X) + ": " + tree.height())
                .containsExactly("10: 9.0", "5: 15.0");
        Files.writeString(file, features.replace("plant", "oak"));
        assertThatThrownBy(() -> VariantFile.trees(file, city)).hasMessageContaining("plant or fell");
    }

    private static String corner(double east, double north) {
        return "[" + (Street.X + east) + "," + (Street.Y + north) + "]";
    }
}
