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
import org.ridgeline.model.text.Message;

/** The sky view factor, which governs how a street cools at night. */
public final class SkyView {
    public static final Analysis ANALYSIS = new Analysis(
            "sky-view",
            Message.of("analysis.skyView"),
            Message.of("analysis.howMuchSky"),
            List.of(
                    Parameter.AREA,
                    SurfaceMap.SURFACES,
                    Parameter.COMPARE,
                    Parameter.cell(1),
                    Parameter.choice(
                            "weighting",
                            Message.of("analysis.weighting"),
                            Message.of("analysis.cosineRadiationPlain"),
                            "cosine",
                            "solid-angle"),
                    Parameter.number(
                            "height",
                            Message.of("analysis.height"),
                            0,
                            0,
                            100,
                            "m",
                            Message.of("analysis.aboveGround"))),
            SkyView::plan);

    private static final int DIRECTIONS = 610;

    private SkyView() {}

    public static Sky sky(boolean cosine) {
        return Sky.dome(DIRECTIONS, cosine, up -> 1);
    }

    private static Analysis.Task plan(Study study) {
        Geometry area = study.area();
        SurfaceMap map = new SurfaceMap(study, area);

        Sky sky = sky(study.values().text("weighting").equals("cosine"));
        StudyScenes scenes = study.scenes(area, sky);
        return new Analysis.Task(map.count() * sky.size(), findings -> {
            map.run(
                    scenes,
                    study.values().number("height"),
                    (scene, samples) ->
                            Exposure.of(scene, samples, sky, study.work(), Message.of("analysis.scanningSky")),
                    findings);
            map.summarise(Message.of("analysis.skyViewFactor"), "", 1, 2, findings);
            findings.method.add(Message.of(
                    "analysis.factorShareEvenly",
                    DIRECTIONS,
                    sky.cosine() ? Message.of("analysis.eachWeightedCosine") : Message.of("analysis.plainSolidAngle")));
            scenes.warnOfEdge(map.samples(), sky, findings);
        });
    }
}
