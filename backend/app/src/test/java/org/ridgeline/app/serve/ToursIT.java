package org.ridgeline.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Tours, places, and the pictures of shared links. */
@ExtendWith(SharedServer.Resolver.class)
class ToursIT {
    private static final String SHEDS = "datasets/sheds/";
    private static final String VIEW = "{'camera': [13.38, 52.517, 200, 0, -25], 'time': '2026-06-21T09:00'}";
    private static final String TOUR =
            "{'published': %s, 'title': %s, 'stops': [{'title': {'en': 'One'}, 'view': %s}]}";
    private static final String PLACE = "{'published': %s, 'title': {'de': 'Schuppen'}, 'position': [13.38, 52.52, 75],"
            + " 'view': " + VIEW + ", 'pictures': [{'id': '%s', 'description': {'en': '%s'}}], 'link': '%s'}";

    private final Api planner;
    private final Api visitor;

    ToursIT(SharedServer server) {
        planner = server.as("planner");
        visitor = server.admin().visitor();
    }

    private static String meta(String page, String property) {
        Matcher tag = Pattern.compile("property=\"og:" + property + "\" content=\"([^\"]*)\"")
                .matcher(page);
        assertThat(tag.find()).as(page).isTrue();
        return tag.group(1).replace("&amp;", "&");
    }

    @Test
    void aTourIsADraftUntilPublishedAndThenLendsItsLinkATitleAndAPicture() throws IOException {
        String title = "{'en': 'Sheds \\'><script>', 'de': 'Schuppentour'}";
        String id = planner.call("POST", SHEDS + "tours", TOUR.formatted(false, title, VIEW))
                .json()
                .get("id")
                .asText();
        String link = "/embed?dataset=sheds&stop=9&tour=" + id;
        assertThat(planner.get(SHEDS + "tours").text()).contains(id);
        assertThat(visitor.get(SHEDS + "tours").text()).doesNotContain(id);
        assertThat(visitor.get(link + "&lang=de").text()).doesNotContain("Schuppentour");

        planner.call("PUT", SHEDS + "tours/" + id, TOUR.formatted(true, title, VIEW))
                .text();

        String stale = TOUR.formatted(false, title, VIEW).replaceFirst("\\{", "{'version': 1, ");
        assertThat(planner.call("PUT", SHEDS + "tours/" + id, stale).problem(409))
                .contains("changed this meanwhile");
        assertThat(visitor.get(SHEDS + "tours").text()).contains(id);
        assertThat(meta(visitor.get(link + "&lang=de").text(), "title")).isEqualTo("Schuppentour");
        String page = visitor.get(link).text();
        assertThat(meta(page, "title")).isEqualTo("Sheds &quot;&gt;&lt;script&gt;");
        assertThat(meta(page, "image")).contains("camera=13.38", "time=2026-06-21T09:00");
        BufferedImage picture = ImageIO.read(URI.create(meta(page, "image")).toURL());
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(1200, 630);

        planner.delete(SHEDS + "tours/" + id).text();
        assertThat(planner.get(SHEDS + "tours").text()).doesNotContain(id);
    }

    @Test
    void aPictureIsPublicOnlyWhileAPublishedPlaceShowsIt() {
        String picture = planner.send("POST", SHEDS + "places/pictures", BodyPublishers.ofString("RIFF....WEBP"), null)
                .json()
                .get("id")
                .asText();
        String address = SHEDS + "places/pictures/" + picture;
        String id = planner.call("POST", SHEDS + "places", PLACE.formatted(false, picture, "A shed", ""))
                .json()
                .get("id")
                .asText();
        visitor.get(address).problem(404);
        assertThat(visitor.get(SHEDS + "places").text()).doesNotContain(id);
        assertThat(planner.get(address).header("Cache-Control")).startsWith("private");

        planner.call("PUT", SHEDS + "places/" + id, PLACE.formatted(true, picture, "A shed", ""))
                .text();
        assertThat(visitor.get(address).text()).isEqualTo("RIFF....WEBP");
        assertThat(meta(visitor.get("/embed?dataset=sheds&place=" + id).text(), "image"))
                .endsWith(address);

        planner.call("PUT", SHEDS + "places/" + id, PLACE.formatted(true, picture, " ", ""))
                .problem(400);
        planner.call("PUT", SHEDS + "places/" + id, PLACE.formatted(true, picture, "A", "javascript:0"))
                .problem(400);
        planner.call("PUT", SHEDS + "places/" + id, PLACE.formatted(true, "other", "A", ""))
                .problem(404);
        planner.delete(SHEDS + "tours/" + id).problem(404);
        planner.delete(SHEDS + "places/" + id).text();
        visitor.get(address).problem(404);
    }

    @Test
    void aBadTourOrViewIsRefusedWithItsCause() {
        String title = "{'en': 'A'}";
        Map.of(
                        "{}",
                        "stops",
                        "{'title': {'en': 'A'}, 'stops': [null]}",
                        "stop",
                        TOUR.formatted(true, "{'en': ' '}", VIEW),
                        "title",
                        TOUR.formatted(true, "{'en': '" + "x".repeat(121) + "'}", VIEW),
                        "120",
                        TOUR.formatted(true, title, "null"),
                        "camera",
                        TOUR.formatted(true, title, "{'camera': [1, 91, 0, 0, null]}"),
                        "camera",
                        TOUR.formatted(true, title, VIEW.replace("06-21", "02-30")),
                        "time")
                .forEach((bad, cause) -> assertThat(
                                planner.call("POST", SHEDS + "tours", bad).problem(400))
                        .contains(cause));
        assertThat(visitor.get(SHEDS + "preview.jpg?camera=NaN,1,2,3,4").problem(400))
                .contains("camera");
        assertThat(visitor.get(SHEDS + "preview.jpg?camera=-100,1,2,3,4").problem(400))
                .contains("far from the city");
        assertThat(visitor.get(SHEDS + "outlines").problem(400)).contains("near");
        assertThat(meta(visitor.get("/embed?dataset=sheds&camera=nonsense").text(), "image"))
                .endsWith("preview.jpg");
        assertThat(visitor.get("/embed?dataset=absent").text()).doesNotContain("og:");
    }

    @Test
    void aPreviewShowsWhatTheCameraFacesAtItsTimeOfDay() throws IOException {
        JsonNode box = visitor.get("datasets/sheds").json().get("bounds");
        // On the ground, just west of the sheds' north-west corner.
        String stand = box.get("west").asDouble() + "," + (box.get("north").asDouble() - 0.0003) + ",0,";

        BufferedImage toward = preview(stand + "135,0&time=2026-06-21T17:00");
        BufferedImage away = preview(stand + "290,0&time=2026-06-21T17:00");
        BufferedImage night = preview(stand + "290,0&time=2026-12-21T23:00");

        assertThat(warmPixels(toward)).as("sunlit walls").isGreaterThan(100);
        assertThat(warmPixels(away)).isZero();
        Color sky = new Color(away.getRGB(300, 10));
        assertThat(sky.getBlue()).isGreaterThan(sky.getRed() + 40);
        assertThat(new Color(night.getRGB(300, 10)).getBlue()).isLessThan(sky.getBlue() - 60);
    }

    @Test
    void aWalkerLearnsTheWallsNearby() {
        JsonNode box = visitor.get("datasets/sheds").json().get("bounds");

        JsonNode outlines = visitor.get(SHEDS + "outlines?near=" + box.get("west") + "," + box.get("north"))
                .json();

        assertThat(outlines.size())
                .as("sheds 8 m apart, within 150 m of a corner")
                .isBetween(17 * 17, 20 * 20);
        assertThat(outlines.at("/0/0")).hasSize(5);
        assertThat(outlines.at("/0/0/0/1").asDouble())
                .isBetween(box.get("south").asDouble(), box.get("north").asDouble());
    }

    private BufferedImage preview(String camera) throws IOException {
        return ImageIO.read(URI.create("http://127.0.0.1:" + visitor.port() + "/api/v1/" + SHEDS
                        + "preview.jpg?size=small&walk=1&camera=" + camera)
                .toURL());
    }

    /** In a row just above the horizon. */
    private static long warmPixels(BufferedImage picture) {
        return IntStream.range(0, picture.getWidth())
                .mapToObj(x -> new Color(picture.getRGB(x, picture.getHeight() / 2 - 4)))
                .filter(colour -> colour.getRed() > colour.getBlue())
                .count();
    }
}
