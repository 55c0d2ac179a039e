package org.ridgeline.model.city;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.ridgeline.model.geometry.Overlay;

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

    /** In metres: how far an {@link #outlined} area may stray. */
    public static final double OUTLINE_TOLERANCE = 1.5;

    /** In square metres. */
    private static final double SMALLEST_OUTLINED = 60;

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

    /** As it is seen from afar: simplified, and without specks and paths. */
    public List<CoverArea> outlined() {
        boolean slight = kind == CoverClass.FOOTWAY || kind == CoverClass.CYCLEWAY || kind == CoverClass.BUILT_UP;
        return slight ? List.of() : simplified();
    }

    /** Nothing if it is a speck. */
    List<CoverArea> simplified() {
        return outline.getArea() < SMALLEST_OUTLINED
                ? List.of()
                : Overlay.polygons(DouglasPeuckerSimplifier.simplify(outline, OUTLINE_TOLERANCE)).stream()
                        .map(this::within)
                        .toList();
    }

    public CoverArea atLevel(double height) {
        return new CoverArea(kind, outline, grade, origin, height);
    }
}
