package org.ridgeline.analysis.sight;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** Whether one point sees another, what is in the way, and how a radio link between them fares. */
public final class SightLine {
    static final Parameter FROM = Parameter.required(
            "from", Message.of("analysis.viewpoint"), Parameter.Type.POINT, Message.of("analysis.whereEye"));
    static final Parameter EYE = Parameter.eyeHeight("height", Message.of("analysis.eyeHeight"));

    public static final Analysis ANALYSIS = new Analysis(
            "sight-line",
            Message.of("analysis.lineSight"),
            Message.of("analysis.whetherOnePoint"),
            List.of(
                    FROM,
                    Parameter.required(
                            "to",
                            Message.of("analysis.target"),
                            Parameter.Type.POINT,
                            Message.of("analysis.whatLooked")),
                    EYE,
                    Parameter.eyeHeight("targetHeight", Message.of("analysis.targetHeight")),
                    Parameter.COMPARE,
                    Parameter.REFRACTION,
                    Parameter.number(
                            "frequency",
                            Message.of("analysis.radioFrequency"),
                            null,
                            0.03,
                            300,
                            "GHz",
                            Message.of("analysis.radioLinkAdds"))),
            SightLine::plan);

    private SightLine() {}

    static Message method(double refraction) {
        return Message.of("analysis.linesSightFollow", Quantities.plain(refraction));
    }

    private static Analysis.Task plan(Study study) {
        Values values = study.values();
        StudyScenes scenes = study.scenes(
                Plans.hull(List.of(study.point("from"), study.point("to"))).buffer(20, 2), 90);
        double k = values.number("refraction");
        return new Analysis.Task(2000, findings -> {
            Scene scene = scenes.after();
            Ray ray = new Ray();
            double[] from = Study.standing(scene, values.point("from"), values.number("height"));
            double[] to = Study.standing(scene, values.point("to"), values.number("targetHeight"));
            double length = Rings.length(new double[] {to[0] - from[0], to[1] - from[1], to[2] - from[2]});
            Scene.Hit hit = scene.firstHit(from, to, k, ray);
            findings.summary = hit == null
                    ? Message.of("analysis.targetVisible", study.state())
                    : Message.of(
                            "analysis.targetHiddenAfter",
                            study.state(),
                            findings.names.wordFor(scene, hit.obstacle()),
                            Quantities.quantity(hit.share() * length, 1, "m"));
            findings.fact(
                    Message.of("analysis.visible"),
                    hit == null ? Message.of("analysis.yes") : Message.of("analysis.no"));
            if (study.showsVariant()) {
                findings.fact(
                        Message.of("analysis.visibleToday"),
                        scenes.before().sees(from, to, k, ray)
                                ? Message.of("analysis.yes")
                                : Message.of("analysis.no"));
            }
            findings.fact(Message.of("analysis.distance"), length, 1, "m");
            findings.fact(Message.of("analysis.elevationEye"), from[2], 2, "m");
            findings.fact(Message.of("analysis.elevationTarget"), to[2], 2, "m");
            double[] stop = new double[3];
            double seen = hit == null ? 1 : hit.share();
            Arrays.setAll(stop, axis -> from[axis] + seen * (to[axis] - from[axis]));
            findings.features.add(Feature.line(from, stop, Scale.BLUE, Message.of("analysis.visible")));
            findings.features.add(Feature.point(from, Scale.BLUE, Message.of("analysis.viewpoint")));
            if (hit != null) {
                findings.features.add(Feature.line(stop, to, Scale.VERMILION, Message.of("analysis.hidden")));
                findings.features.add(
                        Feature.point(stop, Scale.VERMILION, findings.names.wordFor(scene, hit.obstacle())));
                findings.fact(Message.of("analysis.blocked"), findings.names.wordFor(scene, hit.obstacle()));
                scene.body(hit.obstacle()).ifPresent(body -> findings.marks.put(body.id(), Scale.ORANGE));
            }
            Profile profile = new Profile(scene, from, to, k);
            Radio radio = values.has("frequency") && profile.length > 0 ? new Radio(values.number("frequency")) : null;
            if (radio != null) {
                double v = IntStream.range(1, profile.top.length - 1)
                        .mapToDouble(i -> Math.sqrt(2)
                                * (profile.top[i] - profile.line[i])
                                / radio.fresnelRadius(length, Profile.share(i)))
                        .max()
                        .orElseThrow();
                findings.fact(
                        Message.of("analysis.fresnelZone"),
                        hit == null && radio.isClear(scene, from, to, k, ray)
                                ? Message.of("analysis.clear")
                                : Message.of("analysis.obstructed"));
                findings.fact(Message.of("analysis.radiusMidway"), radio.fresnelRadius(length, 0.5), 2, "m");
                findings.fact(Message.of("analysis.freeSpaceLoss"), radio.freeSpaceLoss(length), 1, "dB");
                findings.fact(Message.of("analysis.lossWorstEdge"), Radio.knifeEdgeLoss(v), 1, "dB");
                findings.method.add(Message.of("analysis.linkClearWhen"));
            }
            findings.drawings.add(profile.draw(seen, radio));
            profile.list(findings);
            findings.method.add(method(k));
            scenes.describe(findings);
        });
    }
}
