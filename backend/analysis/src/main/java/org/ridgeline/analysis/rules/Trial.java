package org.ridgeline.analysis.rules;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.model.text.Message;

/** The short answer of {@link Screening}, quick enough to follow a building while it is moved. */
public final class Trial {
    /** Some seconds' work. */
    private static final double MOST_RAYS = 1e8;

    private Trial() {}

    /** The ids of the neighbours that a study's variant pushes below its rule. It takes the parameters of {@link Screening}. */
    public static List<String> pushedBelow(Study study) {
        if (study.variant().added().isEmpty()) {
            return List.of();
        }
        Geometry site = Plans.box(study.changes().envelope(), 1);
        Criteria criteria = Criteria.of(study, study.observer(site));
        if (!criteria.rule().measure().isAtWindows()) {
            throw study.values()
                    .problem(
                            "rule",
                            Message.of("analysis.noRuleWindows", criteria.rule().name()),
                            Message.of("analysis.chooseOne"));
        }
        Geometry area = ShadowReach.ofVariant(study, criteria).including(site);
        if (Windows.estimate(study, area) * criteria.directions() > MOST_RAYS) {
            throw study.values().problem("rule", Message.of("analysis.trialTooLarge"), Message.of("analysis.runRule"));
        }
        StudyScenes scenes = study.scenes(area, criteria.sky());
        Windows windows = Windows.of(study, scenes.before(), scenes.after(), area, criteria.rule(), false);
        double[][] before = windows.measure(scenes.before(), criteria, study.work(), Message.NONE);
        double[][] after = windows.measure(scenes.after(), criteria, study.work(), Message.NONE);
        return windows.homes().stream()
                .filter(home -> HomeVerdict.of(home, criteria, before, after).grade() == HomeVerdict.Grade.PUSHED)
                .map(home -> scenes.after().nameOf(windows.samples().owner(home.get(0))))
                .distinct()
                .sorted()
                .toList();
    }
}
