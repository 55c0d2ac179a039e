package org.ridgeline.analysis.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Words;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Stage;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.sun.Observer;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.rays.Ray;

/** A verdict for each window position, and the buildings that a variant pushes below the rule. */
final class WindowVerdicts {
    static final int MOST_WINDOWS = 200_000;

    /** With its values, its label and its row of the table. */
    private static final int BYTES_PER_WINDOW = 900;

    private static final int PASSES = 0;
    private static final int BELOW = 1;
    private static final int PUSHED = 2;
    private static final double DRAWN_SIZE = 1.4;

    private final Study study;
    private final Yardstick yardstick;
    private final Scene today;
    private final Scene scene;
    private final Windows windows;
    private final Samples samples;
    private final double[][] before;
    private final double[][] after;
    private final float[] verdicts;
    private final Scale scale;

    private WindowVerdicts(Study study, Yardstick yardstick, Stage stage, Geometry area) {
        this.study = study;
        this.yardstick = yardstick;
        today = stage.before();
        scene = stage.after();
        windows = Windows.of(study, today, scene, area, yardstick.rule(), true);
        samples = windows.samples();
        before = windows.measure(today, yardstick, study.work(), "Testing windows today");
        after = study.showsVariant()
                ? windows.measure(scene, yardstick, study.work(), "Testing windows with the variant")
                : before;
        verdicts = new float[samples.size()];
        for (int i = 0; i < verdicts.length; i++) {
            verdicts[i] = !isNew(i) && yardstick.isAdverse(before[i], after[i])
                    ? PUSHED
                    : yardstick.passes(after[i]) ? PASSES : BELOW;
        }
        scale = study.showsVariant()
                ? Scale.classes(
                        "Windows",
                        0,
                        Scale.BLUE,
                        "Passes",
                        Scale.GREY,
                        "Below, but not by the variant",
                        Scale.VERMILION,
                        "Pushed below")
                : Scale.classes("Windows", 0, Scale.BLUE, "Passes", Scale.ORANGE, "Below the rule");
    }

    static Analysis.Task plan(Study study, Yardstick yardstick, Geometry area) {
        double count = Windows.estimate(study, area);
        if (count > MOST_WINDOWS) {
            throw study.values()
                    .problem(
                            "area",
                            "it has about " + Words.count((long) count, "window") + ", and the limit is "
                                    + Words.quantity(MOST_WINDOWS, 0, ""),
                            "Choose a smaller area.");
        }
        Cost.requireMemory(count * BYTES_PER_WINDOW);
        Stage stage = study.stage(area, yardstick.lowest());
        return new Analysis.Task(2 * count * yardstick.directions(), findings -> {
            WindowVerdicts verdicts = new WindowVerdicts(study, yardstick, stage, area);
            int untested = study.showsVariant()
                    ? Reach.ofVariant(study, yardstick).untested(area, verdicts.windows, verdicts.scene, findings)
                    : 0;
            verdicts.listBuildings(untested, findings);
            verdicts.listWindows(study.observer(area), findings);
            findings.method.add(verdicts.windows.method());

            stage.describe(findings);
            stage.warnOfEdge(verdicts.samples, yardstick.checks().get(0).sky(), findings);
        });
    }

    private boolean isNew(int window) {
        return scene.body(samples.owner(window)).map(Body::proposed).orElse(false);
    }

    private double loss(int window) {
        int check = yardstick.decisive(after[window]);
        return isNew(window) ? 0 : before[window][check] - after[window][check];
    }

    private void listBuildings(int untested, Findings findings) {
        Map<Integer, List<Integer>> byBuilding = IntStream.range(0, samples.size())
                .boxed()
                .collect(Collectors.groupingBy(samples::owner, TreeMap::new, Collectors.toList()));
        List<List<Object>> pushed = findings.table(
                "buildings",
                "Buildings pushed below the rule",
                "Building",
                "Windows",
                "Pushed below",
                "Passing today",
                "Passing after",
                "Greatest loss (" + yardstick.unit() + ")",
                "Shaded by");
        byBuilding.forEach((owner, all) -> {
            List<Integer> failing =
                    all.stream().filter(i -> verdicts[i] == PUSHED).toList();
            if (!failing.isEmpty()) {
                pushed.add(List.of(
                        scene.nameOf(owner),
                        all.size(),
                        failing.size(),
                        all.stream().filter(i -> yardstick.passes(before[i])).count(),
                        all.stream().filter(i -> verdicts[i] == PASSES).count(),
                        Words.round(
                                failing.stream().mapToDouble(this::loss).max().orElse(0), 2),
                        culprits(failing)));
                findings.marks.put(scene.nameOf(owner), Scale.ORANGE);
            }
        });
        pushed.sort(Comparator.comparingInt(row -> -(Integer) row.get(2)));
        long passing = IntStream.range(0, verdicts.length)
                .filter(i -> verdicts[i] == PASSES)
                .count();
        long failing = IntStream.range(0, verdicts.length)
                .filter(i -> verdicts[i] == PUSHED)
                .count();
        findings.fact("Window positions", samples.size(), 0, "");
        if (study.showsVariant()) {

            findings.summary = failing == 0
                    ? untested == 0
                            ? "The variant pushes no neighbour below the rule."
                            : study.values().has("area")
                                            || !study.materials().windows().isEmpty()
                                    ? "Leave out the area and any surveyed windows to test every neighbour."
                                    : "The neighbours in reach have too many windows to test at once."
                    : "The variant pushes " + Words.count(failing, "window position") + " in "
                            + Words.count(pushed.size(), "building") + " below the rule.";
            findings.verdict(
                    IntStream.range(0, verdicts.length).filter(i -> !isNew(i)).count(), failing, untested);
            findings.fact(
                    "Passing today",
                    (double) IntStream.range(0, verdicts.length)
                            .filter(i -> !isNew(i) && yardstick.passes(before[i]))
                            .count(),
                    0,
                    "");
            long own = IntStream.range(0, verdicts.length)
                    .filter(i -> isNew(i) && verdicts[i] == PASSES)
                    .count();
            findings.fact("Passing with the variant", (double) (passing - own), 0, "");
            findings.fact("Pushed below", (double) failing, 0, "");
            findings.fact(
                    "Passing on the proposal",
                    own + " of "
                            + IntStream.range(0, verdicts.length)
                                    .filter(this::isNew)
                                    .count());
        } else {
            findings.summary = Words.quantity((double) passing, 0, "of ")
                    + Words.count(samples.size(), "window position") + " pass today.";
            findings.fact("Passing", (double) passing, 0, "");
        }
        if (samples.size() == 0) {
            findings.warnings.add(
                    study.materials().windows().isEmpty()
                            ? "There is no facade in the area, so nothing was tested."
                            : "All surveyed windows were left out, so nothing was tested.");
        }
    }

    /** The buildings that stand in the directions that these windows have lost, the one that takes most first. */
    private String culprits(List<Integer> failing) {
        Map<String, Double> taken = new TreeMap<>();
        Ray ray = new Ray();
        for (int i : failing) {
            Workers.stopIfCancelled();
            Sky sky = yardstick.checks().get(yardstick.decisive(after[i])).sky();
            for (int k = 0; k < sky.size(); k++) {
                double worth = sky.worth(k, samples, i);
                if (worth > 0 && sky.obstacle(k, today, samples, i, ray) == Scene.NOTHING) {
                    scene.body(sky.obstacle(k, scene, samples, i, ray))
                            .ifPresent(body -> taken.merge(body.id(), worth, Double::sum));
                }
            }
        }
        double all = taken.values().stream().mapToDouble(Double::doubleValue).sum();
        return taken.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(entry -> entry.getKey()
                        + (taken.size() == 1 ? "" : " (" + Words.quantity(100 * entry.getValue() / all, 0, "%") + ")"))
                .collect(Collectors.joining(", "));
    }

    private void listWindows(Observer observer, Findings findings) {
        String unit = yardstick.unit();
        List<List<Object>> rows = findings.table(
                "windows",
                "Window positions",
                "Window",
                "Storey",
                "Facing",
                "x",
                "y",
                "z",
                "Test",
                "Today (" + unit + ")",
                "After (" + unit + ")",
                "Verdict");
        String[] labels = new String[samples.size()];
        IntStream.range(0, samples.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> verdicts[i] == PUSHED ? 0 : 1)
                        .thenComparingDouble(i -> -loss(i)))
                .forEach(i -> {
                    int check = yardstick.decisive(after[i]);
                    String verdict = scale.bandOf(verdicts[i]).label();
                    rows.add(List.of(
                            windows.ids().get(i),
                            samples.key(i) < 0 ? "" : samples.key(i),
                            Words.compass(observer.bearing(samples.normal(i))),
                            Words.round(samples.x(i), 2),
                            Words.round(samples.y(i), 2),
                            Words.round(samples.z(i), 2),
                            yardstick.checks().get(check).label(),
                            isNew(i) ? "" : Words.round(before[i][check], 2),
                            study.showsVariant() ? Words.round(after[i][check], 2) : "",
                            verdict));
                    labels[i] = verdict + ": "
                            + (study.showsVariant() && !isNew(i)
                                    ? Words.quantity(before[i][check], 1, unit) + " today, then "
                                    : "")
                            + Words.quantity(after[i][check], 1, unit);
                });
        findings.scale = scale;
        findings.patches = Result.Patches.of(samples, DRAWN_SIZE, verdicts, List.of(labels));
    }
}
