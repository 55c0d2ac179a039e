package org.ridgeline.analysis.noise.propagation;

import java.io.Serializable;
import java.util.List;

/** All that decides how sound travels in a district. It holds no traffic, so its attenuations outlast a change of that. */
public record Soundscape(List<Obstacle> obstacles, Soil soil, List<Emitter> emitters, Settings settings)
        implements Serializable {
    /**
     * How sound is traced.
     *
     * @param reach in metres: the longest path, in plan
     * @param reflections the most on one path
     * @param lateral whether the sound of point sources also bends around corners
     * @param air what it absorbs of each band, in dB a metre
     * @param exact whether every path is worked out, and not a sample of them
     */
    public record Settings(double reach, int reflections, boolean lateral, double[] air, boolean exact)
            implements Serializable {}
}
