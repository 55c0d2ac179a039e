package org.ridgeline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;

/** Lets axe-core judge a page as it stands. */
final class Axe {
    private static final String VIOLATIONS = """
            async () => {
              const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
              const { violations } = await axe.run(document, { runOnly, resultTypes: ["violations"], preload: false });
              return violations.flatMap(({ id, nodes }) =>
                nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
            }""";

    private Axe() {}

    /** Fails on any violation of WCAG 2.2 at level AA. */
    static void check(Page page) {
        if (!Boolean.TRUE.equals(page.evaluate("() => 'axe' in window"))) {
            try {
                // Evaluated, since the pages' security policy allows no inline script.
                String source = Files.readString(Checkout.path("frontend/node_modules/axe-core/axe.min.js"));
                page.evaluate("() => {" + source + "\n}");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        assertThat((List<?>) page.evaluate(VIOLATIONS)).as(page.url()).isEmpty();
    }
}
