package org.ridgeline.analysis.noise.emission;

/**
 * Near lights or a roundabout, tyres are quieter and engines louder.
 *
 * @param nearness 1 at the junction, and 0 from {@link #REACH} on
 */
public record Junction(boolean roundabout, double nearness) {
    public static final Junction NONE = new Junction(false, 0);

    /** In metres. */
    public static final double REACH = 100;

    double rolling(boolean light) {
        return nearness * (roundabout ? (light ? -4.4 : -2.3) : light ? -4.5 : -4);
    }

    double propulsion(boolean light) {
        return nearness * (roundabout ? (light ? 3.1 : 6.7) : light ? 5.5 : 9);
    }
}
