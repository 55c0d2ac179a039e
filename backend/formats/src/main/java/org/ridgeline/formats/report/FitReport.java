package org.ridgeline.formats.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ridgeline.formats.report.Html.escaped;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.points.PointCloud;

/** A page that stands alone: how well a run's buildings fit their points, and pictures of the worst. */
public final class FitReport {
    private static final int WORST = 12;
    /** The histogram's classes are so many metres wide, and the last is open. */
    private static final double CLASS_WIDTH = 0.1;

    private static final int CLASSES = 16;

    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Reconstruction report</title>
            <style>
            body { font: 16px/1.45 system-ui, sans-serif; color: #26282b; max-width: 64rem; margin: 2rem auto; padding: 0 1rem }
            table { width: 100%; border-collapse: collapse }
            th, td { padding: 1px .5rem; text-align: right; white-space: nowrap; font-weight: normal }
            td:last-child { width: 100% }
            td div { height: 1rem; background: #2b6c8f }
            main { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(28rem, 100%), 1fr)); gap: 1rem }
            figure { margin: 0; padding: .75rem; border: 1px solid #ddd8cf; border-radius: .5rem; overflow-wrap: anywhere }
            img { width: 50% }
            </style>
            <h1>Reconstruction report</h1>
            """;

    private record Case(Building building, Assessment assessment, double rmse, PointCloud points) {}

    private final int[] histogram = new int[CLASSES];
    private final List<Case> worst = new ArrayList<>();

    /** Takes a building and the points that it was fitted to, which it may keep. */
    public void add(Building building, PointCloud points) {
        Assessment assessment = building.assessment();
        if (assessment != null && assessment.rmse() != null) {
            double rmse = assessment.rmse();
            histogram[Math.min(CLASSES - 1, (int) (rmse / CLASS_WIDTH + 1e-9))]++;
            worst.add(new Case(building, assessment, rmse, points));
            worst.sort(Comparator.comparingDouble(found -> -found.rmse));
            worst.subList(Math.min(WORST, worst.size()), worst.size()).clear();
        }
    }

    /** The sentences open the page. */
    public void write(List<String> sentences, OutputStream out) throws IOException {
        StringBuilder page = new StringBuilder(HEAD);
        sentences.forEach(
                sentence -> page.append("<p>").append(escaped(sentence)).append("</p>\n"));
        if (!worst.isEmpty()) {
            appendHistogram(page);
            page.append(format(
                    "<h2>The worst fits</h2>\n<p>Each from the south-west and the north-east. Points within %.1f m of the"
                            + " model are <b style=\"color:#%06x\">blue</b>, within %.0f m orange, and the rest <b"
                            + " style=\"color:#%06x\">red</b>.</p>\n<main>\n",
                    Portrait.LIMITS.get(0), Portrait.COLOURS.get(0), Portrait.LIMITS.get(1), Portrait.COLOURS.get(2)));
            for (Case found : worst) {
                appendFigure(found, page);
            }
            page.append("</main>\n");
        }
        out.write(page.append("</html>\n").toString().getBytes(UTF_8));
    }

    private void appendHistogram(StringBuilder page) {
        page.append(
                "<h2>Errors</h2>\n<p>A building's error is the root mean square distance from its points to its roofs"
                        + " and walls.</p>\n<table>\n<tr><th>Error<th>Buildings<td>\n");
        int most = Arrays.stream(histogram).max().orElseThrow();
        for (int i = 0; i < CLASSES; i++) {
            String range = i == CLASSES - 1
                    ? format("%.1f m and more", i * CLASS_WIDTH)
                    : format("%.1f to %.1f m", i * CLASS_WIDTH, (i + 1) * CLASS_WIDTH);
            page.append(format(
                    "<tr><th>%s<td>%,d<td><div style=\"width:%.1f%%\"></div>\n",
                    range, histogram[i], 100.0 * histogram[i] / most));
        }
        page.append("</table>\n");
    }

    private static void appendFigure(Case found, StringBuilder page) throws IOException {
        Shape model = new Shape(
                false,
                found.building.parts().stream()
                        .flatMap(part -> part.finest().surfaces().stream())
                        .toList());
        page.append("<figure>");
        for (int heading : new int[] {35, 215}) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(Portrait.of(model, found.points, heading), "png", png);
            page.append("<img alt=\"The model under its points\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(png.toByteArray()))
                    .append("\">");
        }
        page.append(format(
                "<figcaption><b>%s</b><br>%.2f m over %,d points, by %s. %s</figcaption></figure>\n",
                escaped(found.building.id()),
                found.rmse,
                found.assessment.pointCount(),
                escaped(found.assessment.method()),
                escaped(found.assessment.reason().toString())));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
