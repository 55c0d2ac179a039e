package org.ridgeline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.Sheds;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.model.Snapshots;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.DiskFiles;

/** A photo of four sheds from the south, taken upright with a phone that stores it lying on its side. */
@ExtendWith(SharedServer.Resolver.class)
class StreetPhotoIT {
    private static final double X = 390_000;
    private static final double Y = 5_820_000;
    private static final Camera TRUTH = new Camera(
            Lens.pinhole(300, 400, 26 * 500 / Math.hypot(36, 24)), Pose.looking(X + 8, Y - 16, 31.6, 2, 5, 1));

    private final SharedServer server;
    private final Api admin;
    private final Api planner;
    private final String dataset;
    private final String photos;

    StreetPhotoIT(SharedServer server) throws IOException {
        this.server = server;
        admin = server.admin();
        planner = server.as("planner");
        dataset = "datasets/" + server.importSheds("Photographed");
        photos = dataset + "/street-photos";
    }

    private Api.Answer upload(String name, byte[] content) {
        return planner.send("POST", photos + "?name=" + Api.escape(name), BodyPublishers.ofByteArray(content), null);
    }

    private void edit(String operation) {
        String shed = dataset + "/editor/buildings/shed-1";
        String version = admin.get(shed).json().get("version").asText();
        admin.call("POST", shed + "/edits", "{'version': '" + version + "', 'operation': " + operation + "}")
                .text();
    }

    /** The places are x, y, z triples, from the sheds' south-west corner. */
    private static String points(double... places) {
        List<String> points = new ArrayList<>();
        double[] pixel = new double[2];
        for (int at = 0; at < places.length; at += 3) {
            TRUTH.project(X + places[at], Y + places[at + 1], places[at + 2], pixel);
            points.add("{'column': %s, 'row': %s, 'x': %s, 'y': %s, 'z': %s}"
                    .formatted(pixel[0], pixel[1], X + places[at], Y + places[at + 1], places[at + 2]));
        }
        return "{'points': " + points + "}";
    }

    @Test
    void aPhotoIsOrientedShowsAVariantOnlyOncePublishedAndTexturesTheSheds() {
        byte[] plain = Jpeg.of(Pixels.filled(400, 300, 0xc03020), 0.9f);
        assertThat(upload("notes.jpg", "no picture".getBytes(UTF_8)).problem(422))
                .startsWith("notes.jpg: it is not a JPEG");
        assertThat(upload("huge.jpg", new byte[1_100_000]).problem(413)).contains("limit");
        assertThat(upload("bare.jpg", plain).json().at("/shot/focalKnown").asBoolean())
                .isFalse();

        double[] gps = CoordinateSystem.parse(Sheds.CRS).toWgs84(X + 2, Y - 24);
        JsonNode added = upload("Rue de l’Église.JPG", Snapshots.annotated(plain, 6, gps[0], gps[1], 15, 26))
                .json();
        assertThat(added.get("name").asText()).isEqualTo("Rue de l’Église");
        assertThat(added.at("/shot/height").asInt()).isEqualTo(400);
        assertThat(added.at("/shot/start/y").asDouble()).isCloseTo(Y - 24, within(0.2));
        assertThat(added.at("/shot/start/heading").asDouble())
                .as("from the grid's north")
                .isCloseTo(16.3, within(0.1));
        String photo = photos + "/" + added.get("id").asText();
        assertThat(planner.call("PATCH", photo, points(2, 2, 33, 6, 2, 33, 10, 2, 33, 14, 2, 33))
                        .problem(422))
                .contains("one line");
        String sound = points(2, 2, 33, 6, 10, 30, 10, 2, 30, 14, 2, 33);
        JsonNode found = planner.call("PATCH", photo, sound).json();
        assertThat(found.at("/orientation/stance/y").asDouble()).isCloseTo(Y - 16, within(0.02));
        assertThat(found.at("/orientation/quality").asText()).isEqualTo("sound");
        planner.call("PATCH", photo, "{'version': 1, 'name': 'Late'}").problem(409);

        JsonNode project =
                planner.call("POST", dataset + "/projects", "{'name': 'Tower'}").json();
        String projectId = project.get("id").asText();
        String variant = project.at("/variants/0/id").asText();
        planner.call(
                        "PATCH",
                        dataset + "/projects/" + projectId + "/variants/" + variant,
                        "{'design': {'buildings': [{'name': 'T', 'height': 12, 'footprint': [[390003, 5820020], [390012, 5820020], [390012, 5820026], [390003, 5820026]]}]}}")
                .text();
        planner.call("PATCH", photo, "{'project': '" + projectId + "', 'published': true}")
                .text();
        String analysis = planner.call(
                        "POST",
                        dataset + "/analyses",
                        "{'kind': 'sight-line', 'project': '%s', 'variant': '%s', 'parameters': {'from': [390008, 5820001], 'to': [390008, 5820015]}}"
                                .formatted(projectId, variant))
                .json()
                .get("id")
                .asText();
        assertThat(planner.get(dataset + "/analyses/" + analysis + "/export")
                        .text()
                        .split("/DCTDecode", -1))
                .as("around two photos and the picture of the variant")
                .hasSize(4);

        String consultation = "consultations/"
                + planner.call(
                                "POST",
                                "consultations",
                                "{'dataset': '%s', 'project': '%s'}"
                                        .formatted(dataset.substring("datasets/".length()), projectId))
                        .json()
                        .get("id")
                        .asText();
        String montage = consultation + "/photos/" + added.get("id").asText() + "/variants/%s/montage.jpg";
        Api visitor = admin.visitor();
        admin.call("PATCH", dataset, "{'published': true}").text();
        planner.get(montage.formatted(variant)).text();
        visitor.get(montage.formatted(variant)).problem(404);
        visitor.get(consultation + "/photos").problem(404);
        planner.call("PATCH", consultation, "{'published': true}").text();
        assertThat(visitor.get(consultation + "/photos").json().findValuesAsText("name"))
                .as("not the file's name")
                .containsExactly("Photo 1");
        planner.call("PATCH", photo, "{'caption': 'From the church'}").text();
        assertThat(visitor.get(consultation + "/photos").json().findValuesAsText("name"))
                .containsExactly("From the church");
        String today = visitor.get(montage.formatted("today")).text();
        assertThat(List.of(
                        today,
                        visitor.get(montage.formatted(variant)).text(),
                        planner.get(photo + "/picture.jpg").text()))
                .allMatch(jpeg -> jpeg.contains("JFIF") && !jpeg.contains("Exif") && !jpeg.contains(Snapshots.MAKE))
                .element(1)
                .isNotEqualTo(today);
        planner.call("PATCH", photo, sound.replace("33.0}", "36.0}").replaceFirst("36.0}", "30.5}"))
                .text();
        assertThat(visitor.get(consultation + "/photos").json())
                .as("with a wrong point")
                .isEmpty();
        planner.call("PATCH", photo, sound).text();
        planner.call("PATCH", photo, "{'published': false}").text();
        visitor.get(montage.formatted("today")).problem(404);

        int textured = admin.call("POST", photo + "/textures", "")
                .json()
                .get("buildings")
                .asInt();
        assertThat(textured).isBetween(2, 4);
        assertThat(admin.get(dataset + "/export?format=cityjson").text()).contains("textures");
        String firstTextured = dataset + "@" + admin.get(dataset).json().get("revision");
        String tile = admin.someTile(firstTextured.substring("datasets/".length()));
        assertThat(visitor.get(tile).text()).contains("image/");
        Path images =
                server.data().dataset(dataset.substring("datasets/".length())).resolve("images");
        List<Path> red = DiskFiles.list(images);
        assertThat(red).isNotEmpty();
        assertThat(planner.delete(photo).problem(409)).contains("administrator");

        String blue = photos + "/"
                + upload(
                                "blue.jpg",
                                Snapshots.annotated(
                                        Jpeg.of(Pixels.filled(400, 300, 0x2030c0), 0.9f), 6, gps[0], gps[1], 15, 26))
                        .json()
                        .get("id")
                        .asText();
        planner.call("PATCH", blue, sound).text();
        admin.call("POST", blue + "/textures", "").text();
        assertThat(admin.delete(photo + "/textures").json().get("buildings").asInt())
                .isGreaterThanOrEqualTo(textured);
        assertThat(admin.get(dataset + "/export?format=cityjson").text())
                .as("with the later photo")
                .contains("textures");
        assertThat(DiskFiles.list(images)).isNotEmpty().doesNotContainAnyElementsOf(red);
        assertThat(visitor.get(tile).text()).as("in an earlier revision").doesNotContain("image/");
        edit("'form', 'form': 'gable', 'cells': [0]");
        admin.delete(blue).text();
        edit("'undo'");
        assertThat(admin.get(dataset + "/export?format=cityjson").text()).doesNotContain("textures");
        assertThat(DiskFiles.list(images)).isEmpty();
        assertThat(admin.delete(dataset).problem(409)).contains("published consultation");
        JsonNode deletion = admin.get(dataset + "/deletion").json();
        assertThat(deletion.get("publishedConsultations").asInt()).isEqualTo(1);
        assertThat(List.of("buildings", "consultations", "projects", "results", "photos", "tours"))
                .map(kind -> deletion.at("/counts/" + kind).asInt(-1))
                .containsExactly(4, 1, 1, 1, 2, 0);
        planner.call("PATCH", consultation, "{'published': false}").text();
        admin.delete(dataset).text();
    }
}
