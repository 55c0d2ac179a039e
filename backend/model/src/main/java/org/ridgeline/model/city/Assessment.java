package org.ridgeline.model.city;

import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Message;

/**
 * How a building was reconstructed, and how far to trust it.
 *
 * @param method the method that gave the finest shape; "block" for a fallback, {@link #ABSENT}, or else
 *     "none", without a solid
 * @param rmse the root mean square distance from the building's points to its roofs and walls in metres; null without a
 *     solid
 * @param reason in plain words, why the quality is not good and what was assumed; empty if there is nothing to say
 * @param confidence 0 to 1, from a method that must also decide whether there is a building at all; else null
 */
public record Assessment(
        String method,
        RoofType roofType,
        @Nullable Double rmse,
        int pointCount,
        Quality quality,
        Message reason,
        @Nullable Double confidence) {
    public Assessment(
            String method, RoofType roofType, @Nullable Double rmse, int pointCount, Quality quality, Message reason) {
        this(method, roofType, rmse, pointCount, quality, reason, null);
    }

    public Assessment withConfidence(double value) {
        return new Assessment(method, roofType, rmse, pointCount, quality, reason, value);
    }

    /** The method of a building from radar, whose points are pixels. */
    public static final String INSAR = "insar";

    /** The method of a footprint that was surveyed, and has no building in the points. */
    public static final String ABSENT = "absent";

    /** The method of a building that is made from a map, which gives its height. */
    public static final String MAPPED = "map";

    /** The method of a building that is made from a map which gives no height. */
    public static final String ESTIMATED = "estimated";

    /** The method of a building that a person has changed. */
    public static final String EDITED = "edited";

    /** The method of a footprint that the survey does not cover, or that is unusable. */
    public static final String NONE = "none";
}
