package org.ridgeline.analysis.rules;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Words;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Study;

/** Tells of neighbours that new buildings may shade under a rule's lowest sun, but that lie beyond the tested area. */
final class Reach {
    /** The plan of something new, and the elevation of its top. */
    record Caster(Envelope plan, double top) {}

    private Reach() {}

    static void warn(Study study, Yardstick yardstick, List<Caster> casters, Geometry area, Findings findings) {
        if (!study.materials().windows().isEmpty()) {
            return;
        }
        double lowest = Math.max(0, yardstick.lowest());
        double slope = Math.tan(Math.toRadians(lowest));
        long untested = study.city().index().stream()
                .filter(entry -> !study.variant().demolished().contains(entry.id()))
                .filter(entry -> casters.stream()
                        .anyMatch(caster -> caster.top() - entry.bounds().minZ()
                                > slope * caster.plan().distance(entry.bounds().envelope())))
                .filter(entry -> !area.covers(Plans.box(entry.bounds().envelope(), 0)))
                .count();
        if (untested > 0) {
            findings.warnings.add("The rule counts light from as low as " + Words.quantity(lowest, 0, "°")
                    + ", so shadows may reach " + Words.count(untested, "building")
                    + " wholly or partly beyond the tested area. The result says nothing about windows there.");
        }
    }
}
