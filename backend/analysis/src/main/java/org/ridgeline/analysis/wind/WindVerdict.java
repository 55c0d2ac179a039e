package org.ridgeline.analysis.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Affected;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** Sums a year's wind up: the ground in each class, whom the variant makes it worse for, and the directions to blame. */
final class WindVerdict {
    /** In m²: less than so much ground is within the mesh's errors, and fails no variant. */
    private static final double LEAST_GROUND = 25;

    /** The hours over a limit must grow so many times: less only tips a place over a border that it lay on. */
    private static final double LEAST_RISE = 1.1;

    /** In metres: a pass needs so much of the ground around the variant. */
    private static final double AROUND_VARIANT = 50;

    private final Study study;
    private final Tunnel tunnel;
    private final Spots spots;
    private final Windiness wind;
    private final Grid grid;
    private final Geometry area;
    private final int[] open;

    /** By state and place. */
    private final double[][] comfort = new double[2][];

    private final double[][] danger = new double[2][];

    /** For each sector: the windy hours that it brings, or with a variant those that it adds, summed over the ground. */
    private final double[] blame;

    WindVerdict(Study study, Tunnel tunnel, Spots spots, Windiness wind, Grid grid, Geometry area) {
        this.area = area;
        this.study = study;
        this.tunnel = tunnel;
        this.spots = spots;
        this.wind = wind;
        this.grid = grid;
        open = spots.onGround().filter(i -> wind.isOpen(Tunnel.VARIANT, i)).toArray();
        Arrays.setAll(comfort, state -> everywhere(i -> wind.comfort(state, i)));
        Arrays.setAll(danger, state -> everywhere(i -> wind.danger(state, i)));
        blame = IntStream.range(0, wind.rose.sectors().size())
                .mapToDouble(sector -> Arrays.stream(open)
                        .mapToDouble(i -> wind.nuisance(Tunnel.VARIANT, sector, i)
                                - (study.showsVariant() ? wind.nuisance(Tunnel.TODAY, sector, i) : 0))
                        .filter(hours -> hours > 0)
                        .sum())
                .toArray();
    }

    private double[] everywhere(IntToDoubleFunction value) {
        return IntStream.range(0, spots.all.size()).mapToDouble(value).toArray();
    }

    int worstSector() {
        return IntStream.range(0, blame.length)
                .boxed()
                .max(Comparator.comparingDouble(sector -> blame[sector]))
                .orElseThrow();
    }

    void report(Findings findings) {
        double[] now = comfort[Tunnel.VARIANT];
        int worst = (int) Arrays.stream(open).mapToDouble(i -> now[i]).max().orElse(0);
        double dangerous = ground(i -> danger[Tunnel.VARIANT][i] == 2);
        Message culprit =
                Quantities.compass(wind.rose.sectors().get(worstSector()).bearing());
        Message state = Message.of(
                "wind.summaryState",
                study.state(),
                wind.standard.label(worst),
                squareMetres(ground(i -> now[i] == worst)),
                dangerous > 0 ? Message.of("wind.dangerOn", squareMetres(dangerous)) : Message.of("wind.noDanger"));
        findings.summary = study.showsVariant()
                ? Message.sentences(change(culprit, findings), state)
                : Message.sentences(state, worst > 0 ? Message.of("wind.mostlyFrom", culprit) : Message.NONE);
        if (study.showsVariant() && tunnel.isReliable() && wind.rose.kind() == Rose.Kind.YEAR) {
            judge(findings);
        }
        if (IntStream.range(0, spots.all.size())
                .anyMatch(i -> spots.all.owner(i) != Scene.NOTHING && danger[Tunnel.VARIANT][i] == 2)) {
            findings.summary = Message.sentences(findings.summary, Message.of("wind.dangerOnRoof"));
        }
        classes(findings);
        terraces(findings);
        directions(findings);
    }

    /** Also frames what gets worse. */
    private Message change(Message culprit, Findings findings) {
        BitSet worse = new BitSet();
        Arrays.stream(open).filter(i -> moves(i, 1)).forEach(i -> worse.set(spots.all.key(i)));
        findings.focus.expandToInclude(study.changes().envelope());
        worse.stream().forEach(cell -> findings.focus.expandToInclude(grid.xOf(cell), grid.yOf(cell)));
        findings.focus.expandBy(AROUND_VARIANT);
        double calmer = ground(i -> moves(i, -1));
        Affected affected = Affected.of(0, study.city().model().cover(), grid, worse::get);
        return Message.sentences(
                worse.isEmpty()
                        ? Message.of("wind.nowhereWorse")
                        : Message.of("wind.worse", affected.outdoors(), culprit),
                calmer > 0 ? Message.of("wind.calmer", squareMetres(calmer)) : Message.NONE);
    }

    /** Ground that a demolition opens has no class today, and counts as new. */
    private void judge(Findings findings) {
        double failing = ground(i -> {
            boolean isNew = !wind.isOpen(Tunnel.TODAY, i);
            return (comfort[Tunnel.VARIANT][i] == Comfort.CLASSES - 1 && (isNew || moves(i, 1)))
                    || (danger[Tunnel.VARIANT][i] == 2
                            && (isNew || (danger[Tunnel.TODAY][i] < 2 && differs(i, Comfort.STORM, 1))));
        });
        if (failing >= LEAST_GROUND) {
            findings.summary = Message.sentences(Message.of("wind.failing", squareMetres(failing)), findings.summary);
        }
        boolean covered = area.covers(Plans.box(study.changes().envelope(), AROUND_VARIANT));
        if (!covered) {
            findings.warnings.add(Message.of("wind.variantNotCovered", Quantities.quantity(AROUND_VARIANT, 0, "m")));
        }
        findings.verdict(open.length, failing >= LEAST_GROUND ? 1 : 0, covered ? 0 : 1);
        findings.method.add(Message.of("wind.methodVerdict", squareMetres(LEAST_GROUND)));
    }

    /** Whether a place goes to a windier class (1) or a calmer one (-1). */
    private boolean moves(int place, int way) {
        double now = comfort[Tunnel.VARIANT][place];
        double today = comfort[Tunnel.TODAY][place];
        return way * (now - today) > 0 && differs(place, wind.standard.speedOf((int) Math.min(now, today)), way);
    }

    private boolean differs(int place, double speed, int way) {
        double now = wind.over(speed, Tunnel.VARIANT, place);
        double today = wind.over(speed, Tunnel.TODAY, place);
        return way > 0 ? now >= LEAST_RISE * today : today >= LEAST_RISE * now;
    }

    private void classes(Findings findings) {
        List<Message> columns =
                new ArrayList<>(List.of(Message.of("wind.classColumn"), Message.of("wind.groundToday")));
        if (study.showsVariant()) {
            columns.add(Message.of("wind.groundVariant"));
        }
        List<List<Object>> rows =
                findings.table("classes", Message.of("wind.classesTitle"), columns.toArray(Message[]::new));
        IntStream.range(0, Comfort.CLASSES).forEach(one -> rows.add(row(wind.standard.label(one), comfort, one)));
        IntStream.of(1, 2).forEach(one -> rows.add(row(Message.of("wind.dangerClass", one), danger, one)));
    }

    private List<Object> row(Message label, double[][] classes, int one) {
        return Stream.<Object>of(
                        label,
                        Math.round(ground(i -> classes[Tunnel.TODAY][i] == one)),
                        Math.round(ground(i -> classes[Tunnel.VARIANT][i] == one)))
                .limit(1L + tunnel.states())
                .toList();
    }

    /** A row for each level of each building, with the class that half of it keeps, and its worst. */
    private void terraces(Findings findings) {
        Scene scene = tunnel.scene(Tunnel.VARIANT);
        Samples all = spots.all;
        Map<List<Long>, List<Integer>> levels = IntStream.range(0, all.size())
                .filter(i -> all.owner(i) != Scene.NOTHING && wind.isOpen(Tunnel.VARIANT, i))
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of((long) all.owner(i), Math.round(all.z(i))),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<List<Object>> rows = findings.table(
                "terraces",
                Message.of("wind.terraces"),
                Message.of("analysis.building"),
                Message.of("wind.heightColumn"),
                Message.of("wind.usualClass"),
                Message.of("wind.worstClass"),
                Message.of("wind.danger"));
        for (List<Integer> level : levels.values()) {
            int first = level.get(0);
            int[] classes = level.stream()
                    .mapToInt(i -> (int) comfort[Tunnel.VARIANT][i])
                    .sorted()
                    .toArray();
            rows.add(List.of(
                    findings.names.of(scene, all.owner(first)),
                    Math.round(
                            all.z(first) - WindOptions.WALKING - scene.ground().heightAt(all.x(first), all.y(first))),
                    wind.standard.label(classes[classes.length / 2]),
                    Comfort.letter(classes[classes.length - 1]),
                    Message.of(
                            "wind.dangerClass",
                            level.stream()
                                    .mapToInt(i -> (int) danger[Tunnel.VARIANT][i])
                                    .max()
                                    .orElseThrow())));
        }
    }

    private void directions(Findings findings) {
        List<List<Object>> rows = findings.table(
                "directions",
                Message.of("wind.directionsTitle"),
                Message.of("wind.from"),
                Message.of("wind.hoursColumn"),
                Message.of("wind.meanColumn"),
                study.showsVariant() ? Message.of("wind.blameAdded") : Message.of("wind.blameAll"));
        double all = Math.max(Double.MIN_NORMAL, Arrays.stream(blame).sum());
        IntStream.range(0, blame.length)
                .boxed()
                .sorted(Comparator.comparingDouble(sector -> -blame[sector]))
                .forEach(i -> {
                    Rose.Sector sector = wind.rose.sectors().get(i);
                    rows.add(List.of(
                            Message.of(
                                    "analysis.text",
                                    Quantities.quantity(sector.bearing(), 0, "°"),
                                    Quantities.compass(sector.bearing())),
                            Quantities.round(100 * sector.share(), 1),
                            Quantities.round(sector.mean(), 1),
                            Math.round(100 * blame[i] / all)));
                });
    }

    /** In m². */
    private double ground(IntPredicate counted) {
        return spots.onGround().filter(counted).count() * grid.cell() * grid.cell();
    }

    private static Message squareMetres(double area) {
        return Quantities.quantity(area, 0, "m²");
    }
}
