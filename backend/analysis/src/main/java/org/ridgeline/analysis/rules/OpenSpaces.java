package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.result.Certainty;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.SurfaceMap;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** Tests whether enough of each garden or square gets enough sun. */
final class OpenSpaces {
    private OpenSpaces() {}

    static Analysis.Task plan(Study study, Criteria criteria) {
        List<Footprint> given = study.inputs().features("spaces").stream()
                .filter(space -> space.outline().getArea() > 0)
                .toList();
        if (given.isEmpty() && study.values().has("spaces")) {
            throw study.values()
                    .problem("spaces", Message.of("analysis.holdsNoPolygon"), Message.of("analysis.giveOutlinesNot"));
        }
        if (given.isEmpty() && !study.values().has("area")) {
            throw study.values()
                    .problem("area", Message.of("analysis.ruleJudgesOpen"), Message.of("analysis.outlineGardenSquare"));
        }
        Geometry wanted = study.area();
        boolean all = !study.values().has("area") && !study.showsVariant();
        ShadowReach reach = ShadowReach.ofVariant(study, criteria);
        Set<Footprint> inReach =
                given.stream().filter(space -> reach.touches(space.outline())).collect(Collectors.toSet());
        List<Footprint> spaces = given.isEmpty()
                ? List.of(new Footprint("", wanted))
                : given.stream()
                        .filter(space -> all
                                || space.outline().intersects(wanted)
                                || (!study.values().has("area") && inReach.contains(space)))
                        .toList();
        if (spaces.isEmpty()) {
            throw study.values()
                    .problem("spaces", Message.of("analysis.noneLiesArea"), Message.of("analysis.chooseAnotherArea"));
        }
        Geometry area =
                OverlayNGRobust.union(spaces.stream().map(Footprint::outline).toList(), Rings.FACTORY);
        SurfaceMap map = new SurfaceMap(study, area);
        StudyScenes scenes = study.scenes(area, criteria.sky());
        Rule rule = criteria.rule();
        return new Analysis.Task(7 * map.count() * criteria.directions(), findings -> {
            List<List<Object>> rows = findings.table(
                    "spaces",
                    Message.of("analysis.openSpaces"),
                    Message.of("analysis.space"),
                    Message.of("analysis.openAreaM"),
                    Message.of("analysis.sunnyToday"),
                    Message.of("analysis.sunnyAfter"),
                    Message.of("analysis.verdict"),
                    Message.of("analysis.sure"));
            List<StudyScenes> trials = List.of(scenes.leaning(1), scenes.leaning(-1));
            List<Message> close = new ArrayList<>();
            int sureFailures = 0;
            int pushed = 0;
            int passing = 0;
            int tested = 0;
            for (Footprint space : spaces) {
                double[] before = sunnyAndOpen(study, criteria, scenes.before(), space.outline());
                double[] after =
                        study.showsVariant() ? sunnyAndOpen(study, criteria, scenes.after(), space.outline()) : before;
                boolean passes = percent(after) >= rule.minimum();
                boolean adverse = !passes && after[0] < rule.ratio() * before[0];
                boolean fails = study.showsVariant() ? adverse : !passes;
                boolean sure =
                        trials.stream().allMatch(trial -> fails(study, criteria, trial, space.outline()) == fails);
                sureFailures += sure && fails ? 1 : 0;
                if (!sure) {
                    close.add(nameOf(space));
                }
                Message verdict = adverse
                        ? Message.of("analysis.pushedBelow")
                        : passes ? Message.of("analysis.passes") : Message.of("analysis.belowRule");
                rows.add(
                        adverse ? 0 : rows.size(),
                        List.of(
                                nameOf(space),
                                Quantities.round(after[1], 0),
                                Quantities.round(percent(before), 1),
                                Quantities.round(percent(after), 1),
                                verdict,
                                sure ? Message.of("analysis.sureYes") : Message.of("analysis.sureNo")));
                Plans.polygons(space.outline())
                        .forEach(outline -> findings.features.add(Feature.onGround(
                                outline,
                                adverse ? Scale.VERMILION : passes ? Scale.BLUE : Scale.GREY,
                                Message.join(": ", List.of(nameOf(space), verdict)))));
                pushed += adverse ? 1 : 0;
                passing += passes ? 1 : 0;
                tested += before[1] + after[1] > 0 ? 1 : 0;
            }
            Criteria.Check first = criteria.checks().get(0);
            map.run(
                    scenes,
                    0,
                    (scene, samples) ->
                            Exposure.of(scene, samples, first.sky(), study.work(), Message.of("analysis.followingSun")),
                    findings);
            map.summarise(
                    Message.of("analysis.hoursSun", first.label()),
                    "h",
                    first.sky().total(),
                    1,
                    findings);

            findings.summary = Message.sentences(
                    study.showsVariant()
                            ? Message.of("analysis.spacesPassAfter", passing, spaces.size())
                            : Message.of("analysis.spacesPassToday", passing, spaces.size()),
                    study.showsVariant() ? Message.of("analysis.spacesPushed", pushed) : Message.NONE);
            long untested =
                    inReach.size() - spaces.stream().filter(inReach::contains).count();
            findings.verdict(tested, study.showsVariant() ? pushed : tested - passing, untested);
            findings.certainty = Certainty.of(sureFailures, close);
            findings.method.add(Message.of("analysis.trialsOfFit"));
            if (untested > 0) {
                findings.warnings.add(Message.of("analysis.openSpacesReach", untested));
            }
            findings.method.add(Message.of(
                    "analysis.spacePassesIf", Quantities.plain(rule.minimum()), Quantities.plain(rule.ratio())));
            scenes.warnOfEdge(map.samples(), first.sky(), findings);
        });
    }

    private static boolean fails(Study study, Criteria criteria, StudyScenes scenes, Geometry space) {
        double[] after = sunnyAndOpen(study, criteria, scenes.after(), space);
        return percent(after) < criteria.rule().minimum()
                && (!study.showsVariant()
                        || after[0]
                                < criteria.rule().ratio() * sunnyAndOpen(study, criteria, scenes.before(), space)[0]);
    }

    private static double percent(double[] sunnyAndOpen) {
        return sunnyAndOpen[1] == 0 ? 0 : 100 * sunnyAndOpen[0] / sunnyAndOpen[1];
    }

    /** In square metres: the ground that passes every check, and all the open ground. */
    private static double[] sunnyAndOpen(Study study, Criteria criteria, Scene scene, Geometry space) {
        double cell = Math.min(study.values().number("cell"), Math.max(0.1, Math.sqrt(space.getArea()) / 20));
        Samples open = Sampler.cells(scene, Sampler.grid(space.getEnvelopeInternal(), cell), space, true, false, 0);
        Samples sunny = open;
        for (Criteria.Check check : criteria.checks()) {
            float[] hours =
                    Exposure.of(scene, sunny, check.sky(), study.work(), Message.of("analysis.testingOpenSpaces"));
            sunny = sunny.where(i -> hours[i] >= check.limit());
        }
        return new double[] {sunny.size() * cell * cell, open.size() * cell * cell};
    }

    /** The area that is drawn has no name. */
    private static Message nameOf(Footprint space) {
        return space.id().isEmpty() ? Message.of("analysis.theArea") : Message.verbatim(space.id());
    }
}
