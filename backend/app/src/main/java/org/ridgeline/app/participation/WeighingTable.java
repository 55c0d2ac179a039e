package org.ridgeline.app.participation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.model.text.Message;

/** All statements of a consultation with their points, and the groups in which those are answered. */
record WeighingTable(List<Statement> statements, List<Group> groups) {
    static final String OPEN = "open";
    static final List<String> DECISIONS = List.of("followed", "partly", "noted", "not-followed", OPEN);

    /** Its {@code label} is such as "12.3", for the third point of statement 12. An erased one has no text. */
    record Point(String id, String statement, String label, String text) {}

    /** Like points, with their one answer and decision. The version rises with each change of those. */
    record Group(
            String id,
            int number,
            int version,
            String title,
            String answer,

            @OneOf({"open", "followed", "partly", "noted", "not-followed"})
            String decision,

            List<Point> points) {

        Group redacted(Redaction redaction, List<Point> shown) {
            return new Group(id, number, version, redaction.of(title), redaction.of(answer), decision, shown);
        }
    }

    static Message wordsFor(String decision) {
        return switch (decision) {
            case "followed" -> Message.of("procedure.followed");
            case "partly" -> Message.of("procedure.partly");
            case "noted" -> Message.of("procedure.noted");
            case "not-followed" -> Message.of("procedure.notFollowed");
            default -> Message.of("procedure.undecided");
        };
    }

    Map<String, Statement> byId() {
        return statements.stream().collect(Collectors.toMap(Statement::id, statement -> statement));
    }

    /** Those that nobody has split into points yet. */
    List<Statement> unsplit() {
        Set<String> split = groups.stream()
                .flatMap(group -> group.points.stream())
                .map(Point::statement)
                .collect(Collectors.toSet());
        return statements.stream()
                .filter(statement -> !split.contains(statement.id()))
                .toList();
    }

    /** Residents are known by their numbers alone. A statement's whole text is left out, since nobody has checked it. */
    WeighingTable withoutPersonalData() {
        Map<String, Statement> senders = byId();
        return new WeighingTable(
                statements.stream()
                        .map(it -> new Statement(
                                it.id(),
                                it.number(),
                                it.received(),
                                it.organisation(),
                                "",
                                "",
                                "",
                                "",
                                List.of(),
                                it.paper(),
                                it.late(),
                                it.mail(),
                                it.erased()))
                        .toList(),
                groups.stream()
                        .map(group -> {
                            Redaction redaction = new Redaction(sendersOf(group, senders));
                            return group.redacted(
                                    redaction,
                                    group.points.stream()
                                            .map(it -> new Point(it.id, it.statement, it.label, redaction.of(it.text)))
                                            .toList());
                        })
                        .toList());
    }

    /** The groups that hold points of a statement, with those points alone, and without the names of other senders. */
    List<Group> concerning(Statement own) {
        Map<String, Statement> others = new HashMap<>(byId());
        others.remove(own.id());
        return groups.stream()
                .filter(group -> group.points.stream().anyMatch(point -> point.statement.equals(own.id())))
                .map(group -> group.redacted(
                        new Redaction(sendersOf(group, others)),
                        group.points.stream()
                                .filter(point -> point.statement.equals(own.id()))
                                .toList()))
                .toList();
    }

    private static List<Statement> sendersOf(Group group, Map<String, Statement> among) {
        return group.points.stream()
                .flatMap(point -> Stream.ofNullable(among.get(point.statement)))
                .distinct()
                .toList();
    }
}
