package org.ridgeline.e2e;

import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.COMBOBOX;
import static com.microsoft.playwright.options.AriaRole.HEADING;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static com.microsoft.playwright.options.AriaRole.OPTION;
import static com.microsoft.playwright.options.AriaRole.RADIO;
import static com.microsoft.playwright.options.AriaRole.SLIDER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.ReducedMotion;
import java.awt.Point;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The citizen's and the moderator's journeys through /participate. */
class PortalIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)> <b>too dark</b>";

    private static Village village;
    private static Chromium chromium;

    private Page page;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, InterruptedException {
        village = Village.serve(folder);
        chromium = new Chromium();
    }

    @AfterAll
    static void stop() {
        village.close();
        chromium.close();
    }

    @Test
    void aCitizenAtADesktopComparesAsksAndPinsAComment() throws IOException, InterruptedException {
        String id = village.consult("after");
        open(960, 560, "./participate?c=" + id);
        assertThat(picture().share(Picture.SELECTED)).as("the hall").isGreaterThan(0.005);
        Axe.check(page);

        assertThat(light()).isEqualTo("Spring, 12:00");
        role(BUTTON, "Compare").click();
        role(SLIDER, "Line between “Today” and “Hall”").press("End");
        assertThat(picture().share(Picture.SELECTED))
                .as("today covers the hall")
                .isLessThan(0.001);
        role(SLIDER, "Line between “Today” and “Hall”").press("Home");
        role(RADIO, "At eye level").check();
        assertThat(picture().share(Picture.SELECTED))
                .as("the hall from the street")
                .isGreaterThan(0.03);

        role(BUTTON, "Comments").click();
        role(BUTTON, "Write a comment").click();
        page.getByLabel("Your comment").fill(MARKUP);
        page.getByLabel("Topic").selectOption("sun");
        role(BUTTON, "Pin it in the 3D view").click();
        page.locator(".city:focus").press("Enter");
        see("Pinned to a place in the 3D view");
        Axe.check(page);
        role(BUTTON, "Send the comment").click();
        assertThat(page.locator(".comment .comment-text").innerText()).isEqualTo(MARKUP);
        assertThat(page.locator(".comment :is(img, b)").count()).isZero();
        JsonNode pin = comments(id).at("/0/pin");
        assertThat(pin.get("eyeLevel").asBoolean()).isTrue();
        assertThat(pin.get("elevation").asDouble()).as("on the hall's wall").isBetween(401.0, 409.5);

        role(BUTTON, "My home").click();
        page.getByLabel("Your address").fill("Mülenstr. 3");
        role(OPTION, "Mühlenstraße 3, Ulm").click();
        see("The window loses");
        see("This is the side and floor that lose most sun.");
        assertThat(light()).startsWith("Greatest loss: 21 December, 12:");
        page.getByLabel("Your floor").selectOption("2");
        page.locator(".findings li:first-child:has-text('keeps its')").waitFor();
        page.locator(".window-picture img").nth(1).waitFor();
        Axe.check(page);
        page.context().close();
    }

    @Test
    void aCitizenOnAPhoneTapsAHouseAndVotesInGerman() throws IOException, InterruptedException {
        String id = village.consult("before");
        open(390, 760, "./participate?lang=de&c=" + id);
        role(HEADING, "Ein Dorfhaus").waitFor();
        role(LINK, "Impressum").waitFor();
        role(BUTTON, "Mein Zuhause").click();
        page.getByLabel("Ihre Adresse").fill("muehlenstrasse 4");
        page.keyboard().press("Enter");
        see("Das Fenster verliert");
        checkPage();

        Point house = picture().find(c -> c.getRed() > c.getBlue() + 90 && c.getGreen() > c.getBlue() + 60);
        page.getByLabel("Ihr Stockwerk").selectOption("1");
        page.waitForResponse(
                response -> response.url().endsWith("&building=house-4"),
                () -> page.locator(".city").click(new Locator.ClickOptions().setPosition(house.x, house.y)));

        role(BUTTON, "Kommentare").click();
        role(BUTTON, "Kommentar schreiben").click();
        page.getByLabel("Ihr Kommentar").fill("Bitte niedriger.");
        page.getByLabel("Thema").selectOption("sun");
        page.goBack();
        see("Das Fenster");
        page.goForward();
        role(BUTTON, "Kommentar senden").click();
        see("Wartet auf Freigabe");
        assertThat(comments(id)).isEmpty();
        checkPage();

        role(BUTTON, "Abstimmung").click();
        page.locator(".ballot:has-text('Turm')").click();
        role(BUTTON, "Stimme abgeben").click();
        see("Stimmen insgesamt: 1");
        checkPage();
        page.context().close();
    }

    @Test
    void aCitizenDoesEverythingByKeyboardWhileCesiumNeverArrives() throws IOException, InterruptedException {
        String id = village.consult("after");
        page = chromium.newPage(village.server(), 1280, 800);
        List<String> held = new ArrayList<>();
        page.route("**/assets/City-*.js", route -> held.add(route.request().url()));
        page.navigate("./participate?c=" + id);
        see("Room for all.");
        page.waitForCondition(() -> !held.isEmpty());
        assertThat(page.locator(".cesium-widget").count()).isZero();
        press("Without 3D", "Enter");
        assertThat(page.context().storageState())
                .as("a reader leaves no trace")
                .isEqualTo("{\"cookies\":[],\"origins\":[]}");

        press("My home", "Enter");
        type("Your address", "Mühlenstr 3");
        page.keyboard().press("Enter");
        see("You would see most of the new building, which is 15 m away.");
        press("Side of the house", "Home");
        see("You would not see the new building");

        press("Comments", "Enter");
        press("Write a comment", "Enter");
        type("Your comment", "A bench, please.");
        press("Topic", "ArrowDown");
        type("Place (optional)", "Mühlenstr 2");
        page.keyboard().press("Enter");
        see("Pinned to Mühlenstraße 2, Ulm");
        press("Send the comment", "Enter");
        see("Your comment is published.");
        role(BUTTON, "Reply").waitFor();
        press("Reply", "Enter");
        type("Your reply", "Or two.");
        press("Send the reply", "Enter");
        page.locator(".comment .comment:focus").waitFor();
        Axe.check(page);
        press("Delete", "Enter");
        press("Delete for good", "Enter");
        see("Your comment is deleted.");
        assertThat(comments(id).findValuesAsText("text")).containsExactly("A bench, please.");

        press("Vote", "Enter");
        press("Hall", "Space");
        press("Cast my vote", "Enter");
        see("Your vote for “Hall” is counted.");
        page.context().close();
    }

    @ParameterizedTest
    @CsvSource({"1280, 800", "390, 760"})
    void staffPublishAndModerate(int width, int height) throws IOException, InterruptedException {
        open(width, height, "./participate?desk");
        page.getByLabel("Account name").fill("mod");
        page.getByLabel("Password").fill(Village.PASSWORD);
        role(BUTTON, "Sign in").click();
        role(HEADING, "New consultation").waitFor();
        checkPage();
        role(BUTTON, "Begin a draft").click();
        page.getByLabel("Title").fill("Village hall");
        page.getByLabel("Public name").last().fill("High");
        page.getByLabel("People can comment").check();
        page.getByLabel("Who can vote").selectOption("code");
        String id = page.url().replaceAll(".*desk=(\\w+).*", "$1");
        assertThat(village.server().get("/api/v1/consultations/" + id).statusCode())
                .isEqualTo(404);
        checkPage();
        role(BUTTON, "Publish").dblclick();
        role(BUTTON, "Make it a draft").waitFor();

        role(BUTTON, "Files").click();
        page.getByLabel("Add a document")
                .setInputFiles(new FilePayload("v7.pdf", "application/pdf", "%PDF".getBytes(StandardCharsets.UTF_8)));
        page.getByLabel("Name that the public sees").fill("Plan");
        role(BUTTON, "Add the document").click();
        role(BUTTON, "Make a list").click();
        String code = saved("CSV").lines().toList().get(1);
        checkPage();

        Page staff = page;
        open(width, height, "./participate?view=text&c=" + id);
        role(LINK, "Plan.pdf").waitFor();
        role(BUTTON, "Comments").click();
        for (String text : List.of(MARKUP, "Spam")) {
            role(BUTTON, "Write a comment").click();
            page.getByLabel("Your comment").fill(text);
            page.getByLabel("Topic").selectOption("sun");
            role(BUTTON, "Send the comment").click();
        }
        role(BUTTON, "Vote").click();
        role(RADIO, "High").check();
        page.getByLabel("Your voting code").fill(code);
        role(BUTTON, "Cast my vote").click();
        see("is counted");
        Page citizen = page;

        page = staff;
        role(BUTTON, "Comments").click();
        role(RADIO, "To read (2)").waitFor();
        assertThat(page.locator(".comment-text").first().innerText()).isEqualTo(MARKUP);
        role(BUTTON, "Answer officially").click();
        page.getByLabel("The planners' answer").fill("It will be lower.");
        checkPage();
        role(BUTTON, "Save the answer").click();
        see("The answer is saved.");
        page.locator(".official").waitFor();
        role(BUTTON, "Publish").dblclick(new Locator.DblclickOptions().setDelay(150));
        role(RADIO, "To read (1)").waitFor();
        role(BUTTON, "Reject").click();
        page.getByLabel("Reason").fill("Off topic");
        role(BUTTON, "Reject the comment").click();
        see("There is nothing in this tray.");
        role(BUTTON, "Results").click();
        see("Votes in all: 1");
        assertThat(saved("Comments as CSV")).contains("too dark", "Off topic");
        checkPage();
        assertThat(comments(id).findValuesAsText("answer")).containsExactly("It will be lower.");
        staff.context().close();

        page = citizen;
        page.navigate("./participate?view=text&tab=comments&c=" + id);
        see("The moderator's reason: Off topic");
        checkPage();
        village.consult("after");
        page.navigate("./participate");
        role(LINK, "Village hall").waitFor();
        checkPage();
        page.context().close();
    }

    /** From the statement to its outcome, by keyboard alone, on a phone whose text is twice as large. */
    @ParameterizedTest
    @ValueSource(strings = {"en", "de", "nl"})
    void aStatementIsSentWeighedAndLookedUpInLargeText(String language) throws IOException, InterruptedException {
        Properties words = new Properties();
        for (String file : List.of("procedure", "participate", "common")) {
            words.load(new StringReader(
                    Files.readString(Checkout.path("messages/" + language + "/" + file + ".properties"))));
        }
        UnaryOperator<String> word = key -> words.getProperty(key.contains(".") ? key : "procedure." + key);
        String id = village.consult("after");
        openInLargeText("./participate?view=text&c=" + id + "&lang=" + language);
        page.locator(".site-picture").first().waitFor();
        checkPage();
        press(word.apply("participate.myHome"), "Enter");
        type(word.apply("participate.yourAddress"), "Mühlenstr 3");
        page.keyboard().press("Enter");
        see(word.apply("participate.groundAround"));
        checkPage();
        for (String tab : List.of("common.comments", "participate.vote")) {
            press(word.apply(tab), "Enter");
            checkPage();
        }

        press(word.apply("statement"), "Enter");
        type(word.apply("name"), "Anna Größe");
        type(word.apply("address"), "Mühlenstraße 3, Ulm");
        type(word.apply("textOfStatement"), MARKUP);
        page.waitForFileChooser(() -> press(word.apply("attachFile"), "Space")).setFiles(Village.zoning());
        see("plan.geojson");
        press(word.apply("privacyNotice"), "Enter");
        checkPage();
        press(word.apply("sendStatement"), "Enter");
        String code = page.locator(".receipt-code").innerText();
        assertThat(page.waitForDownload(() -> press(word.apply("saveReceipt"), "Enter"))
                        .suggestedFilename())
                .isEqualTo("receipt-1.pdf");
        checkPage();
        press(word.apply("haveReceipt"), "Enter");
        assertThat(page.evaluate("JSON.stringify([localStorage, sessionStorage])")
                        .toString())
                .doesNotContain("Anna", code);

        page.navigate("./participate?desk=" + id + "&tab=statements&lang=" + language + "#token=" + Server.TOKEN);
        assertThat(page.locator(".statement-text").innerText()).isEqualTo(MARKUP);
        press(word.apply("takePoint"), "Enter");
        type(word.apply("groupTitle"), "Light");
        checkPage();
        press(word.apply("savePoint"), "Enter");
        page.locator(".desk-point").waitFor();
        press(word.apply("weighing"), "Enter");
        role(COMBOBOX, word.apply("decision")).waitFor();
        type(word.apply("answer"), "One floor less.");
        press(word.apply("decision"), "ArrowDown");
        press(word.apply("common.save"), "Enter");
        page.locator(".badge:text-is('" + word.apply("followed") + "')").waitFor();
        checkPage();
        press(word.apply("participate.content"), "Enter");
        press(word.apply("releaseOutcome"), "Space");
        page.waitForResponse(
                response -> response.request().method().equals("PATCH"),
                () -> press(word.apply("common.save"), "Enter"));
        checkPage();
        press(word.apply("log"), "Enter");
        see(word.apply("logReleased"));
        checkPage();
        Page staff = page;

        openInLargeText("./participate?view=text&tab=statement&c=" + id + "&lang=" + language + "#receipt=" + code);
        see("One floor less.");
        assertThat(page.url()).doesNotContain(code);
        checkPage();
        page.context().close();

        page = staff;
        press(word.apply("personalData"), "Enter");
        type(word.apply("nameOrAddress"), "größe");
        page.keyboard().press("Enter");
        see("Anna Größe, Mühlenstraße 3");
        page.keyboard().press("Tab");
        page.keyboard().press("Tab");
        page.keyboard().press("Space");
        press(word.apply("eraseChosen"), "Enter");
        checkPage();
        page.waitForResponse(
                response -> response.status() == 204, () -> press(word.apply("common.deleteGood"), "Enter"));
        page.context().close();
    }

    @Test
    void theZoningLiesOnTheGroundOfATouchTableThatForgetsEachVisitor() throws IOException, InterruptedException {
        String id = village.consult("after");
        open(960, 560, "./participate?tab=files&desk=" + id + "#token=" + Server.TOKEN);
        page.getByLabel("Choose the drawing’s file").setInputFiles(Village.zoning());
        see("On the map");
        String table = role(LINK, "Page for a touch table").getAttribute("href");
        page.context().close();

        open(960, 700, "./" + table);
        role(BUTTON, "Zoning drawing").waitFor();
        page.waitForCondition(() ->
                picture().share(c -> c.getGreen() > c.getRed() + 70 && c.getGreen() > c.getBlue() + 70) > 0.02);
        Axe.check(page);
        role(BUTTON, "Without 3D").click();
        see("Village green");
        page.waitForFunction("document.fullscreenElement !== null");

        page.clock().install();
        role(BUTTON, "Vote").click();

        page.locator(".ballot:has-text('Tower')").click();
        role(BUTTON, "Cast my vote").click();
        see("is counted");
        role(BUTTON, "Comments").click();
        role(BUTTON, "Write a comment").click();
        page.getByLabel("Your comment").fill("Private thoughts");
        page.clock().fastForward("01:31");
        role(BUTTON, "Go on").click();
        page.clock().fastForward("01:31");
        role(HEADING, "Are you still there?").waitFor();
        Axe.check(page);
        assertThat(page.getByLabel("Your comment").inputValue()).isEqualTo("Private thoughts");
        page.clock().fastForward("00:30");
        role(BUTTON, "Without 3D").waitFor();
        assertThat(page.url()).endsWith(table);
        assertThat(page.evaluate("localStorage.length + sessionStorage.length")).isEqualTo(0);
        page.context().close();
    }

    /** As the browser's own setting does, which leaves the window's width as it is. */
    private void openInLargeText(String address) {
        page = chromium.newPage(village.server(), 360, 740);
        page.addInitScript(
                "addEventListener('DOMContentLoaded', () => (document.documentElement.style.fontSize = '200%'))");
        page.navigate(address);
    }

    private String light() {
        return page.getByLabel("Sun and shadows").locator("option:checked").innerText();
    }

    private void open(int width, int height, String address) {
        page = chromium.newPage(village.server(), width, height);
        page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
        page.navigate(address);
    }

    private Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first();
    }

    private void see(String text) {
        page.getByText(text).first().waitFor();
    }

    private void checkPage() {
        Axe.check(page);
        assertThat((List<?>) page.evaluate("""
    document.documentElement.scrollWidth <= innerWidth ? [] : [...document.querySelectorAll("body *")]
      .filter((e) => e.getBoundingClientRect().right > innerWidth || e.scrollWidth > innerWidth).map((e) => e.outerHTML.slice(0, 90)).concat("page")"""))
                .as("what is wider than the window at " + page.url())
                .isEmpty();
    }

    private String saved(String button) throws IOException {
        return Files.readString(
                page.waitForDownload(() -> role(BUTTON, button).click()).path());
    }

    /** Of the 3D view, once it is drawn, without the controls over it. */
    private Picture picture() {
        page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        page.locator(".city[aria-busy=false]").waitFor();
        return new Picture(page.locator(".stage-view")
                .screenshot(new Locator.ScreenshotOptions()
                        .setMask(List.of(page.locator(".stage-states, .stage-tools")))
                        .setMaskColor("white")));
    }

    /** Tabs to the control of a name, and presses a key. */
    private void press(String name, String key) {
        tabTo(name);
        page.keyboard().press(key);
    }

    private void type(String name, String text) {
        tabTo(name);
        page.keyboard().insertText(text);
    }

    private void tabTo(String name) {
        String focused = "(e => (e.labels?.[0] ?? e).innerText.trim())(document.activeElement)";
        for (int presses = 0; !name.equals(page.evaluate(focused)); presses++) {
            assertThat(presses).as("presses of Tab to reach " + name).isLessThan(120);
            page.keyboard().press("Tab");
        }
    }

    private static JsonNode comments(String id) throws IOException, InterruptedException {
        return village.server()
                .json("/api/v1/consultations/" + id + "/comments")
                .get("comments");
    }
}
