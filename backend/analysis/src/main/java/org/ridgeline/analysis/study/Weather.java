package org.ridgeline.analysis.study;

import java.util.List;
import java.util.Optional;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/**
 * A year's weather at a station.
 *
 * @param clearSky whether it is an estimate for a year without clouds, and no record
 */
public record Weather(String name, double longitude, double latitude, List<Hour> hours, boolean clearSky) {
    /**
     * An hour by its middle, in seconds since 1970. Irradiances are in W/m², the air's temperature in °C. The last four are
     * NaN where they are not known.
     *
     * @param humidity relative, in per cent
     * @param infrared from the sky, on a level surface
     * @param windFrom in degrees from true north
     * @param windSpeed in m/s, 10 m above the station
     */
    public record Hour(
            long middle,
            double global,
            double direct,
            double diffuse,
            double temperature,
            double humidity,
            double infrared,
            double windFrom,
            double windSpeed) {
        /** Of an estimate of the sunlight. */
        public Hour(long middle, double global, double direct, double diffuse, double temperature) {
            this(middle, global, direct, diffuse, temperature, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
    }

    /** A warning if the station is too far from a place to speak for it. */
    public Optional<Message> warningFor(double atLongitude, double atLatitude) {
        double east = Math.IEEEremainder(longitude - atLongitude, 360) * Math.cos(Math.toRadians(atLatitude));
        double kilometres = 111.2 * Math.hypot(east, latitude - atLatitude);
        return kilometres < 200
                ? Optional.empty()
                : Optional.of(Message.of(
                        "analysis.weatherAboutAway",
                        name,
                        Quantities.quantity(Quantities.round(kilometres, -1), 0, "km")));
    }
}
