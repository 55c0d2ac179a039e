package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.text.Message;

/** The neighbours that new buildings may shade from any direction that a rule counts. */
record ShadowReach(Study study, Criteria criteria, List<Caster> casters) {
    /** In metres: where all neighbours in reach are too many to test, those this near are tried. */
    static final double FARTHEST = 1000;

    /** In metres: no shadow is followed further. */
    private static final double HORIZON = 50_000;

    /** In degrees: a rule on the whole sky ignores what appears lower. BRE 209 itself stops at 18°. */
    private static final double LOWEST_IN_THE_SKY = 10;

    /** The plan of something new, and the elevation of its top. */
    record Caster(Envelope plan, double top) {}

    static ShadowReach ofVariant(Study study, Criteria criteria) {
        return new ShadowReach(
                study,
                criteria,
                study.variant().added().stream()
                        .map(added -> new Caster(
                                added.bounds().envelope(), added.bounds().maxZ()))
                        .toList());
    }

    /** Adds the neighbours in reach, as far as there are then not too many windows. */
    Geometry widen(Geometry area) {
        return Stream.of(HORIZON, FARTHEST)
                .map(farthest -> including(area, farthest))
                .filter(wider -> Windows.estimate(study, wider) <= WindowVerdicts.MOST_WINDOWS)
                .findFirst()
                .orElse(area);
    }

    /** Adds every neighbour in reach. */
    Geometry including(Geometry area) {
        return including(area, HORIZON);
    }

    private Geometry including(Geometry area, double farthest) {
        List<double[]> corners = beyond(area, farthest).stream()
                .flatMap(entry -> Plans.corners(entry.bounds().envelope(), 0, 0).stream())
                .toList();
        return corners.isEmpty() ? area : area.union(Plans.hull(corners).buffer(1, 1));
    }

    /** Counts and tells of the neighbours in reach that lie beyond the tested area or, among surveyed windows, have none. */
    int untested(Geometry area, Windows windows, Scene scene, Findings findings) {
        return study.inputs().windowsLeftOut() + neighboursUntested(area, windows, scene, findings);
    }

    private int neighboursUntested(Geometry area, Windows windows, Scene scene, Findings findings) {
        if (study.inputs().windows().isEmpty()) {
            int beyond = beyond(area, HORIZON).size();
            if (beyond > 0) {
                findings.warnings.add(Message.of(
                        "analysis.ruleCountsLight",
                        Quantities.quantity(lowest(), 0, "°"),
                        Message.of("analysis.buildingCount", beyond)));
            }
            return beyond;
        }
        Set<String> surveyed = IntStream.range(0, windows.samples().size())
                .mapToObj(i -> scene.nameOf(windows.samples().owner(i)))
                .collect(Collectors.toSet());
        int without = (int) neighbours(HORIZON)
                .filter(entry -> !surveyed.contains(entry.id()))
                .count();
        if (without > 0) {
            findings.warnings.add(Message.of("analysis.buildingsReachNo", without));
        }
        return without;
    }

    /** Whether a shadow may fall on an open space. */
    boolean touches(Geometry space) {
        double ground = Arrays.stream(space.getCoordinates())
                .mapToDouble(corner -> study.city().ground().heightAt(corner.x, corner.y))
                .min()
                .orElseThrow();
        return casters.stream()
                .anyMatch(caster -> caster.top() > ground
                        && shadow(caster.plan(), caster.top() - ground).intersects(space));
    }

    /** In degrees: what appears lower than this to a neighbour cannot make it fail. */
    private double lowest() {
        return switch (criteria.rule().measure()) {
            case SKY_COMPONENT, PROBABLE_SUN -> LOWEST_IN_THE_SKY;
            case TOWER_SHADOW ->
                criteria.checks().stream()
                        .mapToDouble(ShadowReach::lowestToExceed)
                        .min()
                        .orElseThrow();
            default -> Math.max(0, criteria.lowest());
        };
    }

    /** The altitude under which the sun spends no more than a check's hours. */
    private static double lowestToExceed(Criteria.Check check) {
        double[] d = check.sky().directions();
        double hours = 0;
        for (int k : IntStream.range(0, check.sky().size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> d[3 * i + 2]))
                .toList()) {
            hours += check.sky().weights()[k];
            if (hours >= check.limit()) {
                return Math.max(0, Math.toDegrees(Math.asin(d[3 * k + 2])));
            }
        }
        return 90;
    }

    private List<BuildingLayer.Entry> beyond(Geometry area, double farthest) {
        PreparedGeometry tested = PreparedGeometryFactory.prepare(area);
        return neighbours(farthest)
                .filter(entry -> !tested.covers(Plans.box(entry.bounds().envelope(), 0)))
                .toList();
    }

    private Stream<BuildingLayer.Entry> neighbours(double farthest) {
        double slope = Math.tan(Math.toRadians(lowest()));
        return casters.stream()
                .flatMap(caster -> {
                    List<BuildingLayer.Entry> near = study.city().index().stream()
                            .filter(entry -> !study.variant().demolished().contains(entry.id()))
                            .filter(entry -> {
                                double distance =
                                        caster.plan().distance(entry.bounds().envelope());
                                return distance < farthest
                                        && caster.top() - entry.bounds().minZ() > slope * distance;
                            })
                            .toList();
                    double lowest = near.stream()
                            .mapToDouble(entry -> entry.bounds().minZ())
                            .min()
                            .orElse(caster.top());
                    PreparedGeometry shadow = shadow(caster.plan(), caster.top() - lowest);
                    return near.stream()
                            .filter(entry ->
                                    shadow.intersects(Plans.box(entry.bounds().envelope(), 0)));
                })
                .distinct();
    }

    /** Around all shadows of a box on level ground. */
    private PreparedGeometry shadow(Envelope plan, double height) {
        List<double[]> tips = new ArrayList<>(Plans.corners(plan, 0, 0));
        for (Criteria.Check check : criteria.checks()) {
            double[] d = check.sky().directions();
            for (int at = 0; at < d.length; at += 3) {
                double length = d[at + 2] > 0 ? Math.min(HORIZON, height / d[at + 2]) : HORIZON;
                tips.addAll(Plans.corners(plan, -length * d[at], -length * d[at + 1]));
            }
        }
        return PreparedGeometryFactory.prepare(Plans.hull(tips));
    }
}
