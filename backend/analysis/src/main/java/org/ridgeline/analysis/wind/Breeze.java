package org.ridgeline.analysis.wind;

import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.wind.flow.Flow;
import org.ridgeline.analysis.wind.flow.Mesh;
import org.ridgeline.analysis.wind.flow.Probe;

/** The wind at walking height for other analyses, from the coarse flows that a draft of the wind uses too. One thread uses it. */
public final class Breeze {
    private static final double SECTOR = 360.0 / Rose.SECTORS;

    private final Tunnel tunnel;

    /** Loads and solves nothing yet. */
    public Breeze(Study study, Geometry area) {
        tunnel = new Tunnel(study, area, true);
    }

    /** What so many directions cost, as rays. */
    public double rays(int directions) {
        return tunnel.rays(Math.min(directions, Rose.SECTORS));
    }

    /** Solves the sectors of some bearings side by side, so that {@link #shares} finds them. */
    public void prepare(DoubleStream bearings) {
        tunnel.blow(bearings.map(Breeze::sectorOf).distinct().toArray(), (state, direction, flow) -> {});
    }

    /**
     * The speed over each place as a share of the weather station's, for a wind from so many degrees from true north. Where the
     * coarse mesh has no room for a narrow yard, it is 0.
     */
    public float[] shares(boolean variant, Samples places, double bearing) {
        int state = variant ? Tunnel.VARIANT : tunnel.states() - 1;
        Mesh mesh = tunnel.mesh(state);
        Flow flow = tunnel.flow(state, sectorOf(bearing));
        float[] shares = new float[places.size()];
        for (int i = 0; i < shares.length; i++) {
            Probe probe = mesh.probe(places.x(i), places.y(i), WindOptions.WALKING);
            shares[i] = (float) (flow.speed(probe) / WindOptions.SOLVED_SPEED);
        }
        return shares;
    }

    private static double sectorOf(double bearing) {
        return SECTOR * Math.floorMod(Math.round(bearing / SECTOR), Rose.SECTORS);
    }
}
