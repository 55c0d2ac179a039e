package org.ridgeline.analysis.noise;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.ridgeline.analysis.noise.emission.RoadTraffic;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;

/** The roads and their traffic, for an analysis that is to rest on the same counts as the noise. */
public final class Roads {
    /** Those that say which roads there are. */
    public static final List<Parameter> PARAMETERS = NoiseOptions.all(1).stream()
            .filter(parameter -> Set.of("roads", "otherRoads").contains(parameter.name()))
            .toList();

    /** {@code estimated} says that today's traffic is only the usual one of its class. */
    public record Road(LineString axis, boolean estimated, RoadTraffic today, RoadTraffic variant) {}

    private Roads() {}

    /** Those that reach into an area. Throws at traffic figures that are missing or absurd. */
    public static List<Road> in(Study study, Envelope area) {
        return new Routes(study, area)
                .all.stream()
                        .flatMap(route -> route.today() instanceof RoadTraffic today
                                        && route.variant() instanceof RoadTraffic variant
                                ? Stream.of(new Road(route.axis(), route.estimated(), today, variant))
                                : Stream.empty())
                        .toList();
    }
}
