package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Dwellings;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Faces;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Occupancy;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Households;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/**
 * Where windows are, or might be. Each sample's key is its storey, counted from 0, or -1 where it was surveyed.
 *
 * @param rooms groups of samples whose sun counts together
 * @param homes the samples of each assumed dwelling; a surveyed room or window stands for one
 * @param exempt how many buildings in the area the rule does not protect
 */
public record Windows(
        Samples samples,
        List<String> ids,
        List<List<Integer>> rooms,
        List<List<Integer>> homes,
        int exempt,
        Message method) {
    /** In metres. */
    static final double USUAL_STOREY = 3;

    public static final Parameter FILE =
            Parameter.file("windows", Message.of("analysis.surveyedWindows"), Message.of("analysis.csvIdX"));
    public static final Parameter STOREY = Parameter.number(
            "storeyHeight",
            Message.of("analysis.storeyHeight"),
            USUAL_STOREY,
            2,
            10,
            "m",
            Message.of("analysis.buildingsWhoseWindows"));

    public static final Parameter SILL = Parameter.number(
            "sill", Message.of("analysis.sillHeight"), null, 0, 10, "m", Message.of("analysis.aboveFloorHigh"));

    static final double SPACING = 3;

    /** In metres: a narrower piece of wall has no room for a window. */
    private static final double NARROWEST = 1;

    /** In metres: the wall must go on this far above a window's point. */
    private static final double HEADROOM = 0.5;

    /** In metres: a surveyed window belongs to a wall this near. */
    private static final double SNAP = 1;

    /** About how many there will be in an area. */
    public static double estimate(Study study, Geometry area) {
        List<StudyInputs.Window> surveyed = study.inputs().windows();
        return surveyed.isEmpty()
                ? study.skinArea(area, false, true) / (SPACING * study.values().number("storeyHeight"))
                : surveyed.size();
    }

    /** Those of today's buildings that are left standing and, if wanted, those of the proposed ones. */
    public static Windows of(Study study, Scene before, Scene after, Geometry area, Rule rule, boolean withProposed) {
        if (!study.inputs().windows().isEmpty()) {
            return surveyed(study.inputs().windows(), before, after, rule, study.observer(area));
        }
        double storey = study.values().number("storeyHeight");
        double height = study.values().has("sill")
                ? Math.max(rule.pointHeight(), study.values().number("sill") + rule.overSill())
                : rule.pointHeight();
        Observer observer = study.observer(area);
        var inside = Sampler.inside(area);
        Samples samples = new Samples();
        List<String> ids = new ArrayList<>();
        List<List<Integer>> homes = new ArrayList<>();
        List<List<Integer>> rooms = new ArrayList<>();
        Households households = new Households(study, study.names(), before, area);
        int exempt = 0;
        Ray ray = new Ray();
        for (Body body : after.bodiesIn(area.getEnvelopeInternal())) {
            Workers.stopIfCancelled();
            if (OwnRooms.areIn(body)) {
                List<List<Integer>> own = withProposed
                        ? OwnRooms.add(
                                body, before.ground(), rule, normal -> isTested(rule, observer, normal), samples, ids)
                        : List.of();
                rooms.addAll(own);
                homes.addAll(own);
                continue;
            }
            Dwellings dwellings = households.of(body);
            boolean protects = switch (rule.judges()) {
                case DWELLING -> dwellings.isLivedIn();
                case WINDOW -> dwellings.use() != Occupancy.OUTBUILDING;
                case ALL -> true;
            };
            List<Assumed> all =
                    withProposed || !body.proposed() ? assumed(body, before.ground(), storey, height) : List.of();
            Predicate<Assumed> isInside = window -> inside.apply(window.place[0], window.place[1]);
            exempt += !protects && all.stream().anyMatch(isInside) ? 1 : 0;
            Map<Integer, List<Assumed>> byHome = all.stream()
                    .filter(window -> protects && isTested(rule, observer, window.normal))
                    .collect(Collectors.groupingBy(
                            window -> dwellings.at(window.place, window.storey), TreeMap::new, Collectors.toList()));
            for (List<Assumed> home : byHome.values()) {
                // A home that is judged as a whole is tested as a whole.
                boolean whole = rule.byDwelling() && home.stream().anyMatch(isInside);
                List<Integer> members = new ArrayList<>();
                for (Assumed window : home) {
                    if ((whole || isInside.test(window))
                            && Sampler.isExposed(body.proposed() ? after : before, window.place, window.normal, ray)) {
                        members.add(samples.size());
                        samples.add(
                                window.place[0],
                                window.place[1],
                                window.place[2],
                                window.normal,
                                body.number(),
                                window.storey);
                        ids.add(body.id() + "/" + window.number);
                    }
                }
                if (!members.isEmpty()) {
                    homes.add(members);
                }
            }
        }
        return new Windows(
                samples,
                ids,
                rooms,
                homes,
                exempt,
                Message.sentences(
                        Message.of(
                                "analysis.modelNoWindows",
                                Quantities.plain(SPACING),
                                Quantities.plain(height),
                                Quantities.plain(storey)),
                        switch (rule.judges()) {
                            case DWELLING -> Message.of("analysis.judgedByDwelling");
                            case WINDOW -> Message.of("analysis.judgedByWindow");
                            case ALL -> Message.of("analysis.judgedAll");
                        },
                        Message.of("analysis.homesAssumed")));
    }

    private record Assumed(int number, int storey, double[] place, double[] normal) {}

    /** On every wall, also where it is not in the open. */
    private static List<Assumed> assumed(Body body, Ground ground, double storey, double height) {
        double floor = body.groundFloor(ground);
        List<Assumed> windows = new ArrayList<>();
        for (Surface wall : body.walls()) {
            double[] normal = wall.normal();
            for (int level = 0; floor + level * storey < wall.bounds().maxZ(); level++) {
                for (double[] place : along(wall, floor + level * storey + height)) {
                    Arrays.setAll(place, axis -> place[axis] + Sampler.LIFT * normal[axis]);
                    windows.add(new Assumed(windows.size() + 1, level, place, normal));
                }
            }
        }
        return windows;
    }

    static List<double[]> along(Surface wall, double z) {
        return rows(wall, z).stream()
                .flatMap(span -> Faces.divide(span, SPACING).stream())
                .toList();
    }

    /** The stretches of a wall that have room for windows whose points lie at an elevation. */
    static List<double[]> rows(Surface wall, double z) {
        double[] up = {0, 0, 1};
        if (z + HEADROOM > wall.bounds().maxZ()) {
            return List.of();
        }
        return Faces.spans(wall, up, z).stream()
                .filter(span -> Faces.length(span) >= NARROWEST)
                .toList();
    }

    /** Whether the rule tests a window that faces this way: probable sunlight only within 90° of the noon sun. */
    private static boolean isTested(Rule rule, Observer observer, double[] normal) {
        double noonward = -Math.cos(Math.toRadians(observer.bearing(normal))) * (observer.latitude() < 0 ? -1 : 1);
        return rule.measure() != Rule.Measure.PROBABLE_SUN || noonward > -1e-9;
    }

    private record Snapped(double[] place, double @Nullable [] normal, int owner) {}

    /** A window that lies in or just behind a modelled wall is moved in front of it. */
    private static Snapped snap(StudyInputs.Window window, Scene scene, Ray ray) {
        double[] place = window.place().clone();
        double[] normal = window.normal();
        double nearest = SNAP;
        int owner = Scene.NOTHING;
        for (Body body : scene.bodiesIn(Plans.box(new Envelope(new Coordinate(place[0], place[1])), SNAP)
                .getEnvelopeInternal())) {
            for (Surface wall : body.walls()) {
                double[] n = wall.normal();
                double[] p = window.place();
                double[] given = window.normal();
                ray.aim(p[0] + SNAP * n[0], p[1] + SNAP * n[1], p[2] + SNAP * n[2], -n[0], -n[1], -n[2], 0, 2 * SNAP);
                double[] corner = wall.rings().get(0);
                double ahead = IntStream.range(0, 3)
                        .mapToDouble(axis -> (p[axis] - corner[axis]) * n[axis])
                        .sum();
                if (Math.abs(ahead) < nearest
                        && (given == null || given[0] * n[0] + given[1] * n[1] > 0.5)
                        && scene.rays().closestHit(ray)
                        && Math.abs(SNAP + ahead - ray.distance()) < 0.02) {
                    nearest = Math.abs(ahead);
                    owner = body.number();
                    normal = given == null ? n : given;
                    Arrays.setAll(place, axis -> p[axis] + Math.max(0, Sampler.LIFT - ahead) * n[axis]);
                }
            }
        }
        return new Snapped(place, normal, owner);
    }

    /** A window belongs to one of today's walls, or else to a proposed one, and goes with its building. */
    private static Windows surveyed(
            List<StudyInputs.Window> windows, Scene before, Scene after, Rule rule, Observer observer) {
        Samples samples = new Samples();
        List<String> ids = new ArrayList<>();
        Map<String, List<Integer>> rooms = new LinkedHashMap<>();
        List<List<Integer>> alone = new ArrayList<>();
        Ray ray = new Ray();
        for (StudyInputs.Window window : windows) {
            Snapped snapped = snap(window, before, ray);
            if (snapped.owner() == Scene.NOTHING) {
                snapped = snap(window, after, ray);
            } else if (after.body(snapped.owner()).isEmpty()) {
                continue;
            }
            double[] place = snapped.place();
            double[] normal = snapped.normal();
            if (normal == null) {
                throw new InputException(
                        Message.of("analysis.namedWindow", window.id()),
                        Message.of("analysis.noWallLies"),
                        Message.of("analysis.checkXY"));
            }
            if (isTested(rule, observer, normal)) {
                if (!window.room().isEmpty()) {
                    rooms.computeIfAbsent(window.room(), room -> new ArrayList<>())
                            .add(samples.size());
                } else {
                    alone.add(List.of(samples.size()));
                }
                samples.add(place[0], place[1], place[2], normal, snapped.owner(), -1);
                ids.add(window.id());
            }
        }
        int leftOut = windows.size() - ids.size();
        return new Windows(
                samples,
                ids,
                List.copyOf(rooms.values()),
                Stream.concat(rooms.values().stream(), alone.stream()).toList(),
                0,
                Message.of(
                        "analysis.windowsSurveyedOnes",
                        leftOut == 0
                                ? ""
                                : Message.of(
                                        "analysis.leftOutDemolished", Message.of("analysis.windowCount", leftOut))));
    }

    /**
     * Some of the homes, in their order, with each assumed window moved along its wall and up by some metres where that
     * leaves it in the open.
     */
    Windows moved(List<List<Integer>> some, double along, double up, Scene scene) {
        Samples moved = new Samples();
        List<List<Integer>> renumbered = new ArrayList<>();
        List<List<Integer>> together = new ArrayList<>();
        Set<List<Integer>> known = new HashSet<>(rooms);
        Ray ray = new Ray();
        for (List<Integer> home : some) {
            renumbered.add(IntStream.range(moved.size(), moved.size() + home.size())
                    .boxed()
                    .toList());
            if (known.contains(home)) {
                together.add(renumbered.get(renumbered.size() - 1));
            }
            for (int i : home) {
                double[] normal = samples.normal(i);
                double[] there = {samples.x(i) - along * normal[1], samples.y(i) + along * normal[0], samples.z(i) + up
                };
                double[] place =
                        samples.key(i) >= 0 && !known.contains(home) && Sampler.isExposed(scene, there, normal, ray)
                                ? there
                                : samples.place(i);
                moved.add(place[0], place[1], place[2], normal, samples.owner(i), samples.key(i));
            }
        }
        List<String> names = some.stream().flatMap(List::stream).map(ids::get).toList();
        return new Windows(moved, names, together, renumbered, 0, method);
    }

    /** For each window, a value for each of the rule's checks. */
    public double[][] measure(Scene scene, Criteria criteria, Work work, Message stage) {
        double[][] values = new double[samples.size()][criteria.checks().size()];
        Ray ray = new Ray();
        for (int check = 0; check < criteria.checks().size(); check++) {
            Sky sky = criteria.checks().get(check).sky();
            float[] sums = Exposure.of(scene, samples, sky, work, stage);
            for (List<Integer> room : sky.cosine() ? List.<List<Integer>>of() : rooms) {
                double union = IntStream.range(0, sky.size())
                        .mapToDouble(k -> room.stream()
                                .filter(i -> sky.worth(k, samples, i) > 0)
                                .mapToDouble(i -> sky.weights()[k] * scene.light(sky, k, samples, i, ray))
                                .max()
                                .orElse(0))
                        .sum();
                room.forEach(i -> sums[i] = (float) union);
            }
            for (int i = 0; i < sums.length; i++) {
                values[i][check] = sums[i];
            }
        }
        return values;
    }
}
