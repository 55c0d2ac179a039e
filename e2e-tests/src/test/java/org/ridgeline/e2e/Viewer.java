package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.awt.Point;
import java.util.List;

/** The viewer as a visitor uses it. Each action returns once the city is drawn anew, however long that takes. */
final class Viewer {
    private static final String SETTLED = ".city[aria-busy=false]";

    /** The pages' security policy allows no style element. */
    private static final String CITY_ALONE = """
            () => {
              const sheet = new CSSStyleSheet();
              sheet.replaceSync(".viewer > :not(.city), .viewer > :not(.city) * { opacity: 0 }");
              document.adoptedStyleSheets = [sheet];
            }""";

    private static final String WATCH_FOR_REDRAWING = """
            city => {
              window.redrawing = false;
              new MutationObserver((_, observer) => {
                window.redrawing = true;
                observer.disconnect();
              }).observe(city, { attributeFilter: ["aria-busy"] });
            }""";

    private final Page page;

    /** Opens an address such as "/?lod=1". */
    Viewer(Page page, String address) {
        this.page = page;
        page.navigate(address);
        waitUntilSettled();
    }

    /** Does something that changes the picture, and waits for the new one. */
    void redraw(Runnable action) {
        page.locator(SETTLED).evaluate(WATCH_FOR_REDRAWING);
        action.run();
        page.waitForFunction("() => window.redrawing");
        waitUntilSettled();
    }

    /** Chooses an option of the Display panel, such as "Blocks" or "Height". */
    void display(String option) {
        page.getByRole(AriaRole.BUTTON, named("Display")).click();
        redraw(() -> page.getByRole(AriaRole.RADIO, named(option)).check());
        checkAccessibility();
        page.getByRole(AriaRole.BUTTON, named("Close")).click();
    }

    /** Moves the scale slider to a stop, and compares that scale with another level. */
    void compareScales(int stop, String other) {
        page.getByRole(AriaRole.BUTTON, named("Display")).click();
        redraw(() -> {
            page.getByRole(AriaRole.SLIDER, named("Scale")).fill(Integer.toString(stop));
            page.getByLabel("Compare with").selectOption(other);
        });
        page.getByRole(AriaRole.BUTTON, named("Display")).click();
    }

    /** The captions of the picked building at every level. */
    List<String> levels() {
        page.getByRole(AriaRole.BUTTON, named("At every level")).click();
        page.locator(".levels li").first().waitFor();
        return page.locator(".levels li").allInnerTexts();
    }

    /** Clicks on a terrace or a block, and returns the ids of its buildings. */
    List<String> pickGroup(Point pixel) {
        page.mouse().click(pixel.x, pixel.y);
        page.locator(".members li").first().waitFor();
        return page.locator(".members li").allInnerTexts();
    }

    /** Presses a button that changes the picture. */
    void press(String button) {
        redraw(() -> page.getByRole(AriaRole.BUTTON, named(button)).click());
    }

    void setTime(int hour, int minute) {
        redraw(() -> page.getByLabel("Time of day").fill(Integer.toString(60 * hour + minute)));
    }

    /** The clock, and what it says of the sun. */
    Locator timeBar() {
        return page.getByRole(AriaRole.REGION, named("Sun and shadows"));
    }

    /** Clicks on a building, and returns its id once its facts are shown. */
    String pick(Point pixel) {
        redraw(() -> page.mouse().click(pixel.x, pixel.y));
        buildingPanel().locator("dl").first().waitFor();
        return buildingPanel().locator(".building-id").innerText();
    }

    /** A value in the picked building's panel. */
    String fact(String label) {
        return buildingPanel().locator("dt:text-is('" + label + "') + dd").innerText();
    }

    /** The query of the address, once it contains a part such as "lod=1". */
    String linkWith(String part) {
        page.waitForFunction("part => location.search.includes(part)", part);
        return (String) page.evaluate("location.search");
    }

    void checkAccessibility() {
        Axe.check(page);
    }

    /** The city without the controls over it. A copy stays in target/screenshots, to look at after a failure. */
    Picture picture(String name) {
        page.evaluate(CITY_ALONE);
        byte[] png = page.screenshot(
                new Page.ScreenshotOptions().setPath(Checkout.path("e2e-tests/target/screenshots/" + name + ".png")));
        page.evaluate("() => { document.adoptedStyleSheets = []; }");
        return new Picture(png);
    }

    private Locator buildingPanel() {
        return page.locator(".panel:has(.building-id)");
    }

    private void waitUntilSettled() {
        Locator alert = page.getByRole(AriaRole.ALERT);
        page.locator(SETTLED).or(alert).first().waitFor();
        assertThat(alert.allInnerTexts()).isEmpty();
        assertThat(page.getByText("could not be loaded").count()).isZero();
    }

    private static Page.GetByRoleOptions named(String name) {
        return new Page.GetByRoleOptions().setName(name).setExact(true);
    }
}
