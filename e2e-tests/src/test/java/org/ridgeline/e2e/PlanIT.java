package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ridgeline.model.TestData;

/** The planner's workbench, on the real survey of Delft. */
class PlanIT {
    private static final int[][] TOWER_PIXELS = {{400, 330}, {470, 330}, {470, 365}, {400, 365}};

    @Test
    void aDrawnTowerFailsTheRuleAndItsReportNamesTheNeighbours(@TempDir Path data)
            throws IOException, InterruptedException {
        try (Chromium chromium = new Chromium();
                Server server = Delft.serve(data, TestData.path("ground/osm/delft-2013.osm.pbf"))) {
            server.readyDataset();
            Page page = chromium.newPage(server, 1100, 620);
            signInAsPlanner(server, page);
            settle(page);
            drawTower(page);
            Axe.check(page);

            button(page, "Analyse").click();
            page.getByText("Sunlight rule").click();
            page.getByRole(AriaRole.COMBOBOX, named("Rule")).selectOption("bre-vsc");
            button(page, "Run").click();
            Locator failing = page.getByRole(AriaRole.TABLE, named("Buildings pushed below the rule"))
                    .locator("tbody tr");
            failing.first().waitFor();
            assertThat(page.locator(".answer").innerText()).contains("Fails", "below the rule");
            assertThat(failing.first().locator("td").last().innerText()).isEqualTo("New building");
            String neighbour = failing.first().locator("td").first().innerText();
            settle(page);
            page.screenshot(
                    new Page.ScreenshotOptions().setPath(Checkout.path("e2e-tests/target/screenshots/plan.png")));
            Axe.check(page);

            Download download =
                    page.waitForDownload(() -> button(page, "Report").click());
            Path report = Checkout.path("e2e-tests/target/screenshots/plan.pdf");
            download.saveAs(report);
            try (PDDocument document = Loader.loadPDF(report.toFile())) {
                assertThat(new PDFTextStripper().getText(document))
                        .contains("BRE 209", "Fails", "near Oranjestraat", "revision", "no windows");
            }

            page.reload();
            assertThat(failing.first().innerText())
                    .as("what the permanent link shows")
                    .contains(neighbour);
            studyShadows(page);
            calmTraffic(page);
            uploadHouse(page);
            addMapOfAnotherServer(chromium, page);
        }
    }

    private static void studyShadows(Page page) {
        button(page, "Analyse").click();
        button(page, "All analyses").click();
        page.getByText("Shadow study", new Page.GetByTextOptions().setExact(true))
                .click();
        page.locator(".answer").getByText("New shadow is greatest").waitFor();
        settle(page);
        page.screenshot(
                new Page.ScreenshotOptions().setPath(Checkout.path("e2e-tests/target/screenshots/plan-shadows.png")));
    }

    /** The second answer comes from the first one's paths. */
    private static void calmTraffic(Page page) {
        button(page, "Design").click();
        button(page, "Traffic").click();
        page.getByLabel(Pattern.compile("^Or type")).fill("84925, 447535");
        page.keyboard().press("Enter");
        page.getByLabel("Vehicles a day").fill("2000");
        page.keyboard().press("Tab");
        Axe.check(page);
        button(page, "Analyse").click();
        button(page, "All analyses").click();
        page.getByText("Traffic noise").click();
        button(page, "Run").click();
        Locator answer = page.locator(".answer");
        answer.getByText(Pattern.compile("makes [1-9]\\d* homes louder")).waitFor();
        settle(page);
        page.screenshot(
                new Page.ScreenshotOptions().setPath(Checkout.path("e2e-tests/target/screenshots/plan-noise.png")));
        Axe.check(page);

        page.getByLabel("Vehicles a day").fill("0");
        page.keyboard().press("Tab");
        answer.getByText(Pattern.compile("and [1-9]\\d+ quieter")).waitFor();
        page.getByText(Pattern.compile("^The traffic \\(")).click();
        assertThat(page.getByRole(AriaRole.TABLE, named("The traffic"))
                        .locator("tbody tr")
                        .first()
                        .innerText())
                .contains("Oranjestraat", "500 a day", "0 a day");
    }

    /** The security policy must let web-ifc run. */
    private static void uploadHouse(Page page) {
        button(page, "Design").click();
        page.getByLabel("Upload a model").setInputFiles(TestData.path("ifc/fzk-haus-in-delft.ifczip"));
        Locator storeys = page.getByRole(AriaRole.TABLE, named("Storeys"));
        storeys.or(page.getByRole(AriaRole.ALERT)).first().waitFor();
        assertThat(storeys.innerText()).contains("Erdgeschoss", "Dachgeschoss");
        assertThat(page.getByRole(AriaRole.STATUS).allInnerTexts())
                .anyMatch(note -> note.contains("stands where its map conversion says"));
        Axe.check(page);
    }

    private static void signInAsPlanner(Server server, Page page) throws IOException, InterruptedException {
        server.change("POST", "/api/v1/accounts", """
                {"name": "planning", "password": "a long password", "roles": ["planner"]}""");
        page.navigate("/plan");
        page.getByLabel("Account name").fill("planning");
        page.getByLabel("Password").fill("a long password");
        button(page, "Sign in").click();
    }

    /** The security policy must let its tiles in. */
    private static void addMapOfAnotherServer(Chromium chromium, Page page) throws IOException {
        ByteArrayOutputStream tile = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "png", tile);
        HttpServer maps = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        maps.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Access-Control-Allow-Origin", "*");
            exchange.sendResponseHeaders(200, 0);
            tile.writeTo(exchange.getResponseBody());
            exchange.close();
        });
        maps.start();
        try {
            String origin = "http://127.0.0.1:" + maps.getAddress().getPort() + "/";
            chromium.permit(origin);
            button(page, "Maps").click();
            page.getByRole(AriaRole.COMBOBOX, named("Add")).selectOption("xyz");
            page.getByRole(AriaRole.TEXTBOX, named("Name")).fill("Streets");
            page.getByRole(AriaRole.TEXTBOX, named("Address")).fill(origin + "{z}/{x}/{y}.png");
            Axe.check(page);
            assertThat(page.waitForResponse(
                                    response -> response.url().startsWith(origin),
                                    () -> button(page, "Add the map").click())
                            .ok())
                    .isTrue();
        } finally {
            maps.stop(0);
        }
    }

    private static void drawTower(Page page) {
        button(page, "Start").click();
        button(page, "Draw a building").click();
        for (int[] pixel : TOWER_PIXELS) {
            page.mouse().click(pixel[0], pixel[1]);
        }
        button(page, "Finish").click();
        page.getByLabel("Storeys").fill("25");
        page.keyboard().press("Tab");
        Locator tall = page.getByText(Pattern.compile("^75\\.\\d.m high"));
        tall.waitFor();
        button(page, "Undo").click();
        page.getByText(Pattern.compile("^18\\.\\d.m high")).waitFor();
        button(page, "Redo").click();
        tall.waitFor();
    }

    private static void settle(Page page) {
        page.locator(".city[aria-busy=false]").waitFor();
        assertThat(page.getByRole(AriaRole.ALERT).allInnerTexts()).isEmpty();
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(AriaRole.BUTTON, named(name));
    }

    private static Page.GetByRoleOptions named(String name) {
        return new Page.GetByRoleOptions().setName(name).setExact(true);
    }
}
