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

/** Whether one point sees another, what is in the way, and how a radio link between them fares. */
public final class SightLine {
    static final Parameter FROM = Parameter.required("from", "Viewpoint", Parameter.Type.POINT, "Where the eye is.");
    static final Parameter EYE = Parameter.eyeHeight("height", "Eye height");

    public static final Analysis ANALYSIS = new Analysis(
            "sight-line",
            "Line of sight",
            "Whether one point sees another, with the profile between them.",
            List.of(
                    FROM,
                    Parameter.required("to", "Target", Parameter.Type.POINT, "What is looked at."),
                    EYE,
                    Parameter.eyeHeight("targetHeight", "Target height"),
                    Parameter.COMPARE,
                    Parameter.REFRACTION,
                    Parameter.number(
                            "frequency",
                            "Radio frequency",
                            null,
                            0.03,
                            300,
                            "GHz",
                            "For a radio link: adds its Fresnel zone and losses.")),
            SightLine::plan);

    private SightLine() {}

    static String method(double refraction) {
        return "Lines of sight follow the earth's curve, with a radius of 6,371 km and a refraction coefficient of "
                + Quantities.plain(refraction) + ".";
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
                    ? "The target is visible " + study.state() + "."
                    : "The target is hidden " + study.state() + ", by " + scene.nameOf(hit.obstacle()) + " after "
                            + Quantities.quantity(hit.share() * length, 1, "m") + ".";
            findings.fact("Visible", hit == null ? "yes" : "no");
            if (study.showsVariant()) {
                findings.fact("Visible today", scenes.before().sees(from, to, k, ray) ? "yes" : "no");
            }
            findings.fact("Distance", length, 1, "m");
            findings.fact("Elevation of the eye", from[2], 2, "m");
            findings.fact("Elevation of the target", to[2], 2, "m");
            double[] stop = new double[3];
            double seen = hit == null ? 1 : hit.share();
            Arrays.setAll(stop, axis -> from[axis] + seen * (to[axis] - from[axis]));
            findings.features.add(Feature.line(from, stop, Scale.BLUE, "Visible"));
            findings.features.add(Feature.point(from, Scale.BLUE, "Viewpoint"));
            if (hit != null) {
                findings.features.add(Feature.line(stop, to, Scale.VERMILION, "Hidden"));
                findings.features.add(Feature.point(stop, Scale.VERMILION, scene.nameOf(hit.obstacle())));
                findings.fact("Blocked by", scene.nameOf(hit.obstacle()));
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
                        "Fresnel zone", hit == null && radio.isClear(scene, from, to, k, ray) ? "clear" : "obstructed");
                findings.fact("Its radius midway", radio.fresnelRadius(length, 0.5), 2, "m");
                findings.fact("Free-space loss", radio.freeSpaceLoss(length), 1, "dB");
                findings.fact("Loss at the worst edge", Radio.knifeEdgeLoss(v), 1, "dB");
                findings.method.add(
                        "A link is clear when 0.6 of the first Fresnel radius is free. The profile's worst point is taken as a single knife edge (ITU-R P.526).");
            }
            findings.drawings.add(profile.draw(seen, radio));
            profile.list(findings);
            findings.method.add(method(k));
            scenes.describe(findings);
        });
    }
}
