package org.ridgeline.analysis.heat;

import java.util.Arrays;
import org.ridgeline.analysis.scene.Samples;

/** The wind at walking height in one state of the city. */
@FunctionalInterface
interface Shelter {
    /** In metres. */
    double HEIGHT = 1.75;

    /** As at the weather station, on open grass with a roughness length of 3 cm. */
    Shelter NONE = (places, from) -> {
        float[] shares = new float[places.size()];
        Arrays.fill(shares, (float) (Math.log(HEIGHT / 0.03) / Math.log(10 / 0.03)));
        return shares;
    };

    /** The speed at each place as a share of the station's at 10 m, for a wind from so many degrees from true north. */
    float[] shares(Samples places, double fromDegrees);
}
