package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Words;
import org.ridgeline.analysis.scene.CitySource;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.model.geometry.Bounds;

/** The neighbours that new buildings may shade from any direction that a rule counts. */
record Reach(Study study, Yardstick yardstick, List<Caster> casters) {
    /** In metres: no neighbour further away is tested unasked. */
    static final double FARTHEST = 1000;

    /** In metres: no shadow is followed further. */
    private static final double HORIZON = 50_000;

    /** The plan of something new, and the elevation of its top. */
    record Caster(Envelope plan, double top) {}

    static Reach ofVariant(Study study, Yardstick yardstick) {
        return new Reach(
                study,
                yardstick,
                study.variant().added().stream()
                        .map(added -> new Caster(
                                added.bounds().envelope(), added.bounds().maxZ()))
                        .toList());
    }

    /**
     * Adds the neighbours in reach of a rule's sun, unless there are then too many windows. A rule on the whole sky reaches
     * the horizon, and keeps its area.
     */
    Geometry widen(Geometry area) {
        if (yardstick.rule().measure() != Rule.Measure.WINDOW_SUN) {
            return area;
        }
        List<double[]> corners = beyond(area, FARTHEST).stream()
                .flatMap(box -> corners(box.envelope(), 0, 0))
                .toList();
        if (corners.isEmpty()) {
            return area;
        }
        Geometry wider = area.union(Plans.hull(corners).buffer(1, 1));
        return Windows.estimate(study, wider) > WindowVerdicts.MOST_WINDOWS ? area : wider;
    }

    /** Tells of the neighbours in reach that lie beyond the tested area. */
    void warn(Geometry area, Findings findings) {
        int untested =
                study.materials().windows().isEmpty() ? beyond(area, HORIZON).size() : 0;
        if (untested > 0) {
            findings.warnings.add("The rule counts light from as low as "
                    + Words.quantity(Math.max(0, yardstick.lowest()), 0, "°")
                    + ", so shadows may reach " + Words.count(untested, "building")
                    + " wholly or partly beyond the tested area. The result says nothing about windows there.");
        }
    }

    private List<Bounds> beyond(Geometry area, double farthest) {
        double slope = Math.tan(Math.toRadians(Math.max(0, yardstick.lowest())));
        PreparedGeometry tested = PreparedGeometryFactory.prepare(area);
        return casters.stream()
                .flatMap(caster -> {
                    List<Bounds> near = study.city().index().stream()
                            .filter(entry -> !study.variant().demolished().contains(entry.id()))
                            .map(CitySource.Entry::bounds)
                            .filter(box -> {
                                double distance = caster.plan().distance(box.envelope());
                                return distance < farthest && caster.top() - box.minZ() > slope * distance;
                            })
                            .toList();
                    double lowest =
                            near.stream().mapToDouble(Bounds::minZ).min().orElse(caster.top());
                    PreparedGeometry shadow = shadow(caster.plan(), caster.top() - lowest);
                    return near.stream().filter(box -> shadow.intersects(Plans.box(box.envelope(), 0)));
                })
                .distinct()
                .filter(box -> !tested.covers(Plans.box(box.envelope(), 0)))
                .toList();
    }

    /** Around all shadows of a box on level ground. */
    private PreparedGeometry shadow(Envelope plan, double height) {
        List<double[]> tips = new ArrayList<>(corners(plan, 0, 0).toList());
        for (Yardstick.Check check : yardstick.checks()) {
            double[] d = check.sky().directions();
            for (int at = 0; at < d.length; at += 3) {
                double length = d[at + 2] > 0 ? Math.min(HORIZON, height / d[at + 2]) : HORIZON;
                corners(plan, -length * d[at], -length * d[at + 1]).forEach(tips::add);
            }
        }
        return PreparedGeometryFactory.prepare(Plans.hull(tips));
    }

    private static Stream<double[]> corners(Envelope box, double east, double north) {
        return Stream.of(box.getMinX(), box.getMaxX())
                .flatMap(x -> Stream.of(box.getMinY(), box.getMaxY()).map(y -> new double[] {x + east, y + north}));
    }
}
