package org.ridgeline.app.participation;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.text.Language;

/** Voting codes as slips to print and cut, two abreast. */
final class CodeSheet {
    private static final double WIDTH = PdfPages.WIDTH / 2;
    private static final double HEIGHT = 82;
    private static final double PADDING = 12;

    private CodeSheet() {}

    /** The {@code address} is that of the page where people vote. */
    static void write(
            Consultation consultation, List<String> codes, String address, Language language, OutputStream out)
            throws IOException {
        String title = consultation.content().title().in(language);
        Content.Period period = consultation.content().vote();
        DateTimeFormatter days =
                DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(language.locale());
        String note = period == null
                ? language.say("minutes.code")
                : language.say("minutes.codeUntil", days.format(LocalDate.parse(period.until())));
        try (PdfPages pages = new PdfPages(title, title, language)) {
            for (int first = 0; first < codes.size(); first += 2) {
                List<String> pair = codes.subList(first, Math.min(codes.size(), first + 2));
                pages.figure(HEIGHT, canvas -> {
                    for (int i = 0; i < pair.size(); i++) {
                        double left = i * WIDTH + 1;
                        double right = left + WIDTH - 6;
                        canvas.path(
                                List.of(new double[] {left, 1, right, 1, right, HEIGHT - 1, left, HEIGHT - 1, left, 1}),
                                "#b5b9bf",
                                0.5);
                        line(canvas, title, left, 19, 9, true);
                        line(canvas, note, left, 31, 8, false);
                        line(canvas, pair.get(i), left, 54, 18, true);
                        line(canvas, address, left, 70, 8, false);
                    }
                });
            }
            pages.writeTo(out);
        }
    }

    /** A line that is too long is set smaller. */
    private static void line(PdfCanvas canvas, String text, double left, double y, double size, boolean bold)
            throws IOException {
        double fit = Math.min(1, (WIDTH - 6 - 2 * PADDING) / Math.max(1, canvas.width(text, size)));
        canvas.text(text, left + PADDING, y, size * fit, PdfPages.INK, 0, bold);
    }
}
