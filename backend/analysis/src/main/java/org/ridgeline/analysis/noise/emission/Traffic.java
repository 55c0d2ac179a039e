package org.ridgeline.analysis.noise.emission;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.noise.propagation.Emitter;

/** What runs on a road or a track in each period. */
public sealed interface Traffic permits RoadTraffic, RailTraffic {
    /**
     * One line of sound along it.
     *
     * @param softness the ground factor under it
     * @param powers for each period in turn, each band's A-weighted power of a metre, relative to 1 pW
     */
    record Line(double height, double softness, Emitter.Directivity directivity, double[] powers) {}

    /** {@code gradient} is in per cent along its direction. */
    List<Line> lines(double gradient, Junction junction, double celsius);

    /** Vehicles or trains in 24 hours. */
    double perDay();

    /** By day, in km/h. */
    double speed();

    /** With each of the values that is given. A count keeps the shares of the periods. */
    Traffic with(
            @Nullable Double perDay,
            @Nullable Double heavyPercent,
            @Nullable Double speed,
            @Nullable RoadSurface surface);
}
