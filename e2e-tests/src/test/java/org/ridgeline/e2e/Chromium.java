package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A headless browser. Closing it fails the test if a page has thrown an error, broken its security policy or asked another server for anything. */
final class Chromium implements AutoCloseable {
    /** Mesa keeps its compiled shaders on disk, and draws a city in a third of the time that Chromium's own renderer takes. */
    private static final List<String> MESA =
            List.of("--use-gl=angle", "--use-angle=gl-egl", "--ignore-gpu-blocklist", "--enable-gpu");

    private static final List<String> SWIFTSHADER = List.of("--use-angle=swiftshader", "--enable-unsafe-swiftshader");
    private static final List<String> ARGUMENTS = List.of(
            "--disable-gpu-compositing",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    private static final int PATIENCE_MILLISECONDS = 180_000;

    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    private final Browser browser;
    private final List<String> faults = new ArrayList<>();
    private final List<String> permitted = new ArrayList<>(List.of("blob:", "data:"));

    Chromium() throws IOException, InterruptedException {
        Path program = ChromiumInstaller.provide(Path.of(playwright.chromium().executablePath()));
        Browser quick = launch(program, MESA);
        if (hasWebGl(quick)) {
            browser = quick;
        } else {
            quick.close();
            browser = launch(program, SWIFTSHADER);
        }
    }

    private Browser launch(Path program, List<String> renderer) {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.putAll(Map.of("EGL_PLATFORM", "surfaceless", "LIBGL_ALWAYS_SOFTWARE", "1"));
        return playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(program)
                        .setEnv(environment)
                        .setArgs(Stream.concat(renderer.stream(), ARGUMENTS.stream())
                                .toList()));
    }

    private static boolean hasWebGl(Browser browser) {
        try (Page page = browser.newPage()) {
            return (Boolean) page.evaluate("document.createElement('canvas').getContext('webgl2') !== null");
        }
    }

    /** A blank page in a fresh profile, for one server. Its clock is in Tokyo, so that it never is a city's by luck. */
    Page newPage(Server server, int width, int height) {
        BrowserContext context = browser.newContext(new Browser.NewContextOptions()
                .setBaseURL(server.url("/"))
                .setViewportSize(width, height)
                .setReducedMotion(ReducedMotion.REDUCE) // each frame of a flight takes half a second in software
                .setLocale("en-GB")
                .setTimezoneId("Asia/Tokyo"));
        context.setDefaultTimeout(PATIENCE_MILLISECONDS);
        context.onWebError(error -> faults.add(error.error()));
        context.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                faults.add(message.text());
            }
        });
        context.onRequest(request -> {
            if (!request.url().startsWith(server.url("/")) && permitted.stream().noneMatch(request.url()::startsWith)) {
                faults.add("A request left the server: " + request.url());
            }
        });
        return context.newPage();
    }

    /** Lets the pages ask one more server, which the test has started. */
    void permit(String origin) {
        permitted.add(origin);
    }

    @Override
    public void close() {
        playwright.close();
        assertThat(faults).isEmpty();
    }
}
