package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ridgeline.formats.geojson.FeatureReader;
import org.ridgeline.formats.json.JsonText;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.photos.ColmapText;
import org.ridgeline.formats.photos.Orientation;
import org.ridgeline.formats.photos.PhotosJson;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

/** Text formats give the same result however they were saved. */
class SavedFilesTest {
    @TempDir
    Path folder;

    private Path text(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "|%1$.2f %2$.2f %3$.2f\n",
                "|%1$.2f,%2$.2f,%3$.2f,120\r\n",
                "|%1$.2f, %2$.2f, %3$.2f\r",
                "|  %1$.2f\t%2$.2f\t%3$.2f 7 8 9\n\n",
                "\ufeffSurvey of 2024\n\nNr;Hochwert;Rechtswert;Höhe [m]\n|7;%2$.2f;%1$.2f;%3$.2f;\n",
                "name,x,y,z\n|'a, b',%1$.2f,%2$.2f,%3$.2f\n",
                ",x,y,z\n|0,%1$.2f,%2$.2f,%3$.2f\n",
                "//X Y Z\n3\n|%1$.2f %2$.2f %3$.2f\n",
                "'Z','Y','X'\n|'%3$.2f','%2$.2f','%1$.2f'\n"
            })
    void xyzPoints(String form) throws IOException {
        String[] parts = form.split("\\|", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int i = 0; i < 3; i++) {
            text.append(String.format(
                    form.contains(";") ? Locale.GERMANY : Locale.ROOT,
                    parts[1],
                    85_000.25 + i,
                    447_000.5 - i,
                    i - 1.75));
        }
        for (Charset encoding : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Path file = Files.writeString(
                    folder.resolve(encoding.name()), text.toString().replace('\'', '"'), encoding);
            assertThat(LasFile.open(file).count()).isEqualTo(3);
            assertThat(LasFile.open(file).bounds())
                    .isEqualTo(new Bounds(85_000.25, 446_998.5, -1.75, 85_002.25, 447_000.5, 0.25));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x,y,z/'1,000.5',2,3/'1,001.5',2,3/'1,002.5',2,3 | line 2 is not three numbers",
                "x,y,z/1,5,2,5,3,5/2,5,2,5,3,5/3,5,2,5,3,5 | line 2 has more values",
                "nr,y,x,top/1,2,3,4/2,3,4,5/3,4,5,6 | no column of heights"
            })
    void pointsAreNotMisreadInSilence(String lines, String cause) throws IOException {
        Path file = text("a.xyz", lines.replace('/', '\n'));
        assertThatThrownBy(() -> LasFile.open(file)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 3/4 5 6/7 8 9//1.000,5 2 3 | line 5 is not three numbers",
                "x,y,z/n.a.,2,3/1,2,3/4,5,6/7,8,9 | line 2 is not three numbers"
            })
    void oneBadLineIsNamedAndCostsOnlyItself(String lines, String cause) throws IOException {
        LasFile points = LasFile.open(text("a.xyz", lines.replace('/', '\n')));
        assertThat(points.count()).isEqualTo(3);
        assertThat(points.notes()).singleElement().asString().contains("a.xyz", cause);
    }

    @Test
    void geoJsonInAnyCaseLineByLineAndWithNumbersAsText() throws IOException {
        String tree =
                "{'Type':'FEATURE','Properties':{'Name':'%s'},'Geometry':{'TYPE':'point','Coordinates':['%s',447000]}}\n";
        CoordinateSystem system = CoordinateSystem.parse("EPSG:28992");
        List<Footprint> trees = FeatureReader.read(
                text("a", "\ufeff" + String.format(tree + tree, "oak", "85000,5", "elm", "85002")),
                system,
                new BadRows());
        assertThat(trees)
                .extracting(found -> found.id() + " " + found.outline().getCoordinate().x)
                .containsExactly("oak 85000.5", "elm 85002.0");
        Path doubtful = text("b", String.format(tree, "oak", "85,500"));
        assertThatThrownBy(() -> FeatureReader.read(doubtful, system, new BadRows()))
                .hasMessageContaining("decimal or a thousands comma");
    }

    @Test
    void orientations() throws IOException {
        Path json = text("a.json", """
                \ufeff{'Cameras':{'a':{'WIDTH':400,'Height':'300','focallength':'500,5'}},
                'Photos':[{'File':'a.jpg','Position':['1,5',2,3],'HeadingPitchRoll':[0,0,0]}]}""");
        assertThat(PhotosJson.isOne(json)).isTrue();
        Orientation colmap = ColmapText.read(
                text("cameras.txt", "\ufeff# Lenses\r1 simple_pinhole 400 300 500,5 200 150\r"),
                text("images.txt", "\r\n1 1 0 0 0 -1,5 -2 -3 1 a.jpg"));
        for (Orientation orientation : List.of(PhotosJson.read(json), colmap)) {
            assertThat(orientation.shots().get(0).camera().lens().focalX()).isEqualTo(500.5);
            assertThat(orientation.shots().get(0).camera().pose().x()).isEqualTo(1.5);
        }
    }

    @Test
    void jsonAfterTheEndIsNotDroppedInSilence() {
        assertThatThrownBy(() -> JsonText.parse("{}\n{}", "rules.json"))
                .hasMessageContaining("goes on after its end, in line 2");
    }
}
