package org.ridgeline.app.flights;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;
import org.ridgeline.survey.changes.Change;

/** A later flight over a dataset, and what has been found and decided. It is stored as JSON: add fields, never rename them. */
record LaterFlight(String id, String name, Setup setup, Outcome outcome, List<Decision> decisions) {
    /**
     * What it is compared with.
     *
     * @param reference the earlier survey's point files; those in the dataset's folder are relative to it
     * @param area west, south, east and north in the dataset's system
     */
    record Setup(
            List<String> reference,
            @Nullable String crs,
            @Nullable List<Double> area,
            boolean align) {}

    /**
     * The comparison so far.
     *
     * @param chunks how many have been compared or refused
     * @param trajectories how many there were then
     */
    record Outcome(int chunks, int trajectories, List<Found> changes, List<Message> notes, List<Message> problems) {
        static final Outcome NONE = new Outcome(0, 0, List.of(), List.of(), List.of());
    }

    /** A {@link Change}, with its outline as well-known text. */
    record Found(
            boolean appeared,
            Change.Type type,
            String outline,
            double base,
            double height,
            double confidence,
            int points) {
        static Found of(Change change) {
            return new Found(
                    change.appeared(),
                    change.type(),
                    change.outline().toText(),
                    change.base(),
                    change.height(),
                    change.confidence(),
                    change.points());
        }

        Change toChange() {
            try {
                return new Change(
                        appeared,
                        type,
                        (Polygon) new WKTReader(Rings.FACTORY).read(outline),
                        base,
                        height,
                        confidence,
                        points);
            } catch (ParseException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** An accepted change of a building waits until it has become a revision. */
    enum Verdict {
        WAITING,
        ACCEPTED,
        REJECTED
    }

    /** The {@code revision} is the one that the change made, if it made any. */
    record Decision(Found change, Verdict verdict, @Nullable Integer revision) {}

    LaterFlight with(Outcome next) {
        return new LaterFlight(id, name, setup, next, decisions);
    }

    /** With a problem, and with the waiting changes open again. */
    LaterFlight failed(int chunks, int trajectories, Message problem) {
        return new LaterFlight(
                id,
                name,
                setup,
                new Outcome(chunks, trajectories, outcome.changes(), outcome.notes(), List.of(problem)),
                decisions.stream()
                        .filter(decision -> decision.verdict() != Verdict.WAITING)
                        .toList());
    }

    /** With the changes open again whose revisions were taken back. */
    LaterFlight without(IntPredicate takenBack) {
        return new LaterFlight(
                id,
                name,
                setup,
                outcome,
                decisions.stream()
                        .filter(decision -> decision.revision() == null || !takenBack.test(decision.revision()))
                        .toList());
    }

    /** The changes that have become revisions. */
    List<Change> applied() {
        return decisions.stream()
                .filter(decision -> decision.revision() != null)
                .map(decision -> decision.change().toChange())
                .toList();
    }

    /** In place of any earlier decision on the same change. */
    LaterFlight with(Decision decision) {
        Optional<Decision> earlier = decisionsOn().apply(decision.change().toChange());
        return new LaterFlight(
                id,
                name,
                setup,
                outcome,
                Stream.concat(
                                decisions.stream().filter(other -> !earlier.equals(Optional.of(other))),
                                Stream.of(decision))
                        .toList());
    }

    /** Finds the decision on a change. Outlines grow while chunks arrive, so it is found by its place. One that has grown by a quarter is open again. */
    Function<Change, Optional<Decision>> decisionsOn() {
        List<Change> decided =
                decisions.stream().map(decision -> decision.change().toChange()).toList();
        return change -> IntStream.range(0, decided.size())
                .filter(at -> decided.get(at).appeared() == change.appeared()
                        && decided.get(at).type().kind().equals(change.type().kind())
                        && decided.get(at)
                                .outline()
                                .getEnvelopeInternal()
                                .intersects(change.outline().getEnvelopeInternal())
                        && decided.get(at).outline().getArea()
                                > 0.8 * change.outline().getArea()
                        && change.outline().contains(decided.get(at).outline().getInteriorPoint()))
                .mapToObj(decisions::get)
                .findFirst();
    }
}
