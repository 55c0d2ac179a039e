package org.ridgeline.analysis.noise.propagation;

import java.io.Serializable;
import java.util.List;

/**
 * A block with a flat roof, or a thin wall.
 *
 * @param lines x, y, z triples along the top: a block's rings, with the block on their left and not closed, or a wall's line
 * @param reflectance the share of each band that its faces send back
 * @param states see {@link States}
 */
public record Obstacle(List<double[]> lines, boolean solid, double[] reflectance, int states) implements Serializable {
    /** A block's. */
    public double roof() {
        return lines.get(0)[2];
    }
}
