package org.ridgeline.app.participation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.formats.xlsx.XlsxWriter;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** The table that goes to the council. Without {@code personal} data, the table has been rid of that already. */
record WeighingExport(Consultation consultation, WeighingTable table, boolean personal, Language language) {
    private static final double TEXT = 9;

    static WeighingExport of(Consultation consultation, WeighingTable whole, boolean personal, Language language) {
        return new WeighingExport(consultation, personal ? whole : whole.withoutPersonalData(), personal, language);
    }

    void writeCsv(OutputStream out) throws IOException {
        out.write("\uFEFF".getBytes(UTF_8));
        CsvWriter csv = new CsvWriter(out);
        for (List<?> row : rows()) {
            csv.row(row);
        }
        csv.flush();
    }

    void writeXlsx(OutputStream out) throws IOException {
        XlsxWriter.write(language.say("procedure.table"), rows(), out);
    }

    /** The heading, a row for each point, and then one for each statement that has none, so that none is overlooked. */
    private List<List<?>> rows() {
        List<List<?>> rows = new ArrayList<>();
        List<Object> header = new ArrayList<>(List.of(
                Message.of("procedure.group"),
                Message.of("procedure.groupTitle"),
                Message.of("procedure.statement"),
                Message.of("procedure.point"),
                Message.of("procedure.received"),
                Message.of("procedure.sender"),
                Message.of("procedure.pointText"),
                Message.of("procedure.answer"),
                Message.of("procedure.decision")));
        if (personal) {
            header.addAll(List.of(
                    Message.of("procedure.name"), Message.of("procedure.address"), Message.of("procedure.email")));
        }
        rows.add(language.texts(header));
        Map<String, Statement> senders = table.byId();
        for (WeighingTable.Group group : groups()) {
            for (WeighingTable.Point point : group.points()) {
                Statement from = Objects.requireNonNull(senders.get(point.statement()));
                // As "1.10", a spreadsheet would take the label for a number or a date.
                int number =
                        Integer.parseInt(point.label().substring(point.label().indexOf('.') + 1));
                rows.add(row(
                        from,
                        group.number(),
                        group.title(),
                        number,
                        textOf(point, from),
                        group.answer(),
                        group.decision()));
            }
        }
        for (Statement from : table.unsplit()) {
            rows.add(row(from, "", language.say("procedure.notSplit"), "", from.text(), "", WeighingTable.OPEN));
        }
        return rows;
    }

    private List<Object> row(
            Statement from, Object group, String title, Object point, String text, String answer, String decision) {
        List<Object> cells = new ArrayList<>(List.of(
                group,
                title,
                from.number(),
                point,
                consultation.dayOf(from.received()),
                kindOf(from),
                text,
                answer,
                WeighingTable.wordsFor(decision).in(language)));
        if (personal) {
            cells.addAll(List.of(from.name(), from.address(), from.email()));
        }
        return cells;
    }

    void writePdf(Stationery stationery, OutputStream out) throws IOException {
        Message heading = personal ? Message.of("procedure.tableConfidential") : Message.of("procedure.table");
        try (PdfPages pages = stationery.begin(consultation, heading, language)) {
            summary(pages);
            Map<String, Statement> senders = table.byId();
            for (WeighingTable.Group group : groups()) {
                pages.keep(110);
                pages.heading(group.number() + "  " + group.title());
                pages.columns(
                        8,
                        0.5,
                        List.of(soft(Message.of("procedure.pointsRaised"))),
                        List.of(soft(Message.of("procedure.answerAndDecision"))));
                pages.columns(
                        TEXT,
                        0.5,
                        points(group, senders),
                        List.of(
                                new PdfPages.Passage(group.answer(), PdfPages.INK, false),
                                new PdfPages.Passage(
                                        Message.of("procedure.decisionIs", WeighingTable.wordsFor(group.decision())),
                                        PdfPages.INK,
                                        true)));
            }
            if (!table.statements().isEmpty()) {
                register(pages);
            }
            pages.writeTo(out);
        }
    }

    private void summary(PdfPages pages) throws IOException {
        Content.Period period = consultation.procedure().period();
        pages.paragraph(
                Message.of(
                        "procedure.tableSummary",
                        Stationery.day(LocalDate.parse(period.from()), language),
                        Stationery.day(LocalDate.parse(period.until()), language),
                        table.statements().size(),
                        table.statements().stream()
                                .filter(it -> !it.organisation().isEmpty())
                                .count(),
                        Stationery.day(LocalDate.now(consultation.zone()), language)),
                10,
                PdfPages.INK,
                false);
        pages.paragraph(
                personal ? Message.of("procedure.holdsPersonalData") : Message.of("procedure.holdsNoPersonalData"),
                TEXT,
                PdfPages.SOFT,
                false);
        List<Integer> unsplit = table.unsplit().stream()
                .filter(it -> !it.erased())
                .map(Statement::number)
                .toList();
        if (!unsplit.isEmpty()) {
            pages.paragraph(
                    Message.of(
                            "procedure.unsplitAre",
                            Message.join(
                                    ", ", unsplit.stream().map(String::valueOf).toList())),
                    10,
                    "#8a4500",
                    true);
        }
        pages.table(
                List.of(
                        Message.of("procedure.decision"),
                        Message.of("procedure.groups"),
                        Message.of("procedure.points")),
                WeighingTable.DECISIONS.stream()
                        .map(decision -> {
                            List<WeighingTable.Group> some = groups().stream()
                                    .filter(it -> it.decision().equals(decision))
                                    .toList();
                            return List.<Object>of(
                                    WeighingTable.wordsFor(decision),
                                    some.size(),
                                    some.stream()
                                            .mapToInt(it -> it.points().size())
                                            .sum());
                        })
                        .toList());
    }

    /** Points in the same words, as those of a form letter, are printed once under all their senders. */
    private List<PdfPages.Passage> points(WeighingTable.Group group, Map<String, Statement> senders) {
        Map<String, List<String>> byText = new LinkedHashMap<>();
        for (WeighingTable.Point point : group.points()) {
            Statement from = Objects.requireNonNull(senders.get(point.statement()));
            byText.computeIfAbsent(textOf(point, from), text -> new ArrayList<>())
                    .add(point.label() + " "
                            + (from.organisation().isEmpty() && !from.name().isEmpty() ? from.name() : kindOf(from)));
        }
        return byText.entrySet().stream()
                .flatMap(same -> Stream.of(
                        new PdfPages.Passage(String.join(", ", same.getValue()), PdfPages.SOFT, true),
                        new PdfPages.Passage(same.getKey(), PdfPages.INK, false)))
                .toList();
    }

    /** Each statement, and where its points are answered. */
    private void register(PdfPages pages) throws IOException {
        Map<String, Set<String>> answered = new HashMap<>();
        groups().forEach(group -> group.points()
                .forEach(point -> answered.computeIfAbsent(point.statement(), id -> new LinkedHashSet<>())
                        .add(String.valueOf(group.number()))));
        pages.heading(Message.of("procedure.statements"));
        pages.table(
                List.of(
                        Message.of("procedure.number"),
                        Message.of("procedure.received"),
                        Message.of("procedure.sender"),
                        Message.of("procedure.groups")),
                table.statements().stream()
                        .map(it -> List.<Object>of(
                                String.valueOf(it.number()),
                                Message.join(
                                        ", ",
                                        List.of(
                                                Stationery.day(consultation.dayOf(it.received()), language),
                                                it.late() ? Message.of("procedure.late") : Message.NONE)),
                                Message.join(
                                        ", ",
                                        List.of(
                                                kindOf(it),
                                                it.name(),
                                                it.address().replace("\n", ", "),
                                                it.erased() ? Message.of("procedure.erased") : Message.NONE)),
                                String.join(", ", answered.getOrDefault(it.id(), Set.of("–")))))
                        .toList());
    }

    private List<WeighingTable.Group> groups() {
        return table.groups().stream()
                .filter(group -> !group.points().isEmpty())
                .toList();
    }

    private String kindOf(Statement from) {
        return from.organisation().isEmpty() ? language.say("procedure.resident") : from.organisation();
    }

    private String textOf(WeighingTable.Point point, Statement from) {
        return from.erased() ? language.say("procedure.erased") : point.text();
    }

    private static PdfPages.Passage soft(Message words) {
        return new PdfPages.Passage(words, PdfPages.SOFT, false);
    }
}
