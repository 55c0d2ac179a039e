package org.ridgeline.generalise;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/**
 * What makes a building one that people find their way by.
 *
 * @param x with {@code y}, where its highest part stands
 * @param width of that part, in metres
 */
public record Landmark(Kind kind, double x, double y, double width) {
    /** Each has its symbol. */
    public enum Kind {
        /** A tower that rises from a lower body, as a church's does. */
        STEEPLE,
        HIGH_RISE,
        /** A very large hall, or a building that an attribute calls a monument. */
        HALL;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final double STEEPLE_HEIGHT = 28;
    private static final double STEEPLE_OVER_BODY = 1.6;
    private static final double HIGH_RISE_HEIGHT = 45;
    private static final double HALL_AREA = 5000;
    /** In square metres: anything thinner is a mast or a stray point. */
    private static final double LEAST_TOWER_AREA = 4;

    /**
     * The landmark that a building is, if any.
     *
     * @param body the mean elevation of its roofs
     */
    static @Nullable Landmark of(List<Surface> roofs, Bounds box, double body, double area, Use use) {
        double height = box.maxZ() - box.minZ();
        double towerArea = 0;
        Bounds peak = box;
        for (Surface roof : height >= STEEPLE_HEIGHT || use == Use.MONUMENT ? roofs : List.<Surface>of()) {
            Bounds own = roof.bounds();
            towerArea +=
                    (own.minZ() + own.maxZ()) / 2 > (body + box.maxZ()) / 2 ? Rings.areaVector(roof.rings())[2] : 0;
            peak = own.maxZ() == box.maxZ() ? own : peak;
        }
        Kind kind;
        if (height >= STEEPLE_OVER_BODY * (body - box.minZ()) && towerArea >= LEAST_TOWER_AREA) {
            kind = Kind.STEEPLE;
        } else if (body - box.minZ() >= HIGH_RISE_HEIGHT) {
            kind = Kind.HIGH_RISE;
        } else if (height > 0 && (area >= HALL_AREA || use == Use.MONUMENT)) {
            kind = Kind.HALL;
        } else {
            return null;
        }
        return new Landmark(kind, peak.centreX(), peak.centreY(), Math.sqrt(towerArea));
    }
}
