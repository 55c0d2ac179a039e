package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.changed;
import static org.ridgeline.app.store.Unis.each;
import static org.ridgeline.app.store.Unis.found;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.app.peers.Locks;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/** Splits statements into points, groups like ones, and keeps each group's answer and decision. */
@Singleton
@CheckReturnValue
final class Weighing {
    private static final int LONGEST = 20_000;
    private static final String OF_CONSULTATION =
            "r.groupId in (select g.id from GroupRow g where g.consultationId = ?1)";

    /** Without a {@code group}, the point begins a new one, which has the {@code title}. */
    record PointDraft(
            @Nullable String text,
            @Nullable String group,
            @Nullable String title) {}

    /** The {@code version} is the one that was edited. */
    record GroupDraft(
            int version,
            @Nullable String title,
            @Nullable String answer,
            @Nullable String decision) {}

    private final Rows rows;
    private final Statements statements;
    private final ConsultationLog log;

    Weighing(Rows rows, Statements statements, ConsultationLog log) {
        this.rows = rows;
        this.statements = statements;
        this.log = log;
    }

    WeighingTable table(Consultation consultation) {
        return table(consultation, "where consultationId = ?1 order by number", consultation.id());
    }

    /** Only the groups in which a statement has points, with the statements of all their points. */
    WeighingTable around(Consultation consultation, String statement) {
        return table(
                consultation,
                "where r.id in (select p.statementId from PointRow p, PointRow own where p.groupId = own.groupId and own.statementId = ?1) order by number",
                statement);
    }

    private WeighingTable table(Consultation consultation, String clauses, String parameter) {
        List<Statement> all =
                await(mapAll(rows.all(StatementRow.class, clauses, parameter), row -> Statement.of(consultation, row)));
        Map<String, List<PointRow>> byStatement =
                await(rows.all(PointRow.class, "where " + OF_CONSULTATION + " order by number", consultation.id()))
                        .stream()
                        .collect(Collectors.groupingBy(row -> row.statementId));
        Map<String, List<WeighingTable.Point>> byGroup = new HashMap<>();
        for (Statement statement : all) {
            for (PointRow row : byStatement.getOrDefault(statement.id(), List.of())) {
                byGroup.computeIfAbsent(row.groupId, id -> new ArrayList<>())
                        .add(new WeighingTable.Point(row.id, row.statementId, label(statement, row), row.body));
            }
        }
        return new WeighingTable(
                all,
                await(mapAll(
                        rows.all(GroupRow.class, "where consultationId = ?1 order by number", consultation.id()),
                        row -> new WeighingTable.Group(
                                row.id,
                                row.number,
                                row.version,
                                row.title,
                                row.answer,
                                row.decision,
                                byGroup.getOrDefault(row.id, List.of())))));
    }

    /** Returns its id. */
    String addPoint(Consultation consultation, String statementId, PointDraft draft) {
        try (Locks.Held held = statements.lock(consultation)) {
            Statement statement = unerased(consultation, statementId);
            PointRow row = new PointRow();
            row.id = Ids.next();
            row.statementId = statement.id();
            row.body = textOf(draft);
            row.number = 1
                    + await(rows.first(PointRow.class, "where statementId = ?1 order by number desc", statement.id()))
                            .map(last -> last.number)
                            .orElse(0);
            GroupRow group = groupFor(consultation, draft);
            row.groupId = group.id;
            await(rows.insert(row));
            await(log.add(consultation, Message.of("procedure.logPointAdded", label(statement, row), group.number)));
            return row.id;
        }
    }

    void changePoint(Consultation consultation, String id, PointDraft draft) {
        try (Locks.Held held = statements.lock(consultation)) {
            PointRow row = point(consultation, id);
            Statement statement = unerased(consultation, row.statementId);
            String text = textOf(draft);
            GroupRow group = groupFor(consultation, draft);
            await(rows.change("update PointRow set body = ?1, groupId = ?2 where id = ?3", text, group.id, id));
            leave(consultation, row.groupId, statement);
            await(log.add(consultation, Message.of("procedure.logPointChanged", label(statement, row), group.number)));
        }
    }

    void deletePoint(Consultation consultation, String id) {
        try (Locks.Held held = statements.lock(consultation)) {
            PointRow row = point(consultation, id);
            Statement statement = await(statements.get(consultation, row.statementId));
            await(rows.change("delete PointRow where id = ?1", id));
            leave(consultation, row.groupId, statement);
            await(log.add(consultation, Message.of("procedure.logPointDeleted", label(statement, row))));
        }
    }

    /** A later version is never overwritten: 409. */
    void decide(Consultation consultation, String id, GroupDraft draft) {
        String decision = Objects.requireNonNullElse(draft.decision, WeighingTable.OPEN);
        String answer = TypedText.clean(draft.answer, Message.of("procedure.answer"), LONGEST);
        if (!WeighingTable.DECISIONS.contains(decision)) {
            throw Problem.badRequest(
                    Message.of("participate.giveOne", "decision", String.join(", ", WeighingTable.DECISIONS)));
        } else if (answer.isEmpty() && List.of("partly", "not-followed").contains(decision)) {
            throw Problem.badRequest(Message.of("procedure.giveReason"));
        }
        try (Locks.Held held = statements.lock(consultation)) {
            GroupRow group = group(consultation, id);
            await(changed(
                    rows.change(
                            "update GroupRow set title = ?1, answer = ?2, decision = ?3, version = version + 1 where id = ?4 and version = ?5",
                            titleOf(draft.title),
                            answer,
                            decision,
                            id,
                            draft.version),
                    () -> Problem.conflict(Message.of("procedure.groupChanged"))));
            await(log.add(
                    consultation, Message.of("procedure.logDecided", group.number, WeighingTable.wordsFor(decision))));
        }
    }

    /**
     * A group goes with its last point, unless somebody has answered it. One that a statement has left loses its sender's
     * name, since nothing would tell later whose that is.
     */
    private void leave(Consultation consultation, String id, Statement statement) {
        await(rows.changeSql(
                "delete from statement_group g where id = ?1 and answer = '' and not exists (select 1 from statement_point where group_id = g.id)",
                id));
        if (await(rows.count(PointRow.class, "where groupId = ?1 and statementId = ?2", id, statement.id())) == 0) {
            List<GroupRow> left =
                    await(rows.all(GroupRow.class, "where consultationId = ?1 and id = ?2", consultation.id(), id));
            await(redact(rows, left, new Redaction(List.of(statement))));
        }
    }

    /** Only a group that this changes gets a new version. */
    static Uni<List<Integer>> redact(Rows rows, List<GroupRow> groups, Redaction redaction) {
        return each(
                groups.stream()
                        .map(group -> List.of(redaction.of(group.title), redaction.of(group.answer), group.id))
                        .toList(),
                texts -> rows.change(
                        "update GroupRow set title = ?1, answer = ?2, version = version + 1 where id = ?3 and (title <> ?1 or answer <> ?2)",
                        texts.toArray()));
    }

    private GroupRow groupFor(Consultation consultation, PointDraft draft) {
        if (draft.group != null && !draft.group.isEmpty()) {
            return group(consultation, draft.group);
        }
        GroupRow row = new GroupRow();
        row.id = Ids.next();
        row.consultationId = consultation.id();
        row.title = titleOf(draft.title);
        row.number = 1
                + await(rows.first(GroupRow.class, "where consultationId = ?1 order by number desc", consultation.id()))
                        .map(last -> last.number)
                        .orElse(0);
        row.version = 1;
        row.answer = "";
        row.decision = WeighingTable.OPEN;
        await(rows.insert(row));
        return row;
    }

    private Statement unerased(Consultation consultation, String id) {
        Statement statement = await(statements.get(consultation, id));
        if (statement.erased()) {
            throw Problem.conflict(Message.of("procedure.statementErased"));
        }
        return statement;
    }

    private GroupRow group(Consultation consultation, String id) {
        return await(found(
                rows.first(GroupRow.class, "where consultationId = ?1 and id = ?2", consultation.id(), id),
                () -> Problem.notFound(Message.of("procedure.noSuchGroup"))));
    }

    private PointRow point(Consultation consultation, String id) {
        return await(found(
                rows.first(PointRow.class, "where " + OF_CONSULTATION + " and r.id = ?2", consultation.id(), id),
                () -> Problem.notFound(Message.of("procedure.noSuchPoint"))));
    }

    private static String label(Statement statement, PointRow point) {
        return statement.number() + "." + point.number;
    }

    private static String textOf(PointDraft draft) {
        return required(draft.text, Message.of("procedure.pointText"), LONGEST);
    }

    private static String titleOf(@Nullable String typed) {
        return required(typed, Message.of("procedure.groupTitle"), 200).replace('\n', ' ');
    }

    private static String required(@Nullable String typed, Message what, int longest) {
        String text = TypedText.clean(typed, what, longest);
        if (text.isEmpty()) {
            throw Problem.badRequest(Message.of("procedure.fillIn", what));
        }
        return text;
    }
}
