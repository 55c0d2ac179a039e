package org.ridgeline.app.participation;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.ridgeline.app.site.Site;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.formats.pdf.QrFigure;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** A statement on paper: as its sender's receipt, and as a copy of all that is stored about it. */
record StatementSheet(Stationery stationery, Consultation consultation, Statement statement, Language language) {
    private static final double CODE_BOX = 96;
    private static final double LABELS = 0.24;

    static String fileOf(Statement statement) {
        return "receipt-" + statement.number() + ".pdf";
    }

    /** The {@code link} is that of the consultation's page. The code follows a #, so that no server logs it. */
    byte[] receipt(String code, String link) throws IOException {
        try (PdfPages pages =
                stationery.begin(consultation, Message.of("procedure.receiptFor", statement.number()), language)) {
            facts(pages);
            pages.figure(CODE_BOX, canvas -> {
                double width = PdfPages.WIDTH - CODE_BOX - 24;
                canvas.box(0, 0, PdfPages.WIDTH, CODE_BOX, "#f0ece4");
                canvas.lines(Message.of("procedure.codeExplained"), 12, 8, width, 3, 9, PdfPages.INK);
                canvas.text(code, 12, 61, 17, PdfPages.INK, 0, true);
                canvas.lines(link, 12, 68, width, 2, 8, PdfPages.SOFT);
                QrFigure.draw(
                        canvas,
                        link + "&tab=statement#receipt=" + code,
                        PdfPages.WIDTH - CODE_BOX + 4,
                        4,
                        CODE_BOX - 8);
            });
            content(pages);
            return finish(pages);
        }
    }

    /** With what staff have made of it. */
    byte[] copy(List<WeighingTable.Group> groups) throws IOException {
        try (PdfPages pages =
                stationery.begin(consultation, Message.of("procedure.copyOf", statement.number()), language)) {
            facts(pages);
            content(pages);
            for (WeighingTable.Group group : groups) {
                pages.heading(group.title());
                for (WeighingTable.Point point : group.points()) {
                    Stationery.lines(pages, point.label() + " " + point.text(), 10, PdfPages.INK);
                }
                if (consultation.procedure().outcomeReleased()) {
                    pages.paragraph(WeighingTable.wordsFor(group.decision()), 10, PdfPages.INK, true);
                    Stationery.lines(pages, group.answer(), 10, PdfPages.INK);
                }
            }
            return finish(pages);
        }
    }

    private void facts(PdfPages pages) throws IOException {
        String day = Stationery.day(consultation.dayOf(statement.received()), language);
        String time = DateTimeFormatter.ofPattern("HH:mm:ss z", language.locale())
                .format(statement.received().atZone(consultation.zone()));
        Content.Period period = consultation.procedure().period();
        fact(
                pages,
                Message.of("procedure.received"),
                statement.paper()
                        ? language.say("procedure.dayOnPaper", day)
                        : language.say("procedure.dayOnline", day, time));
        fact(
                pages,
                Message.of("procedure.period"),
                Stationery.day(LocalDate.parse(period.from()), language) + " – "
                        + Stationery.day(LocalDate.parse(period.until()), language)
                        + (statement.late() ? "\n" + language.say("procedure.late") : ""));
        fact(pages, Message.of("procedure.organisation"), statement.organisation());
        fact(pages, Message.of("procedure.name"), statement.name());
        fact(pages, Message.of("procedure.address"), statement.address());
        fact(pages, Message.of("procedure.email"), statement.email());
        fact(
                pages,
                Message.of("procedure.addressedTo"),
                consultation.procedure().authority().in(language));
    }

    private static void fact(PdfPages pages, Message label, String value) throws IOException {
        if (!value.isEmpty()) {
            pages.columns(
                    10,
                    LABELS,
                    List.of(new PdfPages.Passage(label, PdfPages.SOFT, false)),
                    List.of(new PdfPages.Passage(value, PdfPages.INK, false)));
        }
    }

    private void content(PdfPages pages) throws IOException {
        if (!statement.text().isEmpty()) {
            pages.heading(Message.of("procedure.statement"));
            Stationery.lines(pages, statement.text(), 10, PdfPages.INK);
        }
        if (!statement.attachments().isEmpty()) {
            pages.heading(Message.of("procedure.attachments"));
        }
        for (Statement.Enclosure file : statement.attachments()) {
            pages.paragraph(file.name(), 10, PdfPages.INK, false);
            pages.paragraph(
                    Message.of("procedure.bytesAndDigest", file.bytes(), file.sha256()), 7.5, PdfPages.SOFT, false);
        }
    }

    private byte[] finish(PdfPages pages) throws IOException {
        Procedure procedure = consultation.procedure();
        Site site = stationery.site();
        pages.heading(Message.of("procedure.privacyNotice"));
        pages.paragraph(
                Message.of(
                        "procedure.keptUntilDay",
                        Stationery.day(procedure.keptUntil(consultation.dayOf(statement.received())), language)),
                9,
                PdfPages.INK,
                false);
        Stationery.lines(pages, procedure.privacy().in(language).replaceAll("(?m)^# ", ""), 9, PdfPages.INK);
        if (!site.privacy().isEmpty()) {
            pages.paragraph(language.say("site.privacy") + ": " + site.privacy(), 9, PdfPages.SOFT, false);
        }
        if (!site.imprint().isEmpty()) {
            pages.paragraph(language.say("site.imprint") + ": " + site.imprint(), 9, PdfPages.SOFT, false);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pages.writeTo(out);
        return out.toByteArray();
    }
}
