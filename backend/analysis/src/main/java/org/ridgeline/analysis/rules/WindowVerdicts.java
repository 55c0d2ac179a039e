package org.ridgeline.analysis.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.BuildingName;
import org.ridgeline.analysis.result.BuildingNames;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** A verdict for each window position, and the buildings that a variant pushes below the rule. */
final class WindowVerdicts {
    static final int MOST_WINDOWS = 200_000;

    /** With its values, its label and its row of the table. */
    private static final int BYTES_PER_WINDOW = 1600;

    private static final int PASSES = 0;
    private static final int BELOW = 1;
    private static final int PUSHED = 2;
    private static final int WORSE = 3;
    private static final int ALLOWED = 4;
    private static final double DRAWN_SIZE = 1.4;

    private final Study study;
    private final Criteria criteria;
    private final Scene today;
    private final Scene scene;
    private final Windows windows;
    private final Samples samples;
    private final double[][] before;
    private final double[][] after;
    private final float[] verdicts;
    private final List<HomeVerdict> homes;
    private final Scale scale;

    private WindowVerdicts(Study study, Criteria criteria, StudyScenes scenes, Geometry area) {
        this.study = study;
        this.criteria = criteria;
        today = scenes.before();
        scene = scenes.after();
        windows = Windows.of(study, today, scene, area, criteria.rule(), true);
        samples = windows.samples();
        before = windows.measure(today, criteria, study.work(), Message.of("analysis.testingWindowsToday"));
        after = study.showsVariant()
                ? windows.measure(scene, criteria, study.work(), Message.of("analysis.testingWindowsVariant"))
                : before;
        verdicts = new float[samples.size()];
        for (int i = 0; i < verdicts.length; i++) {
            // A proposal's own windows have no today.
            before[i] = isNew(i) ? after[i] : before[i];
        }
        homes = windows.homes().stream()
                .map(home -> HomeVerdict.of(home, criteria, before, after))
                .toList();
        for (int home = 0; home < homes.size(); home++) {
            for (int i : windows.homes().get(home)) {
                verdicts[i] = classOf(before[i], after[i], homes.get(home).grade() == HomeVerdict.Grade.PUSHED);
            }
        }
        scale = study.showsVariant()
                ? Scale.classes(
                        Message.of("analysis.windows"),
                        0,
                        new Scale.Category(Scale.BLUE, Message.of("analysis.passes")),
                        new Scale.Category(Scale.GREY, Message.of("analysis.belowButNot")),
                        new Scale.Category(Scale.VERMILION, Message.of("analysis.pushedBelow")),
                        new Scale.Category(Scale.PURPLE, Message.of("analysis.belowAndWorse")),
                        new Scale.Category(Scale.ORANGE, Message.of("analysis.belowAllowed")))
                : Scale.classes(
                        Message.of("analysis.windows"),
                        0,
                        new Scale.Category(Scale.BLUE, Message.of("analysis.passes")),
                        new Scale.Category(Scale.ORANGE, Message.of("analysis.belowRule")));
    }

    private int classOf(double[] today, double[] then, boolean homeFails) {
        if (criteria.passes(then)) {
            return PASSES;
        } else if (homeFails && criteria.isAdverse(today, then)) {
            return PUSHED;
        }
        return criteria.passes(today) ? ALLOWED : criteria.isWorse(today, then) ? WORSE : BELOW;
    }

    static Analysis.Task plan(Study study, Criteria criteria, Geometry area) {
        double count = Windows.estimate(study, area);
        if (count > MOST_WINDOWS) {
            throw study.values()
                    .problem(
                            "area",
                            Message.of(
                                    "analysis.aboutLimit",
                                    Message.of("analysis.windowCount", (long) count),
                                    Quantities.quantity(MOST_WINDOWS, 0, "")),
                            Message.of("analysis.chooseSmallerArea"));
        }
        Cost.requireMemory(count * BYTES_PER_WINDOW);
        StudyScenes scenes = study.scenes(area, criteria.sky());
        return new Analysis.Task(2 * count * criteria.directions(), findings -> {
            WindowVerdicts verdicts = new WindowVerdicts(study, criteria, scenes, area);
            int untested = study.showsVariant()
                    ? ShadowReach.ofVariant(study, criteria).untested(area, verdicts.windows, verdicts.scene, findings)
                    : study.inputs().windowsLeftOut();
            verdicts.listBuildings(untested, findings);
            if (study.showsVariant()) {
                new AddressList(
                                verdicts.windows,
                                verdicts.homes,
                                verdicts::greatestLoss,
                                criteria,
                                scenes,
                                study.work())
                        .addTo(findings, verdicts.scene, study.changes());
                // The list of addresses says the same, but for which of several new buildings takes the sun.
                findings.unprinted.addAll(
                        study.variant().added().size() > 1 ? List.of("windows") : List.of("windows", "buildings"));
            }
            verdicts.listWindows(study.observer(area), findings);
            findings.method.add(verdicts.windows.method());
            OwnRooms.list(verdicts.windows, verdicts.after, criteria, verdicts.scene, findings);

            scenes.describe(findings);
            scenes.warnOfEdge(verdicts.samples, criteria.checks().get(0).sky(), findings);
        });
    }

    private boolean isNew(int window) {
        return scene.body(samples.owner(window)).map(Body::proposed).orElse(false);
    }

    private double loss(int window) {
        int check = criteria.decisive(after[window]);
        return isNew(window) ? 0 : before[window][check] - after[window][check];
    }

    private double greatestLoss(int window) {
        return IntStream.range(0, after[window].length)
                .mapToDouble(check -> before[window][check] - after[window][check])
                .max()
                .orElseThrow();
    }

    private long homes(HomeVerdict.Grade grade) {
        return homes.stream().filter(home -> home.grade() == grade).count();
    }

    /** Surveyed windows say nothing of homes. */
    private Message count(HomeVerdict.Grade grade, int verdict) {
        return study.inputs().windows().isEmpty()
                ? Message.of("analysis.homeCount", homes(grade))
                : Message.of(
                        "analysis.windowPositionCount",
                        IntStream.range(0, verdicts.length)
                                .filter(i -> verdicts[i] == verdict)
                                .count());
    }

    private void listBuildings(int untested, Findings findings) {
        Map<Integer, List<Integer>> byBuilding = IntStream.range(0, samples.size())
                .boxed()
                .collect(Collectors.groupingBy(samples::owner, TreeMap::new, Collectors.toList()));
        List<List<Object>> pushed = findings.table(
                "buildings",
                Message.of("analysis.buildingsPushedBelow"),
                Message.of("analysis.building"),
                Message.of("analysis.windows"),
                Message.of("analysis.pushedBelow"),
                Message.of("analysis.passingToday"),
                Message.of("analysis.passingAfter"),
                Message.of("analysis.greatestLoss", criteria.unit()),
                Message.of("analysis.shaded"));
        byBuilding.forEach((owner, all) -> {
            List<Integer> failing =
                    all.stream().filter(i -> verdicts[i] == PUSHED).toList();
            if (!failing.isEmpty()) {
                pushed.add(List.of(
                        findings.names.of(scene, owner),
                        all.size(),
                        failing.size(),
                        all.stream().filter(i -> criteria.passes(before[i])).count(),
                        all.stream().filter(i -> verdicts[i] == PASSES).count(),
                        Quantities.round(
                                failing.stream().mapToDouble(this::loss).max().orElse(0), 2),
                        culprits(failing, findings.names)));
            }
        });
        pushed.sort(Comparator.comparingInt(row -> -(Integer) row.get(2)));
        long passing = IntStream.range(0, verdicts.length)
                .filter(i -> verdicts[i] == PASSES)
                .count();
        long failing = IntStream.range(0, verdicts.length)
                .filter(i -> verdicts[i] == PUSHED)
                .count();
        if (study.showsVariant()) {
            findings.fact(Message.of("analysis.buildingsPushedBelow"), pushed.size(), 0, "");
        }
        if (study.showsVariant() && study.inputs().windows().isEmpty()) {
            findings.fact(Message.of("analysis.homesPushed"), (double) homes(HomeVerdict.Grade.PUSHED), 0, "");
            findings.fact(Message.of("analysis.homesWorse"), (double) homes(HomeVerdict.Grade.WORSE), 0, "");
            findings.fact(Message.of("analysis.buildingsExempt"), windows.exempt(), 0, "");
        }
        findings.fact(Message.of("analysis.windowPositions"), samples.size(), 0, "");
        if (study.showsVariant()) {

            findings.summary = failing == 0
                    ? untested == 0
                            ? Message.of("analysis.variantPushesNo")
                            : study.values().has("area")
                                            || !study.inputs().windows().isEmpty()
                                    ? Message.of("analysis.leaveOutArea")
                                    : Message.of("analysis.neighboursReachToo")
                    : Message.of(
                            "analysis.variantPushesBelow",
                            count(HomeVerdict.Grade.PUSHED, PUSHED),
                            Message.of("analysis.buildingCount", pushed.size()));
            if (homes(HomeVerdict.Grade.WORSE) > 0) {
                findings.summary = Message.sentences(
                        findings.summary,
                        Message.of("analysis.alreadyBelowWorse", count(HomeVerdict.Grade.WORSE, WORSE)));
            }
            findings.verdict(
                    windows.exempt()
                            + IntStream.range(0, verdicts.length)
                                    .filter(i -> !isNew(i))
                                    .count(),
                    failing,
                    untested);
            findings.fact(
                    ofWindows(Message.of("analysis.passingToday")),
                    (double) IntStream.range(0, verdicts.length)
                            .filter(i -> !isNew(i) && criteria.passes(before[i]))
                            .count(),
                    0,
                    "");
            long own = IntStream.range(0, verdicts.length)
                    .filter(i -> isNew(i) && verdicts[i] == PASSES)
                    .count();
            findings.fact(ofWindows(Message.of("analysis.passingVariant")), (double) (passing - own), 0, "");
            findings.fact(ofWindows(Message.of("analysis.pushedBelow")), (double) failing, 0, "");
            findings.fact(
                    ofWindows(Message.of("analysis.belowAndWorse")),
                    (double) IntStream.range(0, verdicts.length)
                            .filter(i -> verdicts[i] == WORSE)
                            .count(),
                    0,
                    "");
            findings.fact(
                    ofWindows(Message.of("analysis.passingProposal")),
                    Message.of(
                            "analysis.of",
                            own,
                            IntStream.range(0, verdicts.length)
                                    .filter(this::isNew)
                                    .count()));
        } else {
            findings.summary =
                    criteria.rule().byDwelling() && study.inputs().windows().isEmpty()
                            ? Message.of(
                                    "analysis.passToday",
                                    Quantities.quantity(
                                            (double) homes.stream()
                                                    .filter(home -> criteria.passes(home.after()))
                                                    .count(),
                                            0,
                                            ""),
                                    Message.of("analysis.homeCount", homes.size()))
                            : Message.of(
                                    "analysis.passToday",
                                    Quantities.quantity((double) passing, 0, ""),
                                    Message.of("analysis.windowPositionCount", samples.size()));
            findings.fact(Message.of("analysis.passing"), (double) passing, 0, "");
        }
        if (samples.size() == 0) {
            findings.warnings.add(
                    study.inputs().windows().isEmpty()
                            ? Message.of("analysis.noFacadeArea")
                            : Message.of("analysis.allSurveyedWindows"));
        }
    }

    private static Message ofWindows(Message label) {
        return Message.join(": ", List.of(Message.of("analysis.windows"), label));
    }

    /** The buildings that stand in the directions that these windows have lost, the one that takes most first. */
    private Message culprits(List<Integer> failing, BuildingNames names) {
        Map<String, Double> taken = new TreeMap<>();
        Ray ray = new Ray();
        for (int i : failing) {
            Workers.stopIfCancelled();
            Sky sky = criteria.checks().get(criteria.decisive(after[i])).sky();
            for (int k = 0; k < sky.size(); k++) {
                double worth = sky.worth(k, samples, i);
                if (worth > 0 && sky.obstacle(k, today.bare(), samples, i, ray) == Scene.NOTHING) {
                    scene.body(sky.obstacle(k, scene.bare(), samples, i, ray))
                            .ifPresent(body -> taken.merge(names.of(body).text(), worth, Double::sum));
                }
            }
        }
        double all = taken.values().stream().mapToDouble(Double::doubleValue).sum();
        return Message.join(
                ", ",
                taken.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .map(entry -> taken.size() == 1
                                ? entry.getKey()
                                : Message.of(
                                        "analysis.withShare",
                                        entry.getKey(),
                                        Quantities.quantity(100 * entry.getValue() / all, 0, "%")))
                        .toList());
    }

    private void listWindows(Observer observer, Findings findings) {
        String unit = criteria.unit();
        List<List<Object>> rows = findings.table(
                "windows",
                Message.of("analysis.windowPositions"),
                Message.of("analysis.window"),
                Message.of("analysis.storey"),
                Message.of("analysis.facing"),
                Message.of("analysis.x"),
                Message.of("analysis.y"),
                Message.of("analysis.z"),
                Message.of("analysis.test"),
                Message.of("analysis.today", unit),
                Message.of("analysis.after", unit),
                Message.of("analysis.verdict"));
        Message[] labels = new Message[samples.size()];
        IntStream.range(0, samples.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> verdicts[i] == PUSHED ? 0 : 1)
                        .thenComparingDouble(i -> -loss(i)))
                .forEach(i -> {
                    int check = criteria.decisive(after[i]);
                    Message verdict = scale.bandOf(verdicts[i]).label();
                    rows.add(List.of(
                            new BuildingName(
                                    findings.names.of(scene, samples.owner(i)).address(),
                                    windows.ids().get(i)),
                            samples.key(i) < 0 ? "" : samples.key(i),
                            Quantities.compass(observer.bearing(samples.normal(i))),
                            Quantities.round(samples.x(i), 2),
                            Quantities.round(samples.y(i), 2),
                            Quantities.round(samples.z(i), 2),
                            criteria.checks().get(check).label(),
                            isNew(i) ? "" : Quantities.round(before[i][check], 2),
                            study.showsVariant() ? Quantities.round(after[i][check], 2) : "",
                            verdict));
                    Message now = Quantities.quantity(after[i][check], 1, unit);
                    labels[i] = study.showsVariant() && !isNew(i)
                            ? Message.of(
                                    "analysis.todayThen", verdict, Quantities.quantity(before[i][check], 1, unit), now)
                            : Message.join(": ", List.of(verdict, now));
                });
        findings.scale = scale;
        findings.patches = Result.Patches.of(samples, DRAWN_SIZE, verdicts, List.of(labels));
    }
}
