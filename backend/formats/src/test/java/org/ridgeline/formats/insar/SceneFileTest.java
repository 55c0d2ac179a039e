package org.ridgeline.formats.insar;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.Track;

class SceneFileTest {
    @TempDir
    static Path folder;

    private static final Aspect FIRST = aspect(20);
    private static String text = "";

    private static Aspect aspect(int rows) {
        float[] intensity = new float[rows * 30];
        float[] height = new float[intensity.length];
        float[] coherence = new float[intensity.length];
        for (int i = 0; i < intensity.length; i++) {
            intensity[i] = 1 + i;
        }
        Arrays.fill(height, -4);
        Arrays.fill(coherence, 0.9f);
        Track.Grid grid = new Track.Grid(rows, 30, 4500, 1.25, 1.5);
        return new Aspect(new Track(85_000, 450_000, 3000, 95, false, grid), 4, intensity, height, coherence);
    }

    @BeforeAll
    static void write() throws IOException {
        SceneFile.write(List.of(FIRST, aspect(24)), CoordinateSystem.parse("EPSG:7415"), folder);
        text = Files.readString(folder.resolve("scene.json"));
    }

    private static List<Aspect> load(String json) throws IOException {
        return SceneFile.open(Files.writeString(folder.resolve("edited.json"), json), true)
                .load();
    }

    @Test
    void aSceneComesBackHoweverItWasSaved() throws IOException {
        String untidy = text.replace("\n", "\r\n")
                .replace("\"left\"", "\" Left\"")
                .replace("heading_deg\":95.0", "Heading_Deg\":\"95\"")
                .replace("a-height.tif", "rasters\\\\A-Height.TIF");
        Path file = Files.writeString(folder.resolve("my scene.txt"), untidy, UTF_16);

        SceneFile scene = SceneFile.open(file, true);

        assertThat(FileKind.of(file)).isEqualTo(FileKind.INSAR_SCENE);
        assertThat(scene.system().orElseThrow().code()).isEqualTo("EPSG:7415");
        assertThat(scene.load().get(0)).usingRecursiveComparison().isEqualTo(FIRST);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a-height.tif     | b-height.tif     | aspects[0].height has 30 × 24 pixels, but the intensity has 30 × 20
            b-coherence.tif  | a-coherence.tif  | aspects[1].coherence has 30 × 20 pixels
            a-intensity.tif  | gone.tif         | aspects[0].intensity names 'gone.tif', which is missing
            a-intensity.tif  | scene.json       | aspects[0].intensity names scene.json, which is no TIFF image
            a-intensity.tif  | a-height.tif     | aspects[0].intensity has values that are not above 0
            a-coherence.tif  | a-intensity.tif  | aspects[0].coherence runs from 1 to 600
            track_start      | start            | aspects[0].track_start is missing
            ,3000.0]         | ]                | aspects[0].track_start is not three coordinates
            ,3000.0]         | ,3]              | aspects[0].track_start has z = 3
            heading_deg      | heading          | aspects[0].heading_deg is missing
            95.0             | 950              | aspects[0].heading_deg is 950
            95.0             | "east"           | aspects[0].heading_deg is not a number
            left             | down             | aspects[0].look is 'down'
            4500.0           | 2900             | aspects[0].near_range_m is 2900, which does not reach the ground
            4500.0           | 3010             | aspects[0].near_range_m is 3010, which gives look angles of 4 to
            4500.0           | 45000            | aspects[0].near_range_m is 45000, which gives look angles of 86
            1.25             | 0                | aspects[0].range_spacing_m is 0
            1.5              | -1.5             | aspects[0].azimuth_spacing_m is -1.5
            "looks":4.0      | "looks":0        | aspects[0].looks is 0
            450000.0,3000.0],"heading_deg":95.0 | 550000,3000],"heading_deg":95 | aspects[1] makes the scene span more than 10 km
            "aspects"        | "passes"         | aspects is missing
            "aspects":[      | "aspects":[7,    | aspects[0] is not an object
            "look":          | "look"           | its JSON is broken at line 2
            """)
    void aFaultNamesItsField(String sound, String faulty, String message) {
        int at = text.indexOf(sound);

        assertThatThrownBy(() -> load(text.substring(0, at) + faulty + text.substring(at + sound.length())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("edited.json: " + message);
    }

    @Test
    void aConfinedSceneStaysInItsFolder() throws IOException {
        Path inner = Files.createDirectories(folder.resolve("inner")).resolve("scene.json");
        Files.writeString(inner, text.replaceAll("\"([ab]-)", "\"../$1"));

        assertThat(SceneFile.open(inner, false).load()).hasSize(2);
        assertThatThrownBy(() -> SceneFile.open(inner, true)).hasMessageContaining("outside the scene's folder");
    }

    @Test
    void anyTypingErrorIsReadOrExplained() {
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            StringBuilder mangled = new StringBuilder(text);
            mangled.setCharAt(random.nextInt(text.length()), "0-9e,:\"[]{} x".charAt(random.nextInt(13)));

            Throwable thrown = catchThrowable(() -> load(mangled.toString()));

            assertThat(thrown == null || thrown instanceof InputException)
                    .as("%s for %s", thrown, mangled)
                    .isTrue();
        }
    }
}
