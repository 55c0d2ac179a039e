package org.ridgeline.analysis.solar;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.text.Message;

/**
 * Every roof of a city of any size, block by block. The blocks of {@link SolarBuilding}s go on the study's {@link Shelf}, and
 * the result only sums them up.
 */
public final class SolarCadastre {
    public static final Analysis ANALYSIS = new Analysis(
            "solar-cadastre",
            Message.of("solar.cadastre"),
            Message.of("solar.cadastreHint"),
            List.of(
                    Parameter.WEATHER.shownAtOnce(),
                    Climate.IRRADIATION,
                    Parameter.of(
                            "area", Message.of("analysis.area"), Parameter.Type.AREA, Message.of("solar.wholeCity")),
                    Parameter.number(
                            "cell",
                            Message.of("analysis.cellSize"),
                            1.5,
                            0.5,
                            10,
                            "m",
                            Message.of("analysis.distanceBetweenSamples")),
                    Climate.EFFICIENCY),
            SolarCadastre::plan);

    private SolarCadastre() {}

    private static Analysis.Task plan(Study study) {
        if (!study.variant().changesNothing()) {
            throw new InputException("variant", Message.of("solar.noVariant"), Message.of("solar.leaveVariantOut"));
        }
        Geometry area = study.values().has("area")
                ? study.area()
                : Plans.box(study.city().bounds().envelope(), 1);
        var inside = Sampler.inside(area);
        List<BuildingLayer.Entry> buildings = study.city().index().stream()
                .filter(entry ->
                        inside.apply(entry.bounds().centreX(), entry.bounds().centreY()))
                .toList();
        if (buildings.isEmpty()) {
            throw study.values()
                    .problem("area", Message.of("analysis.nothingMeasure"), Message.of("solar.chooseBuildings"));
        }
        Observer observer = study.observer(area);
        Climate.check(study, observer);
        // No limit applies to the whole, as each block is work of its own. It is always long enough to be a job.
        return new Analysis.Task(Cost.MOST_RAYS, findings -> run(study, buildings, observer, findings));
    }

    private static void run(Study study, List<BuildingLayer.Entry> buildings, Observer observer, Findings findings) {
        Map<Block, List<BuildingLayer.Entry>> blocks = buildings.stream()
                .collect(Collectors.groupingBy(
                        entry -> Block.at(
                                entry.bounds().centreX(), entry.bounds().centreY()),
                        TreeMap::new,
                        Collectors.toList()));
        Climate climate = Climate.of(study, observer, false);
        RoofSurvey survey = new RoofSurvey(study, observer, climate);
        CadastreTotals totals = new CadastreTotals(buildings, climate.known());
        Work work = study.work();
        Message stage = Message.of("solar.rating");
        long[] done = {0};
        work.progress().report(stage, 0, buildings.size());
        try (Workers workers = new Workers(work.threads())) {
            blocks.forEach((block, own) -> {
                Optional<byte[]> kept = work.shelf().read(block);
                workers.submit(
                        () -> kept.orElseGet(() -> SolarBuilding.write(survey.rate(own))),
                        content -> {
                            if (kept.isEmpty()) {
                                work.shelf().write(block, content);
                            }
                            SolarBuilding.read(content).forEach(totals::add);
                            done[0] += own.size();
                            work.progress().report(stage, done[0], buildings.size());
                        },
                        2);
            });
            workers.finish();
        }
        totals.report(findings);
        if (climate.known()) {
            findings.fact(
                    Message.of("analysis.sunlightOpenLevel"), climate.year().global(), 0, "kWh/m²");
        }
        findings.method.add(Message.of(
                "solar.method",
                percent(Suitability.FAIR.least),
                percent(Suitability.GOOD.least),
                percent(Suitability.VERY_GOOD.least),
                percent(RoofSurvey.COVER),
                Quantities.quantity(RoofSurvey.LEAST_AREA, 0, "m²")));
        climate.describe(study.values(), findings);
        // The fullest block speaks for what the scenes hold. Its outlines would cover only a part of the map.
        survey.scenesOf(Collections.max(blocks.values(), Comparator.comparingInt(List::size)))
                .describe(findings);
        findings.backdrop.clear();
    }

    private static Message percent(double share) {
        return Quantities.quantity(100 * share, 0, "%");
    }
}
