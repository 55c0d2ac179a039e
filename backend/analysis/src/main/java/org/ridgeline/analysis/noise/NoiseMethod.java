package org.ridgeline.analysis.noise;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.noise.emission.RoadTraffic;
import org.ridgeline.analysis.noise.emission.Traffic;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** Says of a noise result what traffic it rests on, how it was worked out, and what it is not good for. */
final class NoiseMethod {
    /** In metres around the area: the roads that the table of traffic lists. */
    private static final double LISTED = 50;

    private static final int MOST_LISTED = 2000;

    private NoiseMethod() {}

    static void describe(Study study, Sources sources, Envelope area, Findings findings) {
        Values values = study.values();
        List<Route> routes = sources.routes.all;
        double estimated = kilometres(routes, route -> route.estimated() && !route.isRail());
        if (estimated > 0) {
            findings.title = Message.of("noise.estimateTitle", findings.title);
            findings.summary = Message.sentences(Message.of("noise.anEstimate"), findings.summary);
            findings.warnings.add(Message.of(
                    "noise.estimatedRoads",
                    Quantities.quantity(estimated, 1, "km"),
                    Quantities.quantity(kilometres(routes, route -> !route.isRail()), 1, "km")));
            findings.method.add(Message.of("noise.methodUsualTraffic"));
        }
        double silent = kilometres(
                routes,
                route -> route.isRail() && route.estimated() && route.variant().perDay() == 0);
        if (silent > 0) {
            findings.warnings.add(Message.of("noise.silentTracks", Quantities.quantity(silent, 1, "km")));
        }
        if (routes.stream()
                .anyMatch(route -> route.isRail()
                        && route.today().perDay() + route.variant().perDay() > 0)) {
            findings.warnings.add(Message.of("noise.railUnchecked"));
        }
        Envelope built = study.city().bounds().envelope();
        built.expandBy(LISTED);
        if (!study.city().index().isEmpty()
                && routes.stream().anyMatch(route -> !built.covers(route.axis().getEnvelopeInternal()))) {
            findings.warnings.add(Message.of("noise.roadsBeyondModel"));
        }
        double[] favourable = NoiseOptions.favourable(values);
        findings.method.add(Message.of("noise.methodStandard"));
        findings.method.add(Message.of(
                "noise.methodPaths",
                Quantities.plain(values.number("reach")),
                Math.round(values.number("reflections")),
                Math.round(100 * favourable[0]),
                Math.round(100 * favourable[1]),
                Math.round(100 * favourable[2])));
        findings.method.add(
                values.text("exact").equals("on")
                        ? Message.of("noise.methodExact")
                        : Message.of("noise.methodSampled"));
        if (sources.routes.assumesLights) {
            findings.method.add(Message.of("noise.methodLights"));
        }
        if (!values.has("points")) {
            findings.method.add(Message.of("noise.methodReceivers", Quantities.plain(values.number("residents"))));
            traffic(routes, area, findings);
        }
        findings.method.add(Message.of("noise.methodPermits"));
    }

    /** The changed roads first, and then the busiest. Pieces of a road that are alike are one row. */
    private static void traffic(List<Route> routes, Envelope area, Findings findings) {
        Set<List<Object>> rows = new LinkedHashSet<>();
        routes.stream()
                .filter(route -> isChanged(route)
                        || (route.today().perDay() > 0
                                && route.axis().isWithinDistance(Rings.FACTORY.toGeometry(area), LISTED)))
                .sorted(Comparator.comparing((Route route) -> !isChanged(route))
                        .thenComparingDouble(route -> -route.variant().perDay()))
                .limit(MOST_LISTED)
                .forEach(route -> rows.add(List.of(
                        route.label(),
                        route.estimated() ? Message.of("noise.estimated") : Message.of("noise.counted"),
                        words(route.today()),
                        isChanged(route) ? words(route.variant()) : "")));
        findings.firstTable(
                        "traffic",
                        Message.of("noise.trafficTitle"),
                        Message.of("noise.road"),
                        Message.of("noise.source"),
                        Message.of("report.today"),
                        Message.of("report.withVariant"))
                .addAll(rows);
    }

    private static boolean isChanged(Route route) {
        return !route.today().equals(route.variant());
    }

    private static Message words(Traffic traffic) {
        return traffic instanceof RoadTraffic road
                ? Message.of(
                        "noise.roadTraffic",
                        Math.round(road.perDay()),
                        Math.round(road.heavyPercent()),
                        Math.round(road.speed()),
                        Message.of("noise.surfaceName", road.surface().name()))
                : Message.of("noise.railTraffic", Math.round(traffic.perDay()), Math.round(traffic.speed()));
    }

    private static double kilometres(List<Route> routes, Predicate<Route> counted) {
        return routes.stream()
                        .filter(counted)
                        .mapToDouble(route -> route.axis().getLength())
                        .sum()
                / 1000;
    }
}
