package org.ridgeline.analysis.noise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.noise.Levels.Indicator;
import org.ridgeline.analysis.noise.propagation.Bands;
import org.ridgeline.analysis.noise.propagation.States;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Analysis;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/** The noise at the points of a file. Its table has a row for each, and the same columns in every language. */
final class NoiseAtPoints {
    private static final List<Indicator> COLUMNS =
            List.of(Indicator.LDEN, Indicator.LDAY, Indicator.LEVENING, Indicator.LNIGHT);
    private static final int BYTES_PER_POINT = 1000;

    private final List<Footprint> points;
    private final boolean differs;
    private final Indicator shown;
    private final List<List<Object>> rows = new ArrayList<>();
    private final Samples places = new Samples();
    private final List<Double> values = new ArrayList<>();

    private NoiseAtPoints(Study study, List<Footprint> points, boolean differs) {
        this.points = points;
        this.differs = differs;
        shown = NoiseMap.indicator(study);
        for (Footprint point : points) {
            rows.add(Stream.concat(
                            Stream.<Object>of(point.id()),
                            Collections.nCopies(columns().size() - 1, "").stream())
                    .toList());
        }
    }

    static Analysis.Task plan(Study study) {
        List<Footprint> points = study.inputs().features("points");
        Cost.requireMemory((double) BYTES_PER_POINT * points.size());
        List<Coordinate> places = study.places("points");
        Envelope box = new Envelope();
        places.forEach(box::expandToInclude);
        Map<Block, List<Integer>> byDistrict = IntStream.range(0, places.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> {
                    Coordinate place = places.get(Districts.isOne(box) ? 0 : i);
                    return Districts.at(place.x, place.y);
                }));
        SortedMap<Block, Envelope> parts = new TreeMap<>();
        byDistrict.forEach((district, own) -> own.forEach(
                i -> parts.computeIfAbsent(district, key -> new Envelope()).expandToInclude(places.get(i))));
        Sources sources = NoiseStudy.sources(study, box);
        Districts districts = new Districts(
                study,
                sources,
                parts,
                (district, part, found, walls) -> {
                    Listeners listeners = new Listeners();
                    byDistrict
                            .getOrDefault(district, List.of())
                            .forEach(i -> listeners.addPoint(
                                    i, places.get(i), walls, study.city().ground()));
                    return listeners;
                },
                true);
        return new Analysis.Task(NoiseStudy.rays(study, districts, points.size()), findings -> {
            NoiseAtPoints answers = new NoiseAtPoints(study, points, NoiseStudy.differs(study, sources));
            districts.hear(answers::add);
            answers.report(findings);
            NoiseMethod.describe(study, sources, box, findings);
            study.scenes(Plans.box(box, 1), 90).describeSite(findings);
        });
    }

    private List<String> columns() {
        List<String> names =
                COLUMNS.stream().map(one -> one.symbol.toLowerCase(Locale.ROOT)).toList();
        return Stream.of(
                        Stream.of("id"),
                        names.stream(),
                        IntStream.range(0, Bands.COUNT).mapToObj(band -> "la_" + Bands.hertz(band)),
                        names.stream().filter(name -> differs).map(name -> name + "_today"))
                .flatMap(part -> part)
                .toList();
    }

    private void add(Listeners listeners, Levels levels) {
        for (Listeners.Spot spot : listeners.spots) {
            int sample = spot.sample();
            boolean after = (listeners.open.get(sample) & States.VARIANT) != 0;
            boolean before = (listeners.open.get(sample) & States.TODAY) != 0;
            List<Object> row = new ArrayList<>(List.of(points.get(spot.key()).id()));
            COLUMNS.forEach(one -> row.add(cell(after, levels.of(one, sample, true))));
            IntStream.range(0, Bands.COUNT).forEach(band -> row.add(cell(after, levels.band(band, sample, true))));
            COLUMNS.stream()
                    .filter(one -> differs)
                    .forEach(one -> row.add(cell(before, levels.of(one, sample, false))));
            rows.set(spot.key(), row);
            var receiver = listeners.receivers.get(sample);
            if (after && Double.isFinite(levels.of(shown, sample, true))) {
                places.add(
                        receiver.x(),
                        receiver.y(),
                        receiver.elevations()[0],
                        new double[] {0, 0, 1},
                        Scene.NOTHING,
                        spot.key());
                values.add(Quantities.round(levels.of(shown, sample, true), 1));
            }
        }
    }

    private static Object cell(boolean open, double level) {
        return open && Double.isFinite(level) ? (Object) Quantities.round(level, 2) : "";
    }

    private void report(Findings findings) {
        float[] levels = new float[values.size()];
        IntStream.range(0, levels.length).forEach(i -> levels[i] = values.get(i).floatValue());
        findings.patches = levels.length == 0
                ? null
                : Result.Patches.of(
                        places,
                        3,
                        levels,
                        IntStream.range(0, levels.length)
                                .mapToObj(i -> Message.verbatim(
                                        points.get(places.key(i)).id()))
                                .toList());
        findings.scale = NoiseMap.scale(shown);
        findings.summary = values.isEmpty()
                ? Message.of("noise.noPointHears")
                : Message.of(
                        "noise.atPoints",
                        values.size(),
                        shown.symbol,
                        Quantities.quantity(Collections.min(values), 1, "dB"),
                        Quantities.quantity(Collections.max(values), 1, "dB"));
        if (values.size() < points.size()) {
            findings.warnings.add(Message.of("noise.pointsWithout", points.size() - values.size()));
        }
        findings.table(
                        "points",
                        Message.of("noise.points"),
                        columns().stream().map(Message::verbatim).toArray(Message[]::new))
                .addAll(rows);
    }
}
