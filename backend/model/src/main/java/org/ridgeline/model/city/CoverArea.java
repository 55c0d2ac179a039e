package org.ridgeline.model.city;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * A piece of ground of one class.
 *
 * @param outline valid, and without heights
 * @param level the height of level water, or NaN for what follows the terrain
 */
public record CoverArea(CoverClass kind, Polygon outline, Grade grade, Origin origin, double level)
        implements GroundFeature {
    /** Where an outline comes from. A later origin lies over an earlier one. */
    public enum Origin {
        /** Traced from the laser points. */
        SURVEY,
        /** Drawn by volunteers, or widened from a line. */
        SKETCH,
        /** Measured, as in a cadastre or a large-scale base map. */
        OFFICIAL,
        /** The plan of a {@link GroundObject}, which stands for it in exports. */
        MODEL
    }

    public CoverArea(CoverClass kind, Polygon outline, Grade grade, Origin origin) {
        this(kind, outline, grade, origin, Double.NaN);
    }

    @Override
    public Envelope box() {
        return outline.getEnvelopeInternal();
    }

    public boolean isLevel() {
        return !Double.isNaN(level);
    }

    public CoverArea within(Polygon other) {
        return new CoverArea(kind, other, grade, origin, level);
    }

    public CoverArea atLevel(double height) {
        return new CoverArea(kind, outline, grade, origin, height);
    }
}
