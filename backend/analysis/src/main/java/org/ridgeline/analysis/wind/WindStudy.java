package org.ridgeline.analysis.wind;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** The wind around a proposal, over a year or from one direction, as a map or at given points. */
public final class WindStudy {
    public static final Analysis ANALYSIS = new Analysis(
            "wind",
            Message.of("wind.title"),
            Message.of("wind.hint"),
            WindOptions.with(List.of(
                    Comfort.PARAMETER,
                    Parameter.choice(
                            "terraces",
                            Message.of("wind.terraces"),
                            Message.of("wind.terracesHint"),
                            "variant",
                            "all"))),
            WindStudy::plan);

    /** With its probes, and a ratio for each sector. */
    private static final int BYTES_PER_SPOT = 600;

    private WindStudy() {}

    private static Analysis.Task plan(Study study) {
        Rose rose = Rose.of(study);
        List<Coordinate> points = study.places("points");
        Envelope box = new Envelope();
        points.forEach(box::expandToInclude);
        Geometry area = WindOptions.area(study, box);
        Tunnel tunnel = WindOptions.tunnel(study, area);
        Grid grid = Sampler.grid(area.getEnvelopeInternal(), study.values().number("cell"));
        Cost.requireMemory((double) BYTES_PER_SPOT * (points.isEmpty() ? grid.size() : points.size()));
        return new Analysis.Task(tunnel.rays(rose.sectors().size()), findings -> {
            Spots spots = new Spots(tunnel);
            if (points.isEmpty()) {
                spots.addGround(study, grid, area);
                tunnel.scene(Tunnel.VARIANT).bodiesIn(area.getEnvelopeInternal()).stream()
                        .filter(body -> body.proposed()
                                || study.values().text("terraces").equals("all"))
                        .forEach(body -> spots.addTerraces(body, grid.cell()));
            } else {
                spots.addPoints(points);
            }
            Windiness wind = new Windiness(tunnel, spots, rose, Comfort.of(study.values()));
            if (!points.isEmpty()) {
                WindAtPoints.report(study, spots, wind, findings);
            } else if (rose.kind() == Rose.Kind.STEADY) {
                new WindMaps(study, tunnel, spots, wind, grid, area).showSpeeds(findings);
            } else {
                WindVerdict verdict = new WindVerdict(study, tunnel, spots, wind, grid, area);
                new WindMaps(study, tunnel, spots, wind, grid, area).showComfort(verdict.worstSector(), findings);
                verdict.report(findings);
            }
            findings.method.add(Message.of("wind.methodScreening"));
            if (rose.kind() != Rose.Kind.STEADY) {
                findings.method.add(wind.standard.method());
            }
            rose.describe(study, area, findings);
            tunnel.describe(findings);
            findings.method.add(Message.of("wind.methodSpeed"));
            findings.method.add(Message.of("wind.agreement"));
        });
    }
}
