package org.ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.formats.terrain.LayersFileWriter;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.terrain.GridTerrain;

/** A house, with a ridge to its east and a tree to its north that come in the file beside the model. */
class LayerCommandsTest extends CommandsFixture {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25833");
    private static final int X = 390_000;
    private static final int Y = 5_820_000;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void write() throws IOException {
        model = house("city.city.json", X);
        layers(model, X);
        Files.writeString(
                folder.resolve("points.csv"),
                "id,x,y,z\neast,%d,%d,32\nnorth,%d,%d,32\n".formatted(X + 90, Y + 20, X + 20, Y + 90));
    }

    private Path house(String name, int west) throws IOException {
        return Files.writeString(folder.resolve(name), """
            {"type": "CityJSON", "version": "2.0", "transform": {"scale": [1, 1, 1], "translate": [%d, %d, 30]},
             "metadata": {"referenceSystem": "https://www.opengis.net/def/crs/EPSG/0/25833"},
             "CityObjects": {"%s": {"type": "Building", "geometry": [{"type": "Solid", "lod": "1", "boundaries":
               [[[[0,3,2,1]], [[4,5,6,7]], [[0,1,5,4]], [[1,2,6,5]], [[2,3,7,6]], [[3,0,4,7]]]]}]}},
             "vertices": [[0,0,0], [8,0,0], [8,8,0], [0,8,0], [0,0,6], [8,0,6], [8,8,6], [0,8,6]]}""".formatted(west, Y, name));
    }

    private static void layers(Path model, int west) {
        float[] heights = {30, 30, 45, 30, 30, 30, 30, 45, 30, 30, 30, 30, 45, 30, 30, 30, 30, 45, 30, 30};
        WholeFile.write(
                LayersFile.beside(model),
                out -> new LayersFileWriter(out, SYSTEM, new GridTerrain(west, Y, 30, 5, 4, heights))
                        .write((area, sink) -> sink.accept(new Tree(west + 20, Y + 50, 30, 0.5, 6, 3))));
    }

    /** What hides each of the two points from a place beside the house. */
    private List<String> obstacles(Object... arguments) throws IOException {
        Path answer = folder.resolve("seen.csv");
        Object[] question = {
            "visibility",
            "--from=%d,%d,32".formatted(X + 20, Y + 20),
            "--points",
            folder.resolve("points.csv"),
            "-o",
            answer
        };
        assertThat(run(Stream.concat(Stream.of(question), Stream.of(arguments)).toArray()))
                .as(err.toString())
                .isZero();
        return Files.readAllLines(answer).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[2])
                .toList();
    }

    @Test
    void aHillHidesWhatIsBehindItAndTreesDoUnlessIgnored() throws IOException {
        assertThat(obstacles(model, "--vegetation=ignore")).containsExactly("terrain", "");
        assertThat(obstacles(model, LayersFile.beside(model))).containsExactly("terrain", "trees");
    }

    @Test
    void givenTerrainAndTreesWin() throws IOException {
        Path level = folder.resolve("level.tif");
        WholeFile.write(
                level,
                out -> GeoTiffWriter.write(
                        new Grid(X - 100, Y + 200, 150, 2, 2), new float[] {30, 30, 30, 30}, SYSTEM, out));
        Path register = Files.writeString(folder.resolve("trees.csv"), "x,y,height\n%d,%d,9\n".formatted(X - 9, Y - 9));
        assertThat(obstacles(model, "--terrain", level, "--trees", register, "--vegetation=seasonal"))
                .containsExactly("", "");
    }

    @Test
    void theyGoWithAConvertedModelAlsoInAnArchiveOrAnArea() throws IOException {
        for (String name : List.of("other.gml", "other.city.jsonl.zip")) {
            assertThat(run(
                            "convert",
                            model,
                            "--area=%d,%d,%d,%d".formatted(X, Y, X + 9, Y + 9),
                            "-o",
                            folder.resolve(name)))
                    .isZero();
            assertThat(obstacles(folder.resolve(name), "--vegetation=seasonal")).containsExactly("terrain", "trees");
        }
        assertThat(run("convert", model, "--with-terrain", "-o", folder.resolve("all.obj")))
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("all.obj"))).anyMatch(line -> line.matches("v .* 45(\\.0+)?"));
        assertThat(LayersFile.beside(folder.resolve("all.obj"))).doesNotExist();
    }

    @Test
    void aModelWithoutThemInheritsNone() throws IOException {
        assertThat(run("convert", house("bare.city.json", X), "-o", model)).isZero();
        assertThat(obstacles(model)).containsExactly("", "");
        layers(model, X + 100_000);
        assertThat(obstacles(model)).containsExactly("", "");
        assertThat(err.toString()).contains("city.city.json.layers was not used");
    }

    @Test
    void severalModelsShareTheirs() throws IOException {
        Path next = house("next.city.json", X + 500);
        assertThat(obstacles(next, model)).containsExactly("terrain", "trees");
        layers(next, X + 500);
        assertThat(obstacles(next, model, "--vegetation=seasonal")).containsExactly("terrain", "trees");
    }

    @Test
    void aDamagedFileIsRefusedByName() throws IOException {
        byte[] whole = Files.readAllBytes(LayersFile.beside(model));
        for (int length : new int[] {0, 5, whole.length / 2, whole.length - 1}) {
            Files.write(LayersFile.beside(model), Arrays.copyOf(whole, length));
            assertThat(run("convert", model, "-o", folder.resolve("other.gml"))).isEqualTo(2);
        }
        assertThat(err.toString()).contains("city.city.json.layers: this file of terrain and trees is damaged");
    }
}
