package org.ridgeline.analysis.air;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.noise.Roads;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.analysis.wind.PointAnswers;
import org.ridgeline.analysis.wind.Rose;
import org.ridgeline.analysis.wind.Spots;
import org.ridgeline.analysis.wind.Tunnel;
import org.ridgeline.analysis.wind.WindOptions;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** Air quality around a proposal, over a year or in one wind, as maps and at each address, or at given points. */
public final class AirStudy {
    public static final Analysis ANALYSIS = new Analysis(
            "air", Message.of("air.title"), Message.of("air.hint"), WindOptions.with(parameters()), AirStudy::plan);

    static final String UNIT = "µg/m³";

    /** With its probes, and each gas for each sector. */
    private static final int BYTES_PER_SPOT = 1200;

    private AirStudy() {}

    private static List<Parameter> parameters() {
        return Stream.of(
                        Pollutant.LIMITED.stream()
                                .map(one -> Parameter.number(
                                                one.background,
                                                Message.of("air.background", one.label()),
                                                null,
                                                0,
                                                200,
                                                UNIT,
                                                Message.of("air.backgroundHint"))
                                        .shownAtOnce()),
                        Roads.PARAMETERS.stream(),
                        Stream.of(
                                Parameter.features(
                                        "sources", Message.of("noise.sources"), Message.of("air.sourcesHint")),
                                Parameter.number(
                                        "ozone",
                                        Message.of("air.background", "O₃"),
                                        45,
                                        0,
                                        150,
                                        UNIT,
                                        Message.of("air.ozoneHint")),
                                Parameter.number(
                                        "year",
                                        Message.of("air.year"),
                                        Fleet.FIRST_YEAR,
                                        Fleet.FIRST_YEAR,
                                        Fleet.LAST_YEAR,
                                        "",
                                        Message.of("air.yearHint"))))
                .flatMap(some -> some)
                .toList();
    }

    private static Analysis.Task plan(Study study) {
        Rose rose = Rose.of(study);
        List<Coordinate> points = study.places("points");
        List<Emissions.Stack> stacks = Emissions.stacks(study);
        Envelope box = new Envelope();
        points.forEach(box::expandToInclude);
        Geometry area = WindOptions.area(study, box);
        Tunnel tunnel = WindOptions.tunnel(study, area);
        Emissions emissions = new Emissions(study, stacks, tunnel.reach().getEnvelopeInternal());
        Grid grid = Sampler.grid(area.getEnvelopeInternal(), study.values().number("cell"));
        Cost.requireMemory((double) BYTES_PER_SPOT * (points.isEmpty() ? grid.size() : points.size()));
        return new Analysis.Task(tunnel.rays(rose.sectors().size()), findings -> {
            Spots spots = new Spots(tunnel);
            Doorsteps doorsteps = new Doorsteps(study, tunnel.scene(Tunnel.VARIANT), area);
            if (points.isEmpty()) {
                spots.addGround(study, grid, area);
                doorsteps.addTo(spots, findings.names);
            } else {
                spots.addPoints(points);
            }
            Dispersion air = new Dispersion(study, tunnel, spots, rose, emissions);
            boolean estimated = emissions.roads.stream().anyMatch(Roads.Road::estimated);
            if (points.isEmpty()) {
                AirMaps.show(spots, air, grid, rose.kind() != Rose.Kind.STEADY, findings);
                boolean reliable =
                        tunnel.isReliable() && air.isBalanced() && rose.kind() == Rose.Kind.YEAR && !estimated;
                boolean complete = !emissions.roads.isEmpty() && emissions.leftOut.isEmpty();
                new AirAtHomes(doorsteps, air, rose.kind() != Rose.Kind.STEADY)
                        .report(spots, reliable, complete, findings);
            } else {
                atPoints(study, spots, air, findings);
            }
            describe(study, air, estimated, findings);
            findings.warnings.addAll(emissions.leftOut);
            if (emissions.roads.isEmpty()) {
                findings.warnings.add(Message.of("air.noRoads"));
            } else if (study.values().text("otherRoads").equals("ignore")) {
                findings.warnings.add(Message.of("air.roadsIgnored"));
            }
            rose.describe(study, area, findings);
            tunnel.describe(findings);
            findings.method.add(Message.of("air.agreement"));
        });
    }

    private static void atPoints(Study study, Spots spots, Dispersion air, Findings findings) {
        PointAnswers answers = new PointAnswers(study, spots, air.differs);
        air.pollutants.forEach(one -> answers.column(one.id, (state, i) -> Quantities.round(air.at(one, state, i), 4)));
        Pollutant first = air.pollutants.get(0);
        answers.report(first.label(), UNIT, i -> air.at(first, Tunnel.VARIANT, i), findings);
    }

    private static void describe(Study study, Dispersion air, boolean estimated, Findings findings) {
        findings.method.add(Message.of("air.methodScreening"));
        if (estimated) {
            findings.title = Message.of("noise.estimateTitle", findings.title);
            findings.summary = Message.sentences(Message.of("noise.anEstimate"), findings.summary);
        }
        if (!air.isBalanced()) {
            findings.warnings.add(Message.of("air.unbalanced"));
        }
        List<Message> without = air.pollutants.stream()
                .filter(one -> one != Pollutant.OTHER && !air.hasBackground(one))
                .map(Pollutant::label)
                .toList();
        if (!without.isEmpty()) {
            findings.warnings.add(Message.of("air.noBackground", Message.join(", ", without)));
        }
        findings.method.add(Message.of("air.methodSpread"));
        if (air.pollutants.contains(Pollutant.NO2)) {
            findings.method.add(Message.of(
                    "air.methodTraffic", Long.toString(Math.round(study.values().number("year")))));
        }
    }
}
