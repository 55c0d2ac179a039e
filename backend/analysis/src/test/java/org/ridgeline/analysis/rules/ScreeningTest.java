package org.ridgeline.analysis.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

class ScreeningTest {
    private static final double X = 500_000;
    private static final double Y = 5_250_000;
    private static final Building HOME = block("home", 0, 0, 10);
    private static final Building TOWER = block("tower", -25, 0, 40);

    private static final List<Rule> RULES = List.of(
            rule("swiss-2h", Rule.Measure.TOWER_SHADOW),
            rule("bre-vsc", Rule.Measure.SKY_COMPONENT),
            rule("bre-apsh", Rule.Measure.PROBABLE_SUN),
            rule("en-17037", Rule.Measure.WINDOW_SUN));

    private static Rule rule(String id, Rule.Measure measure) {
        return new Rule(
                id,
                Message.verbatim(id),
                measure,
                List.of(new Rule.Period("11-03", "11-03", 2)),
                measure == Rule.Measure.WINDOW_SUN ? 6 : 0,
                1.5,
                0,
                90,
                27,
                5,
                0.8,
                0,
                25,
                Message.NONE,
                Rule.Judges.WINDOW,
                Rule.Trees.IGNORE,
                false);
    }

    private static Building block(String id, double south, double base, double top) {
        return Built.ofBlocks(
                id,
                List.of(new Proposal.Block(
                        List.of(List.of(
                                new double[] {X, Y + south},
                                new double[] {X + 20, Y + south},
                                new double[] {X + 20, Y + south + 20},
                                new double[] {X, Y + south + 20})),
                        base,
                        top)));
    }

    private static StudyInputs.Window window(String id, double y) {
        return new StudyInputs.Window(id, new double[] {X + 7, Y + y, 2}, null, "");
    }

    private static Variant adding(Building... buildings) {
        return new Variant(List.of(buildings), Set.of());
    }

    private static Study study(String rule, Variant variant, List<StudyInputs.Window> windows, Building... city) {
        return new Study(
                new CityScenes(CityModel.of(CoordinateSystem.parse("EPSG:25833"), BuildingLayer.of(List.of(city)))),
                variant,
                new Values(
                        Screening.ANALYSIS.parameters(), Map.of("rule", rule, "step", 30, "cell", 5), Parameter::name),
                new StudyInputs(List.of(), null, null, windows, Map.of(), RULES, List.of(), List.of(), 0),
                () -> ZoneOffset.UTC,
                Work.QUIET);
    }

    private static Findings screen(Study study) {
        Findings findings = new Findings();
        Analysis.Task task = Screening.ANALYSIS.planner().apply(study);
        task.work().accept(findings);
        return findings;
    }

    private static List<String> tested(Study study) {
        StudyScenes scenes = study.scenes(study.area(), 0);
        Rule rule = study.inputs().rules().stream()
                .filter(known -> known.id().equals(study.values().text("rule")))
                .findFirst()
                .orElseThrow();
        return Windows.of(study, scenes.before(), scenes.after(), study.area(), rule, true)
                .ids();
    }

    @Test
    void theTowerIsTheTallestFromItsOwnBase() {
        Findings findings = screen(study("swiss-2h", adding(block("uphill", 200, 50, 58), TOWER), List.of(), HOME));
        assertThat(findings.summary)
                .asString()
                .startsWith("tower shades the foot of 1 building")
                .doesNotContain("does not apply");
        assertThat(findings.summary).asString().doesNotContain("uphill");
    }

    @Test
    void everyTowerIsTestedAlone() {
        Findings findings = screen(study("swiss-2h", adding(block("tallest", 200, 0, 60), TOWER), List.of(), HOME));
        assertThat(findings.summary)
                .asString()
                .contains("tallest shades the foot of 0 buildings", "tower shades the foot of 1 building");
    }

    @Test
    void theAreaReachesAsFarAsTheRulesShadows() {
        Building valley = block("valley", 300, -100, -90);
        ShadowReach reach = reach(study("en-17037", adding(TOWER), List.of(), valley, block("south", -400, -100, -90)));
        Geometry area = reach.widen(reach.study().area());
        assertThat(reach.study().area().intersects(Plans.box(valley.bounds().envelope(), 0)))
                .isFalse();
        assertThat(area.covers(Plans.box(valley.bounds().envelope(), 0))).isTrue();
        assertThat(area.getEnvelopeInternal().getMinY()).isGreaterThan(Y - 300);
        assertThat(screen(reach.study()).warnings)
                .map(Object::toString)
                .noneMatch(warning -> warning.contains("beyond the tested area"));
    }

    private static ShadowReach reach(Study study) {
        return ShadowReach.ofVariant(study, Criteria.of(study, study.observer(study.area())));
    }

    @Test
    void probableSunLeavesOutSurveyedWindowsThatFaceNorth() {
        List<StudyInputs.Window> windows = List.of(window("north", 20), window("south", 0));
        assertThat(tested(study("bre-apsh", Variant.NONE, windows, HOME))).containsExactly("south");
        assertThat(tested(study("en-17037", Variant.NONE, windows, HOME))).containsExactly("north", "south");
    }

    @Test
    void surveyedWindowsGoWithTheirBuilding() {
        Variant variant = new Variant(List.of(TOWER), Set.of("old"));
        List<StudyInputs.Window> windows = List.of(window("gone", 30), window("kept", 0), window("new", -25));
        assertThat(tested(study("en-17037", variant, windows, HOME, block("old", 30, 0, 10))))
                .containsExactly("kept", "new");
    }
}
