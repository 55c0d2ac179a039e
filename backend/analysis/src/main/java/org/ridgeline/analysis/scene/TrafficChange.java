package org.ridgeline.analysis.scene;

import org.jspecify.annotations.Nullable;

/**
 * Other traffic on the road or track at a place. What is left out stays as it is. It is stored as JSON: add fields, never rename them.
 *
 * @param id any text by which an editor knows it
 * @param name the road's, for people
 * @param place x and y
 * @param counted whether it is today's traffic, and not what the variant makes of it
 * @param vehicles or trains, in 24 hours
 * @param speed in km/h
 * @param surface a road surface's code or plain name
 */
public record TrafficChange(
        @Nullable String id,
        @Nullable String name,
        double[] place,
        boolean counted,
        @Nullable Double vehicles,
        @Nullable Double heavyPercent,
        @Nullable Double speed,
        @Nullable String surface) {}
