package org.ridgeline.analysis.shadows;

import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.rules.Criteria;
import org.ridgeline.analysis.rules.Screening;
import org.ridgeline.analysis.rules.Windows;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The customary shadow study: sheets of shadows before and after, then the rule's verdict for each address. */
public final class ShadowStudy {
    public static final Parameter AGAINST = Parameter.of(
                    "against",
                    Message.of("analysis.against"),
                    Parameter.Type.VARIANTS,
                    Message.of("analysis.againstHint"))
            .shownAtOnce();

    public static final Analysis ANALYSIS = new Analysis(
            "shadow-study",
            Message.of("analysis.shadowStudy"),
            Message.of("analysis.shadowStudyHint"),
            List.of(
                    Parameter.of(
                                    "rule",
                                    Message.of("analysis.rule"),
                                    Parameter.Type.RULE,
                                    Message.of("analysis.citysRuleHint"))
                            .shownAtOnce(),
                    AGAINST,
                    Parameter.text(
                            "days",
                            Message.of("analysis.days"),
                            "03-21, 06-21, 09-21, 12-21",
                            Message.of("analysis.daysHint")),
                    Parameter.text(
                            "times",
                            Message.of("analysis.times"),
                            "9:00, 12:00, 15:00, 18:00",
                            Message.of("analysis.timesHint")),
                    Windows.STOREY,
                    Windows.SILL,
                    Criteria.MIN_ALTITUDE,
                    Criteria.STEP,
                    Parameter.cell(1),
                    Windows.FILE,
                    Parameter.WEATHER),
            ShadowStudy::plan);

    /** Beside the variant itself. */
    public static final int MOST_AGAINST = 3;

    private static final int MOST_DAYS = 12;
    private static final int MOST_TIMES = 6;
    private static final double RAYS_FOR_A_MOMENT = 1e6;
    private static final String VERDICT = "verdict";

    private ShadowStudy() {}

    /** The other variants that a request names: their ids or files. */
    public static List<String> against(Values values) {
        List<String> others = values.items(AGAINST.name());
        if (others.size() > MOST_AGAINST) {
            throw values.problem(
                    AGAINST.name(),
                    Message.of("analysis.listLength", others.size()),
                    Message.of("analysis.compareAtMost", MOST_AGAINST));
        }
        return others;
    }

    private static Analysis.Task plan(Study study) {
        Values values = study.values();
        for (Study.Named one :
                study.compared().isEmpty() ? List.of(new Study.Named("", study.variant())) : study.compared()) {
            if (one.variant().changesNothing()) {
                throw new InputException(
                        one.name().isEmpty() ? Message.of("analysis.theAnalysis") : Message.verbatim(one.name()),
                        Message.of("analysis.studyNeedsVariant"),
                        Message.of("analysis.addDemolishBuilding"));
            }
        }
        if (study.rule().measure() == Rule.Measure.OPEN_SPACE) {
            throw values.problem(
                    "rule", Message.of("analysis.ruleJudgesOpen"), Message.of("analysis.chooseRuleForBuildings"));
        }
        ZoneId zone = study.zone().get();
        Observer observer = study.observer(study.area());
        List<LocalTime> times = values.times("times", MOST_TIMES);
        List<ShadowDay> days = values.days("days", MOST_DAYS).stream()
                .map(day -> new ShadowDay(Year.now(zone).atMonthDay(day), times, zone, observer))
                .toList();
        Analysis.Task screening = Screening.plan(study);
        List<Analysis.Task> others = study.compared().stream()
                .skip(1)
                .map(other -> Screening.plan(study.with(other.variant())))
                .toList();
        double rays = screening.rays()
                + others.stream().mapToDouble(Analysis.Task::rays).sum()
                + RAYS_FOR_A_MOMENT * days.size() * times.size();
        return new Analysis.Task(rays, findings -> {
            Comparison comparison = new Comparison(study, findings);
            List<List<Object>> rows = findings.table(
                    "shadows",
                    Message.of("analysis.newShadow"),
                    Message.of("analysis.day"),
                    Message.of("analysis.time"),
                    Message.of("analysis.homes"),
                    Message.of("analysis.gardens"),
                    Message.of("analysis.streetM"),
                    Message.of("analysis.groundM2"),
                    Message.of("analysis.roofsM2"),
                    Message.of("analysis.facadesM2"));
            findings.unprinted.add("shadows");
            screening.work().accept(findings);
            comparison.add(others, days.get(0));
            Message verdictTitle = findings.title;
            Sheet verdict = verdictSheet(findings);
            findings.finishLayer(VERDICT, verdictTitle);
            List<ShadowDay.Cast> casts = new ArrayList<>();
            days.forEach(day -> casts.addAll(day.addTo(findings, rows, study)));
            findings.sheets.add(verdict);
            findings.title = Message.of("analysis.shadowStudy");
            findings.summary = Message.sentences(
                    Message.of("analysis.underRule", study.rule().name()),
                    findings.summary,
                    casts.stream()
                            .max(Comparator.comparingDouble(ShadowDay.Cast::area))
                            .filter(most -> most.area() >= 1)
                            .map(most -> Message.of(
                                    "analysis.mostNewShadow",
                                    Quantities.day(most.time().toLocalDate()),
                                    most.time().toLocalTime(),
                                    most.words()))
                            .orElse(Message.of("analysis.noNewShadow")));
            findings.method.add(Message.of("analysis.shadowOnBuildings"));
            findings.method.add(Message.of("analysis.sheetsMethod"));
        });
    }

    private static Sheet verdictSheet(Findings findings) {
        Scale scale = findings.scale;
        return new Sheet(
                findings.title,
                Message.sentences(findings.summary, findings.certainty),
                1,
                List.of(Sheet.Panel.of(
                        Message.of("analysis.verdictByAddress"),
                        findings.features.stream().anyMatch(Feature::isPin) || !findings.morePins.isEmpty()
                                ? Message.of("analysis.pinsCaption")
                                : Message.NONE,
                        new Sheet.MapView(
                                Plans.bounds(findings.toResult().focus()),
                                0,
                                VERDICT,
                                null,
                                List.copyOf(findings.morePins)))),
                scale == null ? List.of() : scale.bands());
    }
}
