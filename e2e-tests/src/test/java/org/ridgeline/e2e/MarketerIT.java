package org.ridgeline.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.ridgeline.e2e.Picture.TERRACOTTA;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ReducedMotion;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The marketing viewer on the demo town, from the city's logo to a frame on another site. */
class MarketerIT {
    private static final String PASSWORD = "a long password";
    private static final FilePayload DRAWING = new FilePayload(
            "arms.svg",
            "image/svg+xml",
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 3'><path d='M1 0h2v2L2 3 1 2z' fill='gold'/></svg>"
                    .getBytes(StandardCharsets.UTF_8));
    private static final String NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null";

    /** The page stays sharp, and saved pictures keep their size, but the city on the screen has few pixels and few tiles. */
    private static final String COARSE_CITY = """
            window.devicePixelRatio = 0.3;
            Object.defineProperty(navigator, "connection", { value: { saveData: true } });""";

    private static final String HOST = """
            <script>
              const heard = (wanted) => new Promise((resolve) =>
                addEventListener("message", ({ data }) => wanted(data) && resolve(data)));
              const ready = heard((data) => data.ridgeline === "ready");
              const ask = (message) => {
                frames[0].postMessage({ ...message, id: message.ridgeline }, "*");
                return heard((data) => data.id === message.ridgeline);
              };
            </script>""";

    private static Server server;
    private static Chromium chromium;
    private static String api;

    private Page page;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        PlaywrightAssertions.setDefaultAssertionTimeout(180_000);
        server = new Server(data).behindProxy();
        chromium = new Chromium();
        MarketerIT administrator = new MarketerIT();
        administrator.setUpTheSite();
        administrator.leave();
        api = "/api/v1/datasets/" + server.readyDataset().get("id").asText();
    }

    @AfterAll
    static void stop() {
        try (Server running = server;
                Chromium open = chromium) {
            // Both are closed, whichever of them started.
        }
    }

    @AfterEach
    void leave() {
        if (page != null) {
            page.context().close();
        }
    }

    private void setUpTheSite() {
        page = chromium.newPage(server, 390, 760);
        page.navigate("./admin#token=" + Server.TOKEN);
        button("Site").click();
        page.getByLabel("Choose a logo").setInputFiles(DRAWING);
        field("The city's name").fill("Musterstadt");
        field("Accent colour").fill("#f08aa0");
        field("Banner colour").fill("#7a1030");
        field("Imprint").fill("https://musterstadt.example/impressum");
        button("Save").click();
        page.getByText("Saved.").waitFor();
        button("Remove the logo").waitFor();
        look("site");
        button("Accounts").click();
        button("Add an account").click();
        field("Account name").fill("marketing");
        field("New password").fill(PASSWORD);
        look("account");
        button("Save").click();
        button("Edit marketing").waitFor();
        look("accounts");
    }

    @Test
    void theDemosPlacesStandOnTheirBuildings() throws Exception {
        JsonNode places = server.json(api + "/places");
        for (int i = 0; i < 6; i++) {
            String name = places.get(i).at("/title/en").asText();
            JsonNode building =
                    server.json(api + "/search?q=" + name.replace(" ", "%20")).get(0);
            assertThat(places.get(i).at("/position/0").asDouble())
                    .as(name)
                    .isCloseTo(building.get("longitude").asDouble(), within(4e-4));
            assertThat(places.get(i).at("/position/1").asDouble())
                    .as(name)
                    .isCloseTo(building.get("latitude").asDouble(), within(2e-4));
        }
    }

    @Test
    void theDemoOpensWithAConsultationThatNobodyHasAnsweredYet() throws Exception {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !server.json("/api/v1/consultations").isEmpty());
        JsonNode consultation = server.json("/api/v1/consultations").get(0);
        String path = "/api/v1/consultations/" + consultation.get("id").asText();
        assertThat(consultation.at("/content/variants")).hasSize(2);
        assertThat(server.json(path + "/comments").get("comments")).isEmpty();

        JsonNode address = server.json(api + "/addresses?q=21+Brigde+Str").at("/matches/0");
        JsonNode home = server.json(
                path + "/home?longitude=" + address.get("longitude") + "&latitude=" + address.get("latitude"));
        assertThat(home.get("address").asText()).contains("Bridge Street", "21");
        assertThat(home.findValues("seen")).hasSize(2).allMatch(percent -> percent.asInt() > 0);
    }

    @Test
    void aVariantIsComparedWithTodayAndFilmedThoughTheServerIsBusy() throws Exception {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !server.json("/api/v1/consultations").isEmpty());
        String consultation = server.json("/api/v1/consultations").at("/0/id").asText();
        open(560, 420);
        Set<String> refused = new HashSet<>();
        page.route(Pattern.compile("/tiles/.*\\.glb"), route -> {
            if (refused.add(route.request().url())) {
                route.fulfill(new Route.FulfillOptions().setStatus(503));
            } else {
                route.resume();
            }
        });
        JsonNode bounds = server.readyDataset().get("bounds");
        String tours = """
                [{"id": "short", "published": true, "title": {"en": "Short"}, "text": {}, "stops": [{"title": {"en": "Sky"},
                  "text": {}, "seconds": 1, "view": {"camera": [%s, %s, 900, 0, 40], "walking": false}}]}]""".formatted(bounds.get("west"), bounds.get("south"));
        page.route(Pattern.compile("/tours$"), route -> route.fulfill(new Route.FulfillOptions().setBody(tours)));
        page.navigate("./embed?consultation=" + consultation);
        Locator line = page.getByRole(AriaRole.SLIDER);
        line.press("End");
        double before = proposalInSight("today");
        line.press("Home");
        assertThat(proposalInSight("variant")).isGreaterThan(before + 0.005);
        assertThat(refused).isNotEmpty();
        assertThat(page.locator(".notice")).hasCount(0);

        button("Share").click();
        assertThat(field("Link")).hasValue(Pattern.compile("consultation=" + consultation + "&variant="));
        page.getByRole(AriaRole.RADIO, named("720p")).check();
        Path video =
                page.waitForDownload(() -> button("Save the video").click()).path();
        String boxes = Files.readString(video, StandardCharsets.ISO_8859_1);
        assertThat(boxes).containsSubsequence("ftyp", "moov", "stsz", "mdat");
        assertThat(ByteBuffer.wrap(Files.readAllBytes(video)).getInt(boxes.indexOf("stsz") + 12))
                .as("frames")
                .isEqualTo(30);
    }

    private double proposalInSight(String name) {
        look("compared-" + name);
        return new Picture(page.screenshot()).share(Picture.PICKED);
    }

    @ParameterizedTest
    @CsvSource({"desktop, 1060, 600", "phone, 360, 640"})
    void theMarketerMakesATourAndPutsItOnAWebsite(String device, int width, int height) throws Exception {
        open(width, height);
        page.navigate("./embed?edit=1");
        field("Account name").fill("Marketing");
        field("Password").fill(PASSWORD);
        look(device + "-sign-in");
        button("Sign in").click();
        page.locator(".city[aria-busy=false]").waitFor();
        assertThat(page.locator("h1")).hasText("Musterstadt");
        assertThat(page.getByText("Imprint")).hasAttribute("href", "https://musterstadt.example/impressum");

        String place = "Fountain <b>" + device;
        addPlace(place);
        look(device + "-editor");
        button("Save").click();
        String tour = "Walk on a " + device;
        addTour(tour);
        JsonNode stops = server.json(api + "/tours").findParents("stops").stream()
                .filter(one -> one.at("/title/en").asText().equals(tour))
                .findFirst()
                .orElseThrow()
                .get("stops");
        assertThat(stops.at("/1/view/walking").asBoolean()).isTrue();
        assertThat(stops.at("/1/view/time").asText()).endsWith("T19:00");
        assertThat(stops.at("/1/view/camera/2").asDouble())
                .as("eye level on the knoll")
                .isBetween(465.0, 480.0);

        button("Discover").click();
        page.locator(".exhibits").getByText(tour).click();
        assertThat(page.locator(".tour-bar h2")).hasText("In the street");
        button("Previous stop").click();
        look(device + "-tour");
        button("Share").click();
        assertThat(field("Link").inputValue()).startsWith(server.url("/embed?"));
        assertThat(page.locator("meta[property='og:image']").getAttribute("content"))
                .startsWith(server.url("/api/"));
        assertThat(page.context().cookies()).singleElement().matches(cookie -> cookie.path.equals("/city/3d/"));
        assertThat(field("Link")).hasValue(Pattern.compile("tour=\\w+&stop=1$"));
        look(device + "-share");
        String snippet = field("Code for your website").inputValue();
        if (device.equals("desktop")) {
            savePicture();
            visitInAFrame(snippet, page.locator(".tour-bar h2").textContent(), place);
        } else {
            visitInGerman(width, height, place);
        }
    }

    private void addPlace(String title) {
        button("New place").click();
        field("Title").fill(title);
        page.getByLabel("Add a picture").setInputFiles(DRAWING);
        field("What it shows").fill("A golden shield");
        field("Show it to the public").check();
    }

    private void addTour(String title) {
        button("New tour").click();
        field("Title").fill(title);
        field("Heading").fill("From above");
        field("Stay (seconds)").fill("1");
        button("Close").click();
        button("Daylight").click();
        field("Time of day").fill(Integer.toString(19 * 60));
        button("Walk").click();
        button("Walk ahead").click();
        button("Edit").click();
        button("Add this view as a stop").click();
        field("Heading").nth(1).fill("In the street");
        field("Show it to the public").check();
        button("Save").click();
        page.locator(".exhibits").getByText(title).waitFor();
    }

    private void savePicture() throws IOException {
        page.getByRole(AriaRole.RADIO, named("Full HD")).check();
        Path file = Checkout.path("e2e-tests/target/screenshots/embed-saved.png");
        page.waitForDownload(() -> button("Save the picture").click()).saveAs(file);
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(image.getWidth()).isEqualTo(1920);
        Picture picture = new Picture(Files.readAllBytes(file));
        assertThat(picture.share(TERRACOTTA)).as("roofs").isBetween(0.02, 0.5);
        assertThat(picture.share(colour -> colour.getBlue() > colour.getRed() + 20))
                .as("sky")
                .isGreaterThan(0.02);
    }

    /** Both visitors lack WebGL, which tests the pictures that stand in, and spares two slow starts. */
    private void visitInAFrame(String snippet, String stop, String place) {
        open(480, 640);
        page.addInitScript(NO_WEBGL);
        page.setContent(HOST + snippet);
        FrameLocator frame = page.frameLocator("iframe");
        assertThat(frame.locator(".tour-bar h2")).hasText(stop);
        Object state = page.evaluate("""
                async (title) => {
                  const { places } = await ready;
                  await ask({ ridgeline: "showPlace", place: places.find((place) => place.title === title).id });
                  await ask({ ridgeline: "setTime", time: "2026-03-21T10:30" });
                  return heard((data) => data.ridgeline === "state" && data.place && data.time === "2026-03-21T10:30");
                }""", place);
        assertThat(((Map<?, ?>) state).get("tour")).isNull();
        assertThat(frame.locator(".panel h2")).hasText(place);
        assertThat(frame.getByAltText("A golden shield")).hasJSProperty("naturalWidth", 1600);
    }

    private void visitInGerman(int width, int height, String place) {
        open(width, height);
        page.addInitScript(NO_WEBGL);
        page.navigate("./embed?lang=de");
        button("Rundgang starten").waitFor();
        assertThat(page.locator("html")).hasAttribute("lang", "de");
        assertThat(button("Bearbeiten")).hasCount(0);
        assertThat(page.locator(".still")).hasJSProperty("naturalWidth", 1200);
        look("phone-welcome");
        button("Entdecken").click();
        page.locator(".exhibits").getByText(place).click();
        page.getByAltText("A golden shield").waitFor();
        look("phone-place");
    }

    /** As a newcomer. Flights would take most of the time where the processor draws. */
    private void open(int width, int height) {
        leave();
        page = chromium.newPage(server, width, height);
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        page.addInitScript(COARSE_CITY);
    }

    /** Checks the page, and leaves a picture of it in target/screenshots. */
    private void look(String name) {
        assertThat(page.locator(".city[aria-busy=true]")).hasCount(0);
        Axe.check(page);
        assertThat(page.evaluate("() => document.documentElement.scrollWidth <= innerWidth"))
                .as("fits")
                .isEqualTo(true);
        page.screenshot(new Page.ScreenshotOptions()
                .setPath(Checkout.path("e2e-tests/target/screenshots/embed-" + name + ".png")));
    }

    private Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, named(name));
    }

    private Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private static Page.GetByRoleOptions named(String name) {
        return new Page.GetByRoleOptions().setName(name).setExact(true);
    }
}
