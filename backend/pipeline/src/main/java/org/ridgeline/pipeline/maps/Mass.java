package org.ridgeline.pipeline.maps;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.formats.Lengths;
import org.ridgeline.formats.osm.OsmFeature;

/**
 * A building or a part of one, as OpenStreetMap's Simple 3D Buildings describe it. Heights are in metres above the ground.
 *
 * @param top of the roof
 */
record Mass(Polygon outline, RoofShape shape, RoofFrame frame, double bottom, double eaves, double top, Basis basis) {
    static final double LEVEL = 3;

    /** A solid needs walls, even under a dome that begins where its part does. */
    private static final double LOWEST_WALL = 0.05;

    private static final double TALLEST = 1000;
    private static final double CANOPY = 0.4;
    private static final Pattern HOUSES =
            Pattern.compile("house|detached|semidetached_house|bungalow|farm|barn|cabin|chapel");

    /** What a height rests on, the surest first. */
    enum Basis {
        HEIGHT,
        LEVELS,
        GUESS
    }

    /** Where its tags give no height, the walls are as high as the {@code guess}. */
    static Mass of(OsmFeature feature, Polygon outline, DoubleSupplier guess) {
        RoofFrame frame = RoofFrame.of(outline, feature.tag("roof:direction"), feature.tag("roof:orientation"));
        double height = height(feature);
        double levels = levels(feature);
        Basis basis = height > 0 ? Basis.HEIGHT : levels > 0 ? Basis.LEVELS : Basis.GUESS;
        boolean plainHouse = !feature.is("roof:shape")
                && HOUSES.matcher(feature.tag("building")).matches()
                && outline.getArea() > 0.85 * 4 * frame.across() * frame.along();
        RoofShape shape = plainHouse ? RoofShape.GABLED : RoofShape.of(feature.tag("roof:shape"));
        double bottom = first(size(feature, "min_height"), LEVEL * size(feature, "building:min_level"), 0);
        double attic = LEVEL * size(feature, "roof:levels");
        double run = (shape == RoofShape.SKILLION ? 2 : 1) * frame.across();
        double angle = size(feature, "roof:angle");
        double rise = shape == RoofShape.FLAT
                ? 0
                : first(
                        size(feature, "roof:height"),
                        angle < 80 ? run * Math.tan(Math.toRadians(angle)) : Double.NaN,
                        attic > 0 ? attic : Double.NaN,
                        Math.min(
                                shape.usualHeight(2 * frame.across()),
                                height > bottom ? (height - bottom) * (shape.isCentred() ? 1 : 0.5) : TALLEST));
        double top = switch (basis) {
            case HEIGHT -> height;
            case LEVELS -> LEVEL * levels + (shape == RoofShape.FLAT ? first(attic, 0) : rise);
            case GUESS -> Math.max(guess.getAsDouble(), bottom + (bottom > 0 ? LEVEL : 0)) + rise;
        };
        // Some mappers count a part's height from its own base.
        top += top <= bottom ? bottom : 0;
        if (bottom == 0
                && (feature.tag("building").matches("roof|carport")
                        || feature.tag("building:part").equals("roof"))) {
            bottom = Math.max(0, top - rise - CANOPY);
        }
        double eaves = Math.max(top - rise, bottom + LOWEST_WALL);
        return top - eaves < 2 * LOWEST_WALL
                ? new Mass(outline, RoofShape.FLAT, frame, bottom, Math.max(top, eaves), Math.max(top, eaves), basis)
                : new Mass(outline, shape, frame, bottom, eaves, top, basis);
    }

    /** From the ground to the top as the tags state or imply it, or NaN. */
    static double statedHeight(OsmFeature feature) {
        return height(feature) > 0 ? height(feature) : levels(feature) > 0 ? LEVEL * levels(feature) : Double.NaN;
    }

    /** The same roof over some of its outline. */
    Mass within(Polygon piece) {
        return new Mass(piece, shape, frame, bottom, eaves, top, basis);
    }

    /** With a flat roof at a height that is a guess. */
    Mass cutAt(double height) {
        return new Mass(outline, RoofShape.FLAT, frame, bottom, height, height, Basis.GUESS);
    }

    private static double height(OsmFeature feature) {
        return first(size(feature, "height"), size(feature, "building:height"));
    }

    private static double levels(OsmFeature feature) {
        double levels = size(feature, "building:levels");
        return levels * LEVEL < TALLEST ? levels : Double.NaN;
    }

    /** NaN, unless it is there and makes sense. Of several values, the first. */
    private static double size(OsmFeature feature, String key) {
        double size = Lengths.metres(feature.tag(key).split(";", -1)[0]);
        return size >= 0 && size < TALLEST ? size : Double.NaN;
    }

    private static double first(double... choices) {
        return Arrays.stream(choices)
                .filter(choice -> !Double.isNaN(choice))
                .findFirst()
                .orElse(Double.NaN);
    }
}
