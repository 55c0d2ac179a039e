package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.sight.Corridor;
import org.ridgeline.analysis.sight.ProtectedViews;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** How high one may build on a plot while the neighbours keep their rule and the protected views stay free. */
public final class BuildingEnvelope {
    public static final Analysis ANALYSIS = new Analysis(
            "envelope",
            Message.of("analysis.howHighMay"),
            Message.of("analysis.tallestBodyPlot"),
            List.of(
                    Parameter.required(
                            "plot",
                            Message.of("analysis.plot"),
                            Parameter.Type.AREA,
                            Message.of("analysis.groundMayBuilt")),
                    Screening.RULE,
                    Parameter.number(
                                    "maxHeight",
                                    Message.of("analysis.most"),
                                    60,
                                    1,
                                    1000,
                                    "m",
                                    Message.of("analysis.whereNothingElse"))
                            .shownAtOnce(),
                    Zoning.SETBACK,
                    Zoning.FACTOR,
                    Zoning.LAND,
                    Zoning.LEAST,
                    Zoning.ELEVATION,
                    Parameter.cell(3),
                    Windows.STOREY,
                    Windows.SILL,
                    Criteria.DATE,
                    Criteria.MIN_ALTITUDE,
                    Criteria.STEP,
                    Windows.FILE,
                    ProtectedViews.FILE,
                    Parameter.WEATHER,
                    Parameter.REFRACTION),
            BuildingEnvelope::plan);

    /** In metres: the largest plot's side. */
    private static final double WIDEST = 500;

    /** In metres: a lower column is left out. */
    private static final double LOWEST = 0.2;

    private static final int BYTES_PER_WINDOW = 400;

    private BuildingEnvelope() {}

    private static ShadowReach reach(Study study, Criteria criteria, Geometry plot, double top) {
        return new ShadowReach(study, criteria, List.of(new ShadowReach.Caster(plot.getEnvelopeInternal(), top)));
    }

    /** The variant's own buildings on the plot give way to the envelope. */
    private static Analysis.Task plan(Study study) {
        Geometry plot = study.values().area("plot");
        Map<Boolean, List<Building>> onPlot = study.variant().added().stream()
                .collect(Collectors.partitioningBy(building -> Body.of(0, building, true)
                        .filter(body -> overlap(body, plot)
                                > Math.min(1, 0.5 * body.outline().getArea()))
                        .isPresent()));
        return plan(
                study.with(new Variant(
                        onPlot.getOrDefault(false, List.of()), study.variant().demolished())),
                onPlot.getOrDefault(true, List.of()).stream().map(Building::id).toList());
    }

    private static double overlap(Body body, Geometry plot) {
        return OverlayNGRobust.overlay(body.outline(), plot, OverlayNG.INTERSECTION)
                .getArea();
    }

    /** All that the rule would test unasked, once the tallest body asked for stood on the plot. */
    private static Geometry testedArea(Study study, Criteria criteria, Geometry plot) {
        double height = study.values().number("maxHeight");
        Envelope box = plot.getEnvelopeInternal();
        DoubleSummaryStatistics ground = Arrays.stream(plot.getCoordinates())
                .mapToDouble(corner -> study.city().ground().heightAt(corner.x, corner.y))
                .summaryStatistics();
        Geometry area = Plans.box(
                box, Math.min(ShadowReach.FARTHEST, height / Math.tan(Math.toRadians(Math.max(5, criteria.lowest())))));
        Bounds changes = study.city().index().stream()
                .map(BuildingLayer.Entry::bounds)
                .filter(bounds -> bounds.envelope().intersects(box))
                .reduce(study.changes(), Bounds::union)
                .union(new Bounds(
                        box.getMinX(),
                        box.getMinY(),
                        ground.getMin(),
                        box.getMaxX(),
                        box.getMaxY(),
                        ground.getMax() + height));
        // The sun's reach is exact, but the sky is everywhere.
        boolean bySun = criteria.rule().measure() == Rule.Measure.WINDOW_SUN;
        return reach(study, criteria, plot, ground.getMax() + height)
                .widen(bySun ? area : area.union(Study.surroundings(changes)));
    }

    private static Analysis.Task plan(Study study, List<String> replaced) {
        Values values = study.values();
        Geometry plot = values.area("plot");
        values.points("plot").forEach(corner -> study.requireNear("plot", corner));
        if (plot.getEnvelopeInternal().maxExtent() > WIDEST) {
            throw values.problem("plot", Message.of("analysis.widerThanLimit"), Message.of("analysis.divide"));
        }
        Criteria criteria = Criteria.of(study, study.observer(plot));
        if (!criteria.rule().measure().isAtWindows()) {
            throw values.problem(
                    "rule",
                    Message.of("analysis.noRuleWindows", criteria.rule().name()),
                    Message.of("analysis.chooseOne"));
        }
        Zoning zoning = new Zoning(values, plot);
        Geometry area = testedArea(study, criteria, plot);
        Cost.requireMemory(Windows.estimate(study, area)
                * (BYTES_PER_WINDOW + 16 * criteria.checks().size()));
        StudyScenes scenes = study.scenes(area, criteria.lowest());
        return new Analysis.Task(3 * Windows.estimate(study, area) * criteria.directions(), findings -> {
            Scene today = scenes.before();
            List<String> razed = today.bodiesIn(plot.getEnvelopeInternal()).stream()
                    .filter(body -> overlap(body, plot) > 0.5 * body.outline().getArea())
                    .map(Body::id)
                    .toList();
            Set<String> gone = Stream.concat(razed.stream(), study.variant().demolished().stream())
                    .collect(Collectors.toSet());
            Scene cleared = scenes.with(new Variant(study.variant().added(), gone));
            Windows windows = Windows.of(study, today, cleared, area, criteria.rule(), false);
            PlotCells columns = new PlotCells(zoning.buildable, values.number("cell"));
            DoubleSummaryStatistics ground = columns.cells.stream()
                    .flatMap(cell -> Arrays.stream(cell.getCoordinates()))
                    .mapToDouble(corner -> today.ground().heightAt(corner.x, corner.y))
                    .summaryStatistics();
            if (columns.cells.isEmpty()) {
                throw values.problem(
                        "plot", Message.of("analysis.tooNarrowBuild"), Message.of("analysis.giveWiderOne"));
            }
            double[] tops = new double[columns.cells.size()];
            Message[] limits = new Message[tops.length];
            Arrays.fill(tops, ground.getAverage() + values.number("maxHeight"));
            Arrays.fill(limits, Message.of("analysis.limitAsked"));
            zoning.limit(columns.cells, today.ground(), tops, limits);
            keepViews(study, columns, tops, limits);
            double[][] before =
                    windows.measure(today, criteria, study.work(), Message.of("analysis.testingWindowsToday"));
            double[][] left = razed.isEmpty() && !study.showsVariant()
                    ? before.clone()
                    : windows.measure(cleared, criteria, study.work(), Message.of("analysis.testingWindowsPlot"));
            if (windows.homes().stream()
                    .anyMatch(
                            home -> HomeVerdict.of(home, criteria, before, left).grade() == HomeVerdict.Grade.PUSHED)) {
                findings.warnings.add(Message.of("analysis.variantsOtherBuildings"));
            }
            int[] stoppedBy =
                    new SunBudget(criteria, windows, columns, before, left).lower(cleared, tops, study.work());
            for (int cell = 0; cell < tops.length; cell++) {
                tops[cell] = Math.floor(tops[cell] * 100) / 100;
                if (stoppedBy[cell] >= 0) {
                    limits[cell] =
                            Message.of("analysis.limitWindow", windows.ids().get(stoppedBy[cell]));
                    cleared.body(windows.samples().owner(stoppedBy[cell]))
                            .ifPresent(body -> findings.marks.put(body.id(), Scale.ORANGE));
                }
            }
            report(columns, tops, limits, ground, razed, replaced, findings);
            ShadowReach reach = reach(
                    study.with(new Variant(List.of(), gone)),
                    criteria,
                    plot,
                    Arrays.stream(tops).max().orElseThrow());
            if (reach.untested(area, windows, cleared, findings) > 0) {
                findings.summary = Message.sentences(findings.summary, Message.of("analysis.untestedMayAllowLess"));
            }
            findings.fact(
                    Message.of("analysis.windowPositionsTested"),
                    windows.samples().size(),
                    0,
                    "");
            findings.fact(
                    Message.of("analysis.protectedViews"),
                    study.inputs().views().size(),
                    0,
                    "");
            criteria.describe(findings);
            zoning.describe(findings);
            findings.method.add(Message.of("analysis.plotsCellsAbout", Quantities.quantity(columns.size, 1, "m")));
            findings.method.add(windows.method());
            study.scenes(Plans.box(plot.getEnvelopeInternal(), 60), criteria.lowest())
                    .describe(findings);
        });
    }

    private static void keepViews(Study study, PlotCells columns, double[] tops, Message[] limits) {
        for (StudyInputs.View view : study.inputs().views()) {
            Corridor corridor = new Corridor(view, study.values().number("refraction"));
            for (int cell = 0; cell < tops.length; cell++) {
                double limit = corridor.limitOver(columns.withMargin(cell)) - SunBudget.CLEARANCE;
                if (limit < tops[cell]) {
                    tops[cell] = limit;
                    limits[cell] = Message.of("analysis.limitView", view.name());
                }
            }
        }
    }

    private static void report(
            PlotCells columns,
            double[] tops,
            Message[] limits,
            DoubleSummaryStatistics ground,
            List<String> razed,
            List<String> replaced,
            Findings findings) {
        DoubleSummaryStatistics heights = Arrays.stream(tops)
                .map(top -> Math.max(0, top - ground.getAverage()))
                .summaryStatistics();
        Scale scale = Scale.rising(Message.of("analysis.heightMayBuilt"), "m", heights.getMax());
        List<List<Object>> rows = findings.table(
                "cells",
                Message.of("analysis.cellsPlot"),
                Message.of("analysis.x"),
                Message.of("analysis.y"),
                Message.of("analysis.heightM"),
                Message.of("analysis.topM"),
                Message.of("analysis.limited"));
        List<Proposal.Block> blocks = new ArrayList<>();
        double base = Quantities.round(ground.getMin(), 2);
        double volume = 0;
        for (int i = 0; i < tops.length; i++) {
            Polygon cell = columns.cells.get(i);
            double height = Math.max(0, tops[i] - ground.getAverage());
            rows.add(List.of(
                    Quantities.round(cell.getCentroid().getX(), 2),
                    Quantities.round(cell.getCentroid().getY(), 2),
                    Quantities.round(height, 2),
                    tops[i],
                    limits[i]));
            if (tops[i] - base >= LOWEST) {
                volume += height * cell.getArea();
                blocks.add(new Proposal.Block(
                        Rings.of(cell, 0).stream()
                                .map(ring -> IntStream.range(0, ring.length / 3)
                                        .mapToObj(at -> new double[] {
                                            Quantities.round(ring[3 * at], 3), Quantities.round(ring[3 * at + 1], 3)
                                        })
                                        .toList())
                                .toList(),
                        base,
                        tops[i]));
                findings.features.add(new Feature(
                        "polygon",
                        Rings.of(cell, tops[i]),
                        false,
                        scale.bandOf(height).colour(),
                        Message.of("analysis.limitedBy", Quantities.quantity(height, 1, "m"), limits[i]),
                        Map.of("height", Quantities.round(height, 2), "base", base)));
            }
        }
        rows.sort(Comparator.comparingDouble(row -> (Double) row.get(2)));
        findings.scale = scale;
        findings.massing = new Result.Massing(blocks, razed, replaced);
        findings.summary = Message.of(
                "analysis.upMayBuilt",
                Quantities.quantity(heights.getMax(), 1, "m"),
                Quantities.quantity(heights.getMin(), 1, "m"));
        findings.fact(
                Message.of("analysis.buildableArea"),
                columns.cells.stream().mapToDouble(Polygon::getArea).sum(),
                0,
                "m²");
        findings.fact(Message.of("analysis.volume"), volume, 0, "m³");
        findings.fact(Message.of("analysis.buildingsReplaced"), razed.size() + replaced.size(), 0, "");
    }
}
