package org.ridgeline.survey.changes;

import java.util.Locale;
import org.locationtech.jts.geom.Polygon;

/**
 * Something that appeared or disappeared.
 *
 * @param height of its top above the ground, in metres
 * @param confidence from 0 to 1: the mean conflict of its points, less if they are few
 */
public record Change(
        boolean appeared, Type type, Polygon outline, double base, double height, double confidence, int points) {
    /** The first five are a building's. */
    public enum Type {
        NEW,
        DEMOLISHED,
        RAISED,
        LOWERED,
        EXTENDED,
        VEGETATION,
        OTHER;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** "building", "vegetation" or "other". */
        public String kind() {
            return this == VEGETATION || this == OTHER ? label() : "building";
        }
    }

    public String direction() {
        return appeared ? "appeared" : "disappeared";
    }

    public boolean isBuilding() {
        return type != Type.VEGETATION && type != Type.OTHER;
    }
}
