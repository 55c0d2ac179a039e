package org.ridgeline.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three houses in a row. By the later flight the first has gone, and the third has been built. */
class ChangesIT {
    private static final int[] EARLIER = {8, 6, 0};
    private static final int[] LATER = {0, 6, 12};

    @Test
    void changesAppearAsChunksArriveAndAnAcceptedOneIsComparedWithTheRevisionBefore(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path earlier = survey(folder.resolve("earlier.las"), EARLIER, 0, 90);
        try (Chromium chromium = new Chromium();
                Server server =
                        new Server(folder.resolve("data"), earlier.toString(), "--crs", "EPSG:25833").behindProxy()) {
            server.readyDataset();
            Page page = chromium.newPage(server, 900, 560);
            Viewer viewer = new Viewer(page, "./changes#token=" + Server.TOKEN);
            Locator changes = page.locator(".changes li");

            page.getByLabel("Add the flight's files").setInputFiles(survey(folder.resolve("1.las"), LATER, 0, 45));
            changes.first().waitFor();
            assertThat(changes.allInnerTexts()).singleElement().asString().contains("Demolished", "8 m high");
            page.getByLabel("Add the flight's files").setInputFiles(survey(folder.resolve("2.las"), LATER, 45, 90));
            changes.nth(1).waitFor();

            page.getByText("New building").click();
            page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Accept"))
                    .click();
            page.getByLabel("Compare with").waitFor();
            assertThat(changes.allInnerTexts())
                    .anyMatch(text -> text.contains("New building") && text.contains("Revision 2"));
            assertThat(server.readyDataset().get("buildings").asInt()).isEqualTo(3);
            Axe.check(page);

            viewer.redraw(() -> page.getByLabel("Compare with").selectOption("1"));
            assertThat(page.locator(".swipe-name").allInnerTexts()).containsExactly("Today", "Revision 1");
        }
    }

    /** The points from one easting to another, with a house of each height that is not 0. */
    private static Path survey(Path file, int[] heights, int west, int east) throws IOException {
        int count = 4 * (east - west) * 30;
        ByteBuffer las = ByteBuffer.allocate(227 + 20 * count).order(ByteOrder.LITTLE_ENDIAN);
        las.put("LASF".getBytes(UTF_8)).put(24, new byte[] {1, 2});
        las.putShort(94, (short) 227).putInt(96, 227).putShort(105, (short) 20).putInt(107, count);
        las.position(131);
        for (double value : new double[] {
            0.01, 0.01, 0.01, 390_000, 5_820_000, 0, 390_000 + east, 390_000 + west, 5_820_030, 5_820_000, 42, 30
        }) {
            las.putDouble(value);
        }
        for (int x = 100 * west + 25; x < 100 * east; x += 50) {
            for (int y = 25; y < 3000; y += 50) {
                int height = Math.abs(x % 3000 - 1500) < 700 && Math.abs(y - 1500) < 500 ? heights[x / 3000] : 0;
                las.putInt(x).putInt(y).putInt(3000 + 100 * height).putShort((short) 0);
                las.put((byte) 0b001001).put((byte) (height > 0 ? 6 : 2)).putInt(0);
            }
        }
        return Files.write(file, las.array());
    }
}
