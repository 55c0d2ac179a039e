package org.ridgeline.app.participation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.formats.pdf.QrFigure;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.planning.Letterhead;

/** One page for the site's fence. It is all lines and letters, so it prints sharply at any size. */
record Poster(Consultation consultation, Language language) {
    private static final double HEIGHT = 728;
    private static final double PLAN = 235;
    private static final double CODE = 175;
    private static final String ACCENT = "#0f6f8c";

    /** The {@code link} is that of the consultation's page. */
    byte[] write(Stationery stationery, Drawings drawings, List<String> credits, String link) throws IOException {
        Content content = consultation.content();
        Content.Choice shown = content.variants().get(0);
        String title = content.title().in(language);
        String accent = stationery.site().accent().isEmpty()
                ? ACCENT
                : stationery.site().accent();
        PdfPages.Figure plan = drawings.picturesOf(consultation, shown.id())
                .plan(drawings.of(consultation).drawing(), PdfPages.WIDTH, PLAN);
        try (PdfPages pages = new PdfPages(title, title, language)) {
            pages.credit(credits);
            Letterhead letterhead = stationery.letterhead();
            letterhead.addTo(pages);
            double titleSize = title.length() > 60 ? 17 : 26;
            pages.figure(HEIGHT - 50, canvas -> {
                canvas.text(Message.of("common.yourSay"), 0, 36, 40, accent, 0, true);
                canvas.lines(title, 0, 46, PdfPages.WIDTH, titleSize > 20 ? 2 : 3, titleSize, PdfPages.INK);
                String summary = content.summary().in(language).replace('\n', ' ');
                boolean brief = summary.length() <= 220;
                canvas.lines(summary, 0, 116, PdfPages.WIDTH, brief ? 4 : 5, brief ? 15 : 12, PdfPages.INK);
                canvas.part(0, 200, PdfPages.WIDTH, PLAN, plan);
                canvas.lines(
                        Message.of("procedure.posterCaption", shown.name().in(language)),
                        0,
                        203 + PLAN,
                        PdfPages.WIDTH,
                        1,
                        8.5,
                        PdfPages.SOFT);
                double top = 222 + PLAN;
                double left = CODE + 14;
                QrFigure.draw(canvas, link, 0, top, CODE);
                canvas.frame(0.5, top, CODE, CODE, PdfPages.SOFT);
                canvas.lines(Message.of("procedure.posterScan"), left, top, PdfPages.WIDTH - left, 3, 17, PdfPages.INK);
                List<Message> deadlines = deadlines();
                for (int i = 0; i < deadlines.size(); i++) {
                    canvas.text(deadlines.get(i), left, top + 86 + 19 * i, 12.5, PdfPages.INK, 0, true);
                }
                canvas.lines(link, left, top + CODE - 36, PdfPages.WIDTH - left, 3, 9.5, PdfPages.INK);
                Procedure procedure = content.procedure();
                if (procedure != null && !procedure.authority().isBlank()) {
                    canvas.lines(
                            Message.of(
                                    "procedure.posterAuthority",
                                    procedure.authority().in(language).replace("\n", ", ")),
                            0,
                            top + CODE + 8,
                            PdfPages.WIDTH,
                            3,
                            9.5,
                            PdfPages.INK);
                }
            });
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            pages.writeTo(out);
            return out.toByteArray();
        }
    }

    private List<Message> deadlines() {
        Content content = consultation.content();
        Function<Content.Period, String> end = period -> Stationery.day(LocalDate.parse(period.until()), language);
        return Stream.of(
                        Optional.ofNullable(content.procedure())
                                .map(it -> Message.of("procedure.posterStatements", end.apply(it.period()))),
                        Optional.ofNullable(content.comments())
                                .map(it -> Message.of("procedure.posterComments", end.apply(it))),
                        Optional.ofNullable(content.vote())
                                .map(it -> Message.of("procedure.posterVote", end.apply(it))))
                .flatMap(Optional::stream)
                .toList();
    }
}
