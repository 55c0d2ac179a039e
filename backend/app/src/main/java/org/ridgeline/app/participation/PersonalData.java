package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.accounts.Caller;
import org.ridgeline.app.http.AuthoredText;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.app.store.Rows;
import org.ridgeline.app.store.Transactions;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;

/** One person's statements and comments, in all consultations: finding them, handing them over, and erasing them. */
@Singleton
final class PersonalData {
    private static final int MOST = 200;

    /**
     * A statement or a comment that may be a person's.
     *
     * @param consultation its title
     * @param number of a statement; null for a comment
     */
    record Trace(
            String id,
            AuthoredText consultation,
            @Nullable Integer number,
            Instant received,
            String sender,
            String excerpt) {}

    private record StatementCopy(String consultation, Statement statement, List<WeighingTable.Point> points) {}

    private record CommentCopy(String consultation, Comment comment) {}

    private record Copy(List<StatementCopy> statements, List<CommentCopy> comments) {}

    private final Rows rows;
    private final Erasure erasure;
    private final Comments comments;
    private final Weighing weighing;
    private final Enclosures enclosures;
    private final Stationery stationery;
    private final ConsultationLog log;
    private final Caller caller;
    private final ObjectMapper json;

    PersonalData(
            Rows rows,
            Erasure erasure,
            Comments comments,
            Weighing weighing,
            Enclosures enclosures,
            Stationery stationery,
            ConsultationLog log,
            Caller caller,
            ObjectMapper json) {
        this.rows = rows;
        this.erasure = erasure;
        this.comments = comments;
        this.weighing = weighing;
        this.enclosures = enclosures;
        this.stationery = stationery;
        this.log = log;
        this.caller = caller;
        this.json = json;
    }

    /** Those whose sender has all the words, in any order. Two people may share a name, so staff choose among them. */
    List<Trace> search(String typed) {
        Object[] words = Stream.of(TypedText.clean(typed, Message.of("procedure.name"), 200)
                        .split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toArray();
        if (typed.strip().length() < 2 || words.length == 0) {
            throw Problem.badRequest(Message.of("procedure.giveSearch"));
        }
        erasure.expireAll();
        // The database's own idea of case depends on its locale.
        Predicate<Object[]> matches = row -> Stream.of(words)
                .allMatch(word -> ((String) row[1]).toLowerCase(Locale.ROOT).contains((String) word));
        List<String> ids = await(rows.selectSql(
                        "select id, concat_ws(' ', organisation, name, address, email) from statement where not erased"
                                + " union all select id, name from consultation_comment where name <> ''"))
                .stream()
                .filter(matches)
                .map(row -> (String) row[0])
                .toList();
        if (ids.size() > MOST) {
            throw Problem.badRequest(Message.of("procedure.tooManyFound", MOST));
        }
        return Stream.concat(
                        statementsAmong(ids).stream()
                                .map(row -> new Trace(
                                        row.id,
                                        titleOf(row.consultationId),
                                        row.number,
                                        row.receivedAt,
                                        Stream.of(
                                                        row.organisation,
                                                        row.name,
                                                        row.address.replace("\n", ", "),
                                                        row.email)
                                                .filter(part -> !part.isEmpty())
                                                .collect(Collectors.joining(", ")),
                                        excerpt(row.body))),
                        commentsAmong(ids).stream()
                                .map(row -> new Trace(
                                        row.id,
                                        titleOf(row.consultationId),
                                        null,
                                        row.createdAt,
                                        row.name,
                                        excerpt(row.body))))
                .toList();
    }

    /** A zip archive: all as JSON, each statement as a PDF, and its attachments. It is written as it is sent, and lies nowhere. */
    StreamingOutput export(List<String> ids, Language language) throws IOException {
        requireAll(ids);
        Map<String, byte[]> made = new LinkedHashMap<>();
        Map<String, Path> files = new LinkedHashMap<>();
        Copy copy = new Copy(new ArrayList<>(), new ArrayList<>());
        for (StatementRow row : statementsAmong(ids)) {
            Consultation consultation = erasure.upToDate(row.consultationId);
            Statement statement = Statement.of(consultation, row);
            List<WeighingTable.Group> groups =
                    weighing.around(consultation, row.id).concerning(statement);
            String folder = "statement-" + row.number + "-" + row.id.substring(0, 6) + "/";
            copy.statements.add(new StatementCopy(
                    consultation.content().title().in(language),
                    statement,
                    groups.stream().flatMap(group -> group.points().stream()).toList()));
            made.put(
                    folder + "statement.pdf",
                    new StatementSheet(stationery, consultation, statement, language).copy(groups));
            for (Statement.Enclosure file : statement.attachments()) {
                String name = (statement.attachments().indexOf(file) + 1) + "-"
                        + file.name().replaceAll("[/\\\\:*?\"<>|]", "_");
                files.put(folder + name, enclosures.path(consultation, statement, file));
            }
            await(log.add(consultation, Message.of("procedure.logStatementExported", row.number)));
        }
        for (CommentRow row : commentsAmong(ids)) {
            Consultation consultation = erasure.upToDate(row.consultationId);
            copy.comments.add(new CommentCopy(consultation.content().title().in(language), Comment.of(row)));
            await(log.add(consultation, Message.of("procedure.logCommentExported", row.id)));
        }
        made.put("data.json", json.writerWithDefaultPrettyPrinter().writeValueAsBytes(copy));
        return out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (Map.Entry<String, byte[]> entry : made.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
            for (Map.Entry<String, Path> entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                Files.copy(entry.getValue(), zip);
            }
            zip.finish();
        };
    }

    /** A comment goes as if its author had deleted it. */
    void erase(List<String> ids) {
        requireAll(ids);
        for (StatementRow row : statementsAmong(ids)) {
            erasure.erase(
                    erasure.upToDate(row.consultationId),
                    row.id,
                    caller.name(),
                    number -> Message.of("procedure.logErased", number));
        }
        for (CommentRow row : commentsAmong(ids)) {
            Consultation consultation = erasure.upToDate(row.consultationId);
            await(comments.deleteOwn(consultation, row.author, row.id));
            erasure.forgetReports(consultation);
            await(log.add(consultation, Message.of("procedure.logCommentErased", row.id)));
        }
    }

    private void requireAll(List<String> ids) {
        erasure.expireAll();
        if (ids.isEmpty() || ids.size() > MOST) {
            throw Problem.badRequest(Message.of("procedure.chooseSome", MOST));
        } else if (statementsAmong(ids).size() + commentsAmong(ids).size()
                < Set.copyOf(ids).size()) {
            throw Statements.missing();
        }
    }

    private List<StatementRow> statementsAmong(List<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : await(rows.all(
                        StatementRow.class,
                        "where id in ?1 and erased = false order by receivedAt, id",
                        storable(ids)));
    }

    private List<CommentRow> commentsAmong(List<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : await(rows.all(
                        CommentRow.class, "where r.id in ?1 and r.author <> '' order by r.createdAt", storable(ids)));
    }

    private static List<String> storable(List<String> ids) {
        return ids.stream().map(Transactions::storable).toList();
    }

    private AuthoredText titleOf(String consultation) {
        return erasure.upToDate(consultation).content().title();
    }

    private static String excerpt(String text) {
        return text.replaceFirst("(?s)(.{200}).+", "$1…");
    }
}
