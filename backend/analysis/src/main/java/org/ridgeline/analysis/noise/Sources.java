package org.ridgeline.analysis.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.ridgeline.analysis.noise.emission.Junction;
import org.ridgeline.analysis.noise.emission.Period;
import org.ridgeline.analysis.noise.emission.Traffic;
import org.ridgeline.analysis.noise.propagation.Bands;
import org.ridgeline.analysis.noise.propagation.Emitter;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/** All that sounds in an area, as emitters with their powers today and with the variant. */
final class Sources {
    /** In metres: the parts of a road that each have one gradient, which is measured over twice that length. */
    private static final double PART = 25;

    /** In dB(A) a metre, about that of a quiet street: no road is sampled as if it were quieter, since a variant may fill it. */
    private static final double LEAST_IMPORTANCE = Bands.power(62);

    /** A road that gets so many times louder than it was sampled for is sampled anew. */
    private static final double OUTGROWN = 8;

    /** In dB: the bands of a fan or a heat pump against its A-weighted power, where only that is given. */
    private static final double[] FAN = {3, 3, 0, -3, -5.5, -9, -14, -20};

    /**
     * An emitter with its powers, which are as in {@link Traffic.Line}.
     *
     * @param box around it
     */
    record Source(Emitter emitter, Envelope box, double[] today, double[] variant) {}

    /** What changes the sound of the same traffic along a road. */
    private record Condition(double gradient, Junction junction) {}

    final Routes routes;
    final List<Source> all = new ArrayList<>();

    private final Ground ground;
    private final double celsius;

    /** A city's thousands of streets share a few kinds of traffic. */
    private final Map<List<Object>, List<Traffic.Line>> known = new HashMap<>();

    /** Those within reach of a box. */
    static Sources heardIn(Study study, Envelope box) {
        Envelope around = box.copy();
        around.expandBy(study.values().number("reach"));
        return new Sources(study, around);
    }

    private Sources(Study study, Envelope area) {
        ground = study.city().ground();
        celsius = study.values().number("temperature");
        routes = new Routes(study, area);
        routes.all.stream()
                .filter(route -> route.given().perDay()
                                + route.today().perDay()
                                + route.variant().perDay()
                        > 0)
                .forEach(this::add);
        study.inputs().features("sources").forEach(source -> add(source, area));
    }

    /** Whether the variant changes any. */
    boolean differ() {
        return all.stream().anyMatch(source -> !Arrays.equals(source.today, source.variant));
    }

    private void add(Route route) {
        LengthIndexedLine line = new LengthIndexedLine(route.axis());
        double length = route.axis().getLength();
        int parts = (int) Math.ceil(length / PART);
        double from = 0;
        Condition last = conditionAt(route, line, length / parts / 2);
        for (int part = 1; part <= parts; part++) {
            Condition next = conditionAt(route, line, length * (part + 0.5) / parts);
            if (part == parts || !next.equals(last)) {
                add(route, line.extractLine(from, length * part / parts), last);
                from = length * part / parts;
                last = next;
            }
        }
    }

    private Condition conditionAt(Route route, LengthIndexedLine line, double at) {
        if (route.isRail()) {
            return new Condition(0, Junction.NONE);
        }
        double from = route.bridge() ? 0 : Math.max(0, at - PART);
        double to = Math.min(line.getEndIndex(), route.bridge() ? Double.POSITIVE_INFINITY : at + PART);
        ToDoubleFunction<Coordinate> level =
                place -> route.bridge() ? routes.deckAt(route, place, this::heightAt) : heightAt(place);
        double rise = level.applyAsDouble(line.extractPoint(to)) - level.applyAsDouble(line.extractPoint(from));
        double gradient = ground.isAssumed() ? 0 : Math.max(-12, Math.min(12, 100 * rise / Math.max(PART, to - from)));
        return new Condition((double) Math.round(gradient), routes.junctionAt(line.extractPoint(at)));
    }

    private void add(Route route, Geometry stretch, Condition condition) {
        Coordinate start = route.axis().getCoordinateN(0);
        Coordinate end = route.axis().getEndPoint().getCoordinate();
        double startDeck = route.bridge() ? routes.deckAt(route, start, this::heightAt) : Double.NaN;
        double endDeck = route.bridge() ? routes.deckAt(route, end, this::heightAt) : Double.NaN;
        double[] corners = Arrays.stream(stretch.getCoordinates())
                .flatMapToDouble(corner -> {
                    double share = corner.distance(start) / (corner.distance(start) + corner.distance(end) + 1e-9);
                    return DoubleStream.of(corner.x, corner.y, startDeck + share * (endDeck - startDeck));
                })
                .toArray();
        List<Traffic.Line> given = lines(route.given(), condition);
        for (int i = 0; i < given.size(); i++) {
            Traffic.Line line = given.get(i);
            double[] today = lines(route.today(), condition).get(i).powers();
            double[] variant = lines(route.variant(), condition).get(i).powers();
            double importance = Math.max(LEAST_IMPORTANCE, importance(line.powers()));
            while (Math.max(importance(today), importance(variant)) > OUTGROWN * importance) {
                importance *= OUTGROWN;
            }
            all.add(new Source(
                    new Emitter(corners, line.height(), line.softness(), line.directivity(), importance),
                    stretch.getEnvelopeInternal(),
                    today,
                    variant));
        }
    }

    private List<Traffic.Line> lines(Traffic traffic, Condition condition) {
        return known.computeIfAbsent(
                List.of(traffic, condition), key -> traffic.lines(condition.gradient, condition.junction, celsius));
    }

    private void add(Footprint feature, Envelope area) {
        Fields fields = new Fields(feature, Message.of("noise.namedSource", feature.id()));
        double[] levels = fields.bands("lw_", -50, 180);
        Double total = fields.number("lwa", 0, 180);
        if (levels == null && total == null) {
            throw fields.missing("lwa", Message.of("noise.givePower"));
        }
        double[] spectrum = Bands.weighted(levels == null ? FAN : levels);
        double scale = levels == null && total != null
                ? Bands.power(total) / Arrays.stream(spectrum).sum()
                : 1;
        double[] powers = Arrays.stream(Period.values())
                .flatMapToDouble(period -> {
                    double running =
                            fields.number("hours" + period.suffix(), period.hours, 0, period.hours) / period.hours;
                    return Arrays.stream(spectrum).map(power -> power * scale * running);
                })
                .toArray();
        for (Coordinate place : feature.asPoints().getCoordinates()) {
            Double height = fields.number("height", 0, 1000);
            if (area.contains(place)) {
                Emitter emitter = new Emitter(
                        new double[] {place.x, place.y, height == null ? place.getZ() : Double.NaN},
                        height == null ? 1 : height,
                        fields.number("g", Double.NaN, 0, 1),
                        Emitter.Directivity.EVEN,
                        importance(powers));
                all.add(new Source(
                        emitter,
                        new Envelope(place),
                        fields.isSet("planned") ? new double[powers.length] : powers,
                        powers));
            }
        }
    }

    /** The day's power, or the night's if that is greater. */
    private static double importance(double[] powers) {
        return IntStream.range(0, Period.COUNT)
                .mapToDouble(period -> Arrays.stream(powers, period * Bands.COUNT, (period + 1) * Bands.COUNT)
                        .sum())
                .max()
                .orElseThrow();
    }

    private double heightAt(Coordinate place) {
        return ground.heightAt(place.x, place.y);
    }
}
