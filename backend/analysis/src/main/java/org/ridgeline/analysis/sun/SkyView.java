package org.ridgeline.analysis.sun;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.SurfaceMap;

/** The sky view factor, which governs how a street cools at night. */
public final class SkyView {
    public static final Analysis ANALYSIS = new Analysis(
            "sky-view",
            "Sky view",
            "How much of the sky each place sees, for urban climate.",
            List.of(
                    Parameter.AREA,
                    SurfaceMap.SURFACES,
                    Parameter.COMPARE,
                    Parameter.cell(1),
                    Parameter.choice(
                            "weighting",
                            "Weighting",
                            "By cosine, as radiation is, or by plain solid angle.",
                            "cosine",
                            "solid-angle"),
                    Parameter.number("height", "Height", 0, 0, 100, "m", "Above the ground.")),
            SkyView::plan);

    private static final int DIRECTIONS = 610;

    private SkyView() {}

    public static Sky sky(boolean cosine) {
        return Sky.dome(DIRECTIONS, cosine, up -> 1);
    }

    private static Analysis.Task plan(Study study) {
        Geometry area = study.area();
        SurfaceMap map = new SurfaceMap(study, area);
        StudyScenes scenes = study.scenes(area, 0);
        Sky sky = sky(study.values().text("weighting").equals("cosine"));
        return new Analysis.Task(map.count() * sky.size(), findings -> {
            map.run(
                    scenes,
                    study.values().number("height"),
                    (scene, samples) -> Exposure.of(scene, samples, sky, study.work(), "Scanning the sky"),
                    findings);
            map.summarise("Sky view factor", "", 1, 2, findings);
            findings.method.add("The factor is the share of " + DIRECTIONS + " evenly spread directions that are open, "
                    + (sky.cosine()
                            ? "each weighted by the cosine of its angle to the surface"
                            : "by plain solid angle")
                    + ". Open ground has 1, an open wall 0.5.");
            scenes.warnOfEdge(map.samples(), sky, findings);
        });
    }
}
