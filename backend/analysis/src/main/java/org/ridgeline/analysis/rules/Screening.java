package org.ridgeline.analysis.rules;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.model.text.Message;

/** Applies a rule to windows, to open spaces or to one tower, before and after. */
public final class Screening {
    public static final Parameter RULE = new Parameter(
            "rule",
            Message.of("analysis.rule"),
            Parameter.Type.RULE,
            false,
            "en-17037",
            0,
            0,
            "",
            List.of(),
            Message.of("analysis.rulesIdSee"),
            "",
            true,
            false);

    public static final Analysis ANALYSIS = new Analysis(
            "rule",
            Message.of("analysis.sunlightRule"),
            Message.of("analysis.whichNeighboursPass"),
            List.of(
                    RULE,
                    Parameter.AREA,
                    Windows.STOREY,
                    Windows.SILL,
                    Criteria.DATE,
                    Criteria.MIN_ALTITUDE,
                    Criteria.STEP,
                    Parameter.cell(1),
                    Parameter.of(
                            "building",
                            Message.of("analysis.tower"),
                            Parameter.Type.BUILDING,
                            Message.of("analysis.towersShadowId")),
                    Windows.FILE,
                    Parameter.features(
                            "spaces", Message.of("analysis.openSpaces"), Message.of("analysis.geojsonPolygonsEach")),
                    Parameter.WEATHER),
            Screening::plan);

    /** In metres. */
    private static final double NEXT_DOOR = 50;

    private Screening() {}

    /** The study must have the parameters of this analysis that its rule needs. */
    public static Analysis.Task plan(Study study) {
        List<double[]> surveyed =
                study.inputs().windows().stream().map(StudyInputs.Window::place).toList();
        surveyed.forEach(place -> study.requireNear("windows", place));
        Geometry area = surveyed.isEmpty()
                ? study.area()
                : Plans.box(Plans.hull(surveyed).getEnvelopeInternal(), 2);
        Criteria criteria = Criteria.of(study, study.observer(area));
        Analysis.Task task = switch (criteria.rule().measure()) {
            case OPEN_SPACE -> OpenSpaces.plan(study, criteria);
            case TOWER_SHADOW -> TowerShadow.plan(study, criteria);
            default ->
                WindowVerdicts.plan(
                        study,
                        criteria,
                        surveyed.isEmpty() && !study.values().has("area")
                                ? ShadowReach.ofVariant(study, criteria).widen(nearVariant(study, area))
                                : area);
        };
        return new Analysis.Task(task.rays(), findings -> {
            findings.title = Message.of("analysis.screening", criteria.rule().name());
            criteria.describe(findings);
            findings.times.put("", criteria.day(study.values()) + "T12:00");
            task.work().accept(findings);
        });
    }

    /** What shadows do not reach is tested only next door. Without a new building, there is no reach to go by. */
    private static Geometry nearVariant(Study study, Geometry otherwise) {
        return study.variant().added().isEmpty()
                ? Plans.box(otherwise.getEnvelopeInternal(), 1)
                : Plans.box(study.changes().envelope(), NEXT_DOOR);
    }
}
