package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Certainty;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** The verdict for each building that loses sun or sky, numbered for the map, and which of them are too close to call. */
final class AddressList {
    /** A map within a page has room for so many numbers. Those that matter most come first. */
    private static final int ROOM_FOR_PINS = 60;

    private record Home(HomeVerdict verdict, @Nullable Trials trials) {
        boolean isDoubtful() {
            return trials != null && trials.doubtful();
        }
    }

    private record Entry(Body body, List<Home> homes, HomeVerdict gravest, double loss) {
        long count(HomeVerdict.Grade grade) {
            return homes.stream().filter(home -> home.verdict.grade() == grade).count();
        }

        boolean failsSurely() {
            return homes.stream()
                    .anyMatch(home -> home.verdict.grade() == HomeVerdict.Grade.PUSHED && !home.isDoubtful());
        }

        boolean isClose() {
            return !failsSurely() && homes.stream().anyMatch(Home::isDoubtful);
        }
    }

    private final Criteria criteria;
    private final List<Entry> entries = new ArrayList<>();

    /** Surveyed windows that lie on no wall of the model. */
    private final List<Home> strays = new ArrayList<>();

    /** Takes a verdict for each home of the windows, and each window's greatest loss. */
    AddressList(
            Windows windows,
            List<HomeVerdict> verdicts,
            IntToDoubleFunction loss,
            Criteria criteria,
            StudyScenes scenes,
            Work work) {
        this.criteria = criteria;
        List<List<Integer>> homes = windows.homes();
        IntToDoubleFunction lossOf = home ->
                homes.get(home).stream().mapToDouble(loss::applyAsDouble).max().orElseThrow();
        List<Integer> touched = IntStream.range(0, homes.size())
                .filter(home -> lossOf.applyAsDouble(home) > 1e-3)
                .boxed()
                .toList();
        List<Trials> tried = Trials.of(
                touched.stream().map(homes::get).toList(),
                touched.stream().map(verdicts::get).toList(),
                windows,
                criteria,
                scenes,
                work);
        Map<Integer, Trials> trials = new HashMap<>();
        IntStream.range(0, touched.size()).forEach(i -> trials.put(touched.get(i), tried.get(i)));
        IntStream.range(0, homes.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        home -> windows.samples().owner(homes.get(home).get(0)), TreeMap::new, Collectors.toList()))
                .forEach((owner, numbers) -> {
                    List<Home> own = numbers.stream()
                            .map(home -> new Home(verdicts.get(home), trials.get(home)))
                            .toList();
                    scenes.after()
                            .body(owner)
                            .ifPresentOrElse(
                                    body -> entries.add(new Entry(
                                            body,
                                            own,
                                            own.stream()
                                                    .map(Home::verdict)
                                                    .max(HomeVerdict.gravity(criteria))
                                                    .orElseThrow(),
                                            numbers.stream()
                                                    .mapToDouble(lossOf::applyAsDouble)
                                                    .max()
                                                    .orElseThrow())),
                                    () -> strays.addAll(own));
                });
        entries.removeIf(entry ->
                entry.body.proposed() || (entry.gravest.grade() == HomeVerdict.Grade.UNTOUCHED && !entry.isClose()));
        entries.sort(Comparator.comparing((Entry entry) -> entry.gravest.grade())
                .thenComparingDouble(Entry::loss)
                .reversed());
    }

    void addTo(Findings findings, Scene scene, Bounds site) {
        String unit = criteria.unit();
        Message number = Message.of("analysis.number");
        Message address = Message.of("analysis.address");
        Message building = Message.of("analysis.building");
        List<List<Object>> rows = findings.table(
                "addresses",
                Message.of("analysis.verdictByAddress"),
                number,
                address,
                building,
                Message.of("analysis.verdict"),
                Message.of("analysis.sure"),
                Message.of("analysis.homesHit"),
                Message.of("analysis.today", unit),
                Message.of("analysis.after", unit),
                Message.of("analysis.greatestLoss", unit));
        List<List<Object>> close = findings.table(
                "close",
                Message.of("analysis.tooClose"),
                number,
                address,
                building,
                Message.of("analysis.verdict"),
                Message.of("analysis.needed", unit),
                Message.of("analysis.today", unit),
                Message.of("analysis.afterLeast", unit),
                Message.of("analysis.afterMost", unit),
                Message.of("analysis.fitM"));
        List<Object> closeNames = new ArrayList<>();
        findings.focus.expandToInclude(site.envelope());
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Message place = findings.names.whereIs(entry.body);
            HomeVerdict.Grade grade = entry.gravest.grade();
            Message verdict = words(entry.gravest);
            int check = criteria.decisive(entry.gravest.after());
            rows.add(List.of(
                    i + 1,
                    place,
                    entry.body.id(),
                    verdict,
                    entry.isClose() ? Message.of("analysis.sureNo") : Message.of("analysis.sureYes"),
                    Message.of("analysis.of", entry.count(grade), entry.homes.size()),
                    Quantities.round(entry.gravest.before()[check], 2),
                    Quantities.round(entry.gravest.after()[check], 2),
                    Quantities.round(entry.loss, 2)));
            if (entry.isClose()) {
                close.add(closeRow(i + 1, place, entry));
                String street = findings.names.of(entry.body).address();
                closeNames.add(Message.join(
                        " ",
                        List.of(Message.of("analysis.numbered", i + 1), street.isEmpty() ? "" : "(" + street + ")")));
            }
            boolean grave = grade.compareTo(HomeVerdict.Grade.WORSE) >= 0;
            if (grave) {
                findings.marks.put(entry.body.id(), grade == HomeVerdict.Grade.PUSHED ? Scale.ORANGE : Scale.PURPLE);
            }
            Geometry outline = entry.body.outline();
            Coordinate at = outline.isEmpty()
                    ? entry.body.bounds().envelope().centre()
                    : outline.getInteriorPoint().getCoordinate();
            (i < ROOM_FOR_PINS || grade == HomeVerdict.Grade.PUSHED ? findings.features : findings.morePins)
                    .add(Feature.pin(
                            i + 1,
                            new double[] {at.x, at.y, scene.surfaceAt(at.x, at.y, new Ray())},
                            grade == HomeVerdict.Grade.PUSHED
                                    ? Scale.VERMILION
                                    : grave
                                            ? Scale.PURPLE
                                            : criteria.passes(entry.gravest.after()) ? Scale.BLUE : Scale.GREY,
                            Message.join(
                                    ": ",
                                    List.of(
                                            Message.sentences(Message.of("analysis.numbered", i + 1), place),
                                            verdict))));
            findings.focus.expandToInclude(entry.body.bounds().envelope());
        }
        findings.focus.expandBy(entries.isEmpty() ? 60 : 12);
        long sure = entries.stream().filter(Entry::failsSurely).count()
                + strays.stream()
                        .filter(home -> home.verdict.grade() == HomeVerdict.Grade.PUSHED && !home.isDoubtful())
                        .count();
        if (strays.stream().anyMatch(Home::isDoubtful)) {
            closeNames.add(Message.of("analysis.surveyedWindows"));
        }
        findings.certainty = Certainty.of(sure, closeNames);
        findings.fact(Message.of("analysis.buildingsLosing"), entries.size(), 0, "");
        findings.fact(Message.of("analysis.tooClose"), close.size(), 0, "");
        findings.method.add(Message.of("analysis.addressTableNote"));
        findings.method.add(Message.sentences(
                Message.of("analysis.trialsOfFit"),
                Message.of("analysis.trialsOfWindows", Quantities.plain(Trials.ASIDE), Quantities.plain(Trials.UP))));
    }

    private List<Object> closeRow(int number, Message place, Entry entry) {
        Home home = entry.homes.stream()
                .filter(Home::isDoubtful)
                .max(Comparator.comparing(Home::verdict, HomeVerdict.gravity(criteria)))
                .orElseThrow();
        Trials trials = Objects.requireNonNull(home.trials);
        int check = criteria.decisive(home.verdict.after());
        return List.of(
                number,
                place,
                entry.body.id(),
                words(entry.gravest),
                criteria.checks().get(check).limit(),
                Quantities.round(home.verdict.before()[check], 2),
                Quantities.round(trials.least(), 2),
                Quantities.round(trials.most(), 2),
                Quantities.round(entry.body.tolerance(), 2));
    }

    private Message words(HomeVerdict verdict) {
        return switch (verdict.grade()) {
            case PUSHED -> Message.of("analysis.pushedBelow");
            case WORSE -> Message.of("analysis.belowAndWorse");
            default ->
                criteria.passes(verdict.after())
                        ? Message.of("analysis.passes")
                        : criteria.passes(verdict.before())
                                ? Message.of("analysis.belowAllowed")
                                : Message.of("analysis.belowButNot");
        };
    }
}
