package org.ridgeline.formats.photos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Distortion;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.geometry.Vectors;

class OrientationTest {
    @TempDir
    Path folder;

    private static double[] pixel(Camera camera, double[] point) {
        double[] pixel = new double[2];
        assertThat(camera.project(point[0], point[1], point[2], pixel)).isTrue();
        return pixel;
    }

    private Orientation json(String text) throws IOException {
        return PhotosJson.read(Files.writeString(folder.resolve("photos.json"), text.replace('\'', '"')));
    }

    private Orientation colmap(String cameras, String images) throws IOException {
        return ColmapText.read(
                Files.writeString(folder.resolve("cameras.txt"), cameras),
                Files.writeString(folder.resolve("images.txt"), images, StandardCharsets.UTF_16));
    }

    @Property(tries = 30, seed = "11")
    void bothFormatsKeepACamera(@ForAll long seed, @ForAll boolean fisheye) throws IOException {
        Random random = new Random(seed);
        Lens lens = new Lens(
                4000,
                3000,
                3500,
                3510,
                2010,
                1480,
                fisheye
                        ? new Distortion(0.02, 0.01, 0.002, 0.001, 0, 0, 0, 0, true)
                        : new Distortion(-0.1, 0.02, 0.01, 0.003, 0.002, 0.001, 0.004, -0.005, false));
        Camera camera = new Camera(
                lens,
                Pose.looking(
                        513_000,
                        5_402_000,
                        700,
                        random.nextDouble(360),
                        random.nextDouble(-90, 90),
                        random.nextDouble(-180, 180)));
        Orientation written =
                new Orientation("EPSG:25832", List.of(new Orientation.Shot("north side/ä 1.jpg", camera)));
        double[] point = Vectors.plus(new double[] {513_000, 5_402_000, 700}, 300, camera.direction(3600, 400));
        folder = Files.createTempDirectory("ridgeline-");
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            PhotosJson.write(written, out);
            for (Orientation read : List.of(
                    json(out.toString(StandardCharsets.UTF_8)),
                    colmap(ColmapText.cameras(written), ColmapText.images(written)))) {
                assertThat(read.shots().get(0).file()).isEqualTo("north side/ä 1.jpg");
                assertThat(pixel(read.shots().get(0).camera(), point))
                        .containsExactly(new double[] {3600, 400}, within(1e-3));
            }
        } finally {
            Stream.of("photos.json", "cameras.txt", "images.txt", "")
                    .forEach(name -> folder.resolve(name).toFile().delete());
        }
    }

    @Test
    void readsEachWayToStateOneCamera() throws IOException {
        List<Orientation.Shot> shots = new ArrayList<>(
                json("\ufeff{'cameras': {'a': {'width': 200, 'height': 100, 'focalLength': 50, 'pixelSize': 0.5}}, 'photos': ["
                                + "{'file': 'a', 'position': [1, 2, 3], 'omegaPhiKappa': [90, 0, 0]}, {'file': 'b', 'position': [1, 2, 3], 'rotation': [[1, 0, 0], [0, 0, -1], [0, 1, 0]]},]}")
                        .shots());
        shots.addAll(colmap(
                        "# cameras\r\n7 SIMPLE_RADIAL 200 100 100 100 50 0\r\n",
                        "# images\r\n1 0.70710678 0.70710678 0 0 -1 3 -2 7 c\r\n" + "2362.39 248.498 -1 ".repeat(500)
                                + "\r\n2 0.70710678 0.70710678 0 0 -1 3 -2 7 d\r\n1 2 -1 3 4 5\r\n3 0.70710678 0.70710678 0 0 -1 3 -2 7 e")
                .shots());

        assertThat(shots).extracting(Orientation.Shot::file).containsExactly("a", "b", "c", "d", "e");
        assertThat(shots)
                .allSatisfy(shot -> assertThat(pixel(shot.camera(), new double[] {2, 12, 5}))
                        .containsExactly(new double[] {110, 30}, within(1e-4)));
    }

    @Test
    void namesWhatIsWrong() {
        String cameras =
                "{'cameras': {'a': {'width': 2000, 'height': 1000, 'focalLength': %s}}, 'photos': [{'file': 'x.jpg', %s}]}";

        assertThatThrownBy(() -> json("{\n'cameras': ")).hasMessageContaining("cut off in line 2");
        assertThatThrownBy(() -> json(cameras.formatted(50, "'position': [1, 2, 3]")))
                .hasMessageContaining("too short to be in pixels");
        assertThatThrownBy(() -> json(cameras.formatted(900, "'position': [1, 2]")))
                .hasMessageContaining("x.jpg needs 'position' as 3 numbers");
        assertThatThrownBy(() ->
                        json(cameras.formatted(900, "'position': [1, 2, 3], 'rotation': [1, 0, 0, 0, 1, 0, 0, 0, -1]")))
                .hasMessageContaining("no rotation matrix");
        assertThatThrownBy(() -> colmap("1 FOV 200 100 1 1 1 1 1", ""))
                .hasMessageContainingAll("cameras.txt: line 1", "FOV", "image_undistorter");
        assertThatThrownBy(() -> colmap("1 PINHOLE 200 100 90 90 100 50", "\n1 1 0 0 0 0 0 0 2 a.jpg"))
                .hasMessageContaining("images.txt: line 2 names the camera 2");
    }
}
