package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.ridgeline.app.Sheds;
import org.ridgeline.formats.geotiff.GeoTiffWriter;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;

/** The plan itself: its drawing, its pictures, its studies and its poster. */
@ExtendWith(SharedServer.Resolver.class)
class ConsultationPlanIT {
    /** 60 by 40 m around the tower. */
    private static final String LAND = """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "%s"}}, "features": [
          {"type": "Feature", "properties": {"Name": "Housing", "fill": "#ff0000"}, "geometry": {"type": "LineString", "coordinates":
            [[389980, 5819955], [390040, 5819955], [390040, 5819995], [389980, 5819995], [389980, 5819955]]}}]}""".formatted(Sheds.CRS);

    private final Api admin;
    private final Api visitor;
    private final Forum forum;

    ConsultationPlanIT(SharedServer server) {
        admin = server.admin();
        visitor = admin.visitor();
        forum = Forum.begin(admin, "sheds");
        forum.publish(Forum.procedure(Forum.ALWAYS, false)).text();
    }

    private Api.Answer upload(String part, String content) {
        return admin.send(
                "PUT", forum.path() + "/plan/" + part + "?name=plan.geojson", BodyPublishers.ofString(content), null);
    }

    private BufferedImage picture(String below) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(visitor.bytes(forum.path() + below)));
    }

    /** The colour at shares of the picture's width and height. */
    private static Color at(BufferedImage image, double x, double y) {
        return new Color(image.getRGB((int) (x * image.getWidth()), (int) (y * image.getHeight())), true);
    }

    private static long blueIn(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .mapToObj(Color::new)
                .filter(colour -> colour.getBlue() > colour.getRed() + 90)
                .count();
    }

    @Test
    void theZoningLiesWhereItsFileSaysAndEndsAtTheBoundary() throws IOException {
        visitor.get(forum.path() + "/drawing.png").problem(404);
        Grid grid = new Grid(389_905, 5_820_000, 0.05, 1, 4200, 50);
        float[] greys = new float[grid.size()];
        IntStream.range(0, greys.length)
                .forEach(i -> greys[i] = grid.xOf(i) < 390_010 && grid.yOf(i) > 5_819_975 ? 250 : 50);
        ByteArrayOutputStream sheet = new ByteArrayOutputStream();
        GeoTiffWriter.write(grid, greys, CoordinateSystem.parse(Sheds.CRS), sheet);
        admin.send("PUT", forum.path() + "/plan/zoning", BodyPublishers.ofByteArray(sheet.toByteArray()), null)
                .text();
        upload("boundary", LAND).text();

        BufferedImage scanned = picture("/drawing.png");
        assertThat(at(scanned, 0.4, 0.4).getGreen()).as("the north-west").isCloseTo(250, within(2));
        assertThat(List.of(at(scanned, 0.6, 0.4), at(scanned, 0.4, 0.6)))
                .allMatch(colour -> Math.abs(colour.getGreen() - 50) < 3);
        assertThat(at(scanned, 0, 0).getAlpha()).isZero();

        upload("zoning", LAND).text();
        JsonNode plan = visitor.get(forum.path() + "/plan").json();
        assertThat(plan.get("zones")).hasToString("[{\"colour\":\"#ff0000\",\"name\":\"Housing\"}]");
        double[] middle = CoordinateSystem.parse(Sheds.CRS).toWgs84(390_010, 5_819_975);
        assertThat((plan.at("/extent/0").asDouble() + plan.at("/extent/2").asDouble()) / 2)
                .isCloseTo(middle[0], within(1e-7));
        assertThat(at(picture("/drawing.png"), 0.5, 0.5).getRed()).isEqualTo(255);

        assertThat(upload("boundary", LAND.replace("5819", "5919")).problem(422))
                .startsWith("plan.geojson: it does not lie in the city");
        assertThat(upload("boundary", "{\"type\": \"Point\", \"coordinates\": [13.38, 52.52]}")
                        .problem(422))
                .startsWith("plan.geojson");
        upload("garden", LAND).problem(404);
        assertThat(visitor.get(forum.path() + "/plan").json()).isEqualTo(plan);
    }

    @Test
    void eachVariantHasItsPicturesAndTheFenceItsPoster() throws IOException {
        assertThat(blueIn(picture("/pictures/" + forum.tower() + "/plan.jpg"))).isGreaterThan(3000);
        assertThat(blueIn(picture("/pictures/today/plan.jpg"))).isZero();
        assertThat(blueIn(picture("/pictures/" + forum.tower() + "/above.jpg"))).isGreaterThan(3000);
        visitor.get(forum.path() + "/pictures/other/plan.jpg").problem(404);
        visitor.get(forum.path() + "/pictures/today/below.jpg").problem(404);

        assertThat(Forum.textOf(forum.bytes("/poster?lang=de")))
                .contains(
                        "Ein Turm", "Stellungnahmen bis 1. Januar 2999", "/participate?c=", "Planning office", "1 / 1");
    }

    @Test
    void aStudyIsCopiedUnderPublicNamesAndOnlyForTheVariantThatThePublicSees() throws IOException {
        String variant = forum.project() + "/variants/" + forum.tower();
        admin.call(
                        "PATCH",
                        variant,
                        "{'name': 'Secret variant', 'design': " + Forum.TOWER.replace("Tower", "Secret client") + "}")
                .text();
        String analysis = admin.analyse(
                "sheds", """
            {'kind': 'shadow-study', 'project': '%s', 'variant': '%s', 'parameters': {'days': '03-21', 'times': '12:00', 'cell': 4, 'against': '%s'}}""".formatted(forum.project().replaceAll(".*/", ""), forum.tower(), forum.gap()));
        String order = "{'analysis': '" + analysis.replaceAll(".*/", "") + "'}";
        String study = "/studies/"
                + admin.call("POST", forum.path() + "/studies", order)
                        .json()
                        .get("id")
                        .asText();

        assertThat(admin.call("POST", forum.path() + "/studies", order).problem(409))
                .contains("already");
        assertThat(visitor.get(forum.path() + "/plan?lang=de").text())
                .contains("\"outdated\":false", "Schatten")
                .doesNotContain("Secret");
        assertThat(Forum.textOf(visitor.bytes(forum.path() + study + "/report")))
                .contains("A tower · Tower", "New building 1")
                .doesNotContain("Secret", "/plan?");
        assertThat(picture(study + "/maps/0").getWidth()).isEqualTo(1200);
        visitor.get(forum.path() + study + "/maps/99").problem(404);

        admin.call("PATCH", variant, "{'design': " + Forum.TOWER.replace("30", "60") + "}")
                .text();
        admin.call("PATCH", forum.path(), "{'refresh': true}").text();
        assertThat(visitor.get(forum.path() + "/plan").text()).contains("\"outdated\":true");
        admin.delete(forum.path() + study).text();
        visitor.get(forum.path() + study + "/report").problem(404);
        assertThat(admin.call("POST", forum.path() + "/studies", order).problem(409))
                .contains("does not see");
    }

    @Test
    void aCrowdWaitsForTilesAndAnswersAndNoneIsRefused() {
        ExecutorService crowd = Executors.newCachedThreadPool();
        String tile = admin.someTile("sheds").replace("lod=2", "lod=1");
        List<CompletableFuture<Integer>> asked = IntStream.range(0, 400)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> admin.get(
                                        i % 2 == 0
                                                ? tile + "&visitor=" + i
                                                : forum.path() + "/home?building=shed-" + (i % 20))
                                .status(),
                        crowd))
                .toList();
        assertThat(asked.stream().map(CompletableFuture::join)).containsOnly(200);
        crowd.shutdown();
    }
}
