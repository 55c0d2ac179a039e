package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Rows;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.geojson.FeatureWriter;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.Progress;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/**
 * What the public has said in a consultation, as tables, a map layer and a report. People's text stays text in each.
 *
 * @param comments each followed by its replies, in every state
 * @param language that of the report, and of editors' texts
 */
record ConsultationExport(
        Consultation consultation,
        List<Comment> comments,
        Map<String, Long> votes,
        List<String> credits,
        Language language) {
    private static final List<String> COMMENT_COLUMNS = List.of(
            "id",
            "reply_to",
            "created",
            "state",
            "name",
            "category",
            "text",
            "agreements",
            "official_answer",
            "rejection_reason",
            "variant",
            "place",
            "longitude",
            "latitude");
    private static final List<String> VOTE_COLUMNS = List.of("id", "variant", "votes", "percent");

    /** As things stand now. The comments are oldest first. */
    static ConsultationExport of(
            Consultation consultation, Rows rows, Votes votes, CityStore cities, Language language) {
        Map<String, List<Comment>> threads = new LinkedHashMap<>();
        await(rows.all(CommentRow.class, "where r.consultationId = ?1 order by r.createdAt, r.id", consultation.id()))
                .forEach(row -> threads.computeIfAbsent(
                                Objects.requireNonNullElse(row.parentId, row.id), id -> new ArrayList<>())
                        .add(Comment.of(row)));
        return new ConsultationExport(
                consultation,
                threads.values().stream().flatMap(List::stream).toList(),
                await(votes.counts(consultation)),
                cities.credits(consultation.dataset()),
                language);
    }

    /** With a byte order mark, by which spreadsheets tell UTF-8. */
    void writeCsv(boolean ofVotes, OutputStream out) throws IOException {
        out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        CsvWriter table = new CsvWriter(out);
        table.row(ofVotes ? VOTE_COLUMNS : COMMENT_COLUMNS);
        for (List<?> row :
                ofVotes ? voteRows() : comments.stream().map(this::row).toList()) {
            table.row(row);
        }
        table.flush();
    }

    /** In the dataset's system. A comment lies at its pin or has no geometry, and a variant's votes at the site. */
    void writeGeoJson(boolean ofVotes, OutputStream out) throws IOException {
        try (FeatureWriter layer = new FeatureWriter(out, consultation.system(), Map.of("consultation", title()))) {
            if (ofVotes) {
                Outline.Place site = consultation.outline().site();
                for (List<?> row : voteRows()) {
                    layer.write("point", point(site.longitude(), site.latitude()), false, named(VOTE_COLUMNS, row));
                }
                return;
            }
            for (Comment comment : comments) {
                Pin pin = comment.pin();
                Map<String, ?> properties = named(COMMENT_COLUMNS, row(comment));
                if (pin == null) {
                    layer.writeUnplaced(properties);
                } else {
                    layer.write("point", point(pin.longitude(), pin.latitude()), false, properties);
                }
            }
        }
    }

    /** Fit to hand on: it holds only what is published. */
    void writePdf(OutputStream out, Progress progress) throws IOException {
        String today = day(Instant.now());
        try (PdfPages pages = new PdfPages(title(), title() + " · " + today, language)) {
            pages.credit(credits);
            pages.paragraph(title(), 20, PdfPages.INK, true);
            pages.paragraph(language.say("minutes.resultsConsultation", today), 10, PdfPages.SOFT, false);
            lines(pages, consultation.content().summary().in(language), PdfPages.INK);
            if (consultation.content().vote() != null) {
                pages.heading(
                        consultation.votePhase().equals("closed")
                                ? language.say("minutes.vote")
                                : language.say("minutes.voteNotYet"));
                pages.table(
                        List.of(
                                language.say("minutes.variant"),
                                language.say("minutes.votes"),
                                language.say("minutes.percent")),
                        voteRows().stream().map(row -> row.subList(1, 4)).toList());
            }
            Set<String> answered = comments.stream()
                    .filter(comment -> comment.state().equals(CommentRow.PUBLISHED))
                    .map(comment -> Objects.requireNonNullElse(comment.parent(), ""))
                    .collect(Collectors.toSet());
            List<Comment> shown = comments.stream()
                    .filter(comment -> comment.state().equals(CommentRow.PUBLISHED)
                            || (comment.state().equals(CommentRow.WITHDRAWN) && answered.contains(comment.id())))
                    .toList();
            pages.heading(language.say(
                    "minutes.publishedCommentsReplies",
                    shown.stream().filter(comment -> !comment.text().isEmpty()).count()));
            for (int i = 0; i < shown.size(); i++) {
                progress.report(Message.of("participate.writingReport"), i, shown.size());
                write(pages, shown.get(i));
            }
            pages.writeTo(out);
        }
    }

    private void write(PdfPages pages, Comment comment) throws IOException {
        pages.paragraph("", comment.parent() == null ? 5 : 0.1, PdfPages.INK, false);
        if (comment.state().equals(CommentRow.WITHDRAWN)) {
            lines(pages, language.say("minutes.deletedAuthor"), PdfPages.SOFT);
            return;
        }
        Pin pin = comment.pin();
        String heading = Stream.of(
                        comment.parent() == null ? category(comment) : language.say("minutes.reply"),
                        comment.name().isEmpty() ? language.say("minutes.anonymous") : comment.name(),
                        day(comment.created()),
                        pin == null ? "" : pin.label(),
                        comment.agreements() == 0 ? "" : language.say("minutes.agreeing", comment.agreements()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        pages.paragraph(heading, 8.5, PdfPages.SOFT, comment.parent() == null);
        lines(pages, comment.text(), PdfPages.INK);
        if (!comment.answer().isEmpty()) {
            lines(pages, language.say("minutes.officialAnswer", comment.answer()), "#0f6f8c");
        }
    }

    private static void lines(PdfPages pages, String text, String colour) throws IOException {
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            pages.paragraph(line, 10, colour, false);
        }
    }

    private List<?> row(Comment comment) {
        Pin pin = comment.pin();
        return Arrays.asList(
                comment.id(),
                comment.parent(),
                comment.created().atZone(consultation.zone()).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME),
                comment.state(),
                comment.name(),
                category(comment),
                comment.text(),
                comment.agreements(),
                comment.answer(),
                comment.reason(),
                pin == null ? null : variant(pin.variant()),
                pin == null ? null : pin.label(),
                pin == null ? null : Quantities.round(pin.longitude(), 7),
                pin == null ? null : Quantities.round(pin.latitude(), 7));
    }

    private List<List<Object>> voteRows() {
        long total = votes.values().stream().mapToLong(Long::longValue).sum();
        return consultation.content().variants().stream()
                .map(choice -> {
                    long count = votes.getOrDefault(choice.id(), 0L);
                    return List.<Object>of(
                            choice.id(),
                            choice.name().in(language),
                            count,
                            Quantities.round(100.0 * count / Math.max(1, total), 1));
                })
                .toList();
    }

    private String category(Comment comment) {
        return consultation.content().categories().stream()
                .filter(category -> category.id().equals(comment.category()))
                .map(category -> category.name().in(language))
                .findFirst()
                .orElse(comment.category());
    }

    private @Nullable String variant(@Nullable String id) {
        return consultation.content().variants().stream()
                .filter(choice -> choice.id().equals(id))
                .map(choice -> choice.name().in(language))
                .findFirst()
                .orElse(id);
    }

    private List<double[]> point(double longitude, double latitude) {
        double[] place = consultation.system().fromWgs84(longitude, latitude);
        return List.of(new double[] {Quantities.round(place[0], 2), Quantities.round(place[1], 2), 0});
    }

    private static Map<String, ?> named(List<String> columns, List<?> row) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        IntStream.range(0, columns.size()).forEach(i -> properties.put(columns.get(i), row.get(i)));
        return properties;
    }

    private String title() {
        return consultation.content().title().in(language);
    }

    private String day(Instant instant) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(language.locale())
                .format(instant.atZone(consultation.zone()));
    }
}
