package org.ridgeline.formats.geotiff;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ridgeline.model.crs.CoordinateSystem;

/** GeoTIFF's key directory, by which LAS files name their coordinate system too. */
public final class GeoKeys {
    private static final int MODEL_TYPE = 1024;
    private static final int GEOGRAPHIC_MODEL = 2;
    private static final int RASTER_TYPE = 1025;
    private static final int PIXEL_IS_POINT = 2;
    private static final int GEOGRAPHIC_CODE = 2048;
    private static final int PROJECTED_CODE = 3072;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_CODE = 4096;
    private static final int VERTICAL_DATUM = 4098;
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32767;
    private static final Map<Integer, Double> UNITS = Map.of(
            9001,
            1.0,
            9002,
            CoordinateSystem.FOOT,
            9003,
            CoordinateSystem.US_SURVEY_FOOT,
            9005,
            0.3047972654,
            9014,
            1.8288,
            9096,
            0.9144,
            1025,
            0.001,
            1033,
            0.01);

    private final Map<Integer, Integer> keys = new HashMap<>();

    /** Of the directory's numbers, only the keys whose value stands in it are read. */
    public GeoKeys(int[] directory) {
        for (int at = 4; at + 4 <= directory.length; at += 4) {
            if (directory[at + 1] == 0) {
                keys.put(directory[at], directory[at + 3]);
            }
        }
    }

    /** The system that the keys name by a code, with their units. */
    public Optional<CoordinateSystem> system(String file) {
        int code = key(key(MODEL_TYPE) == GEOGRAPHIC_MODEL ? GEOGRAPHIC_CODE : PROJECTED_CODE);
        if (code == 0 || code >= USER_DEFINED) {
            return Optional.empty();
        }
        CoordinateSystem system = CoordinateSystem.parse("EPSG:" + code, file);
        Double unit = UNITS.get(key(LINEAR_UNIT));
        return Optional.of(withHeights(unit == null ? system : system.withUnit(unit)));
    }

    /** A system with what the keys say of heights: what they are measured from, and their unit. */
    public CoordinateSystem withHeights(CoordinateSystem system) {
        int vertical = key(VERTICAL_CODE);
        // GeoTIFF 1.0 had numbers of its own for ellipsoids. They say nothing of the unit, and nor does a datum.
        boolean ellipsoid = (vertical >= 5001 && vertical <= 5033)
                || (vertical % USER_DEFINED == 0 && key(VERTICAL_DATUM) / 1000 == 6);
        CoordinateSystem named = ellipsoid ? system.withEllipsoidalHeights() : system.withVertical(vertical);
        OptionalDouble unit = heightUnit();
        return unit.isPresent() ? named.withHeightUnit(unit.getAsDouble()) : named;
    }

    /** A system from well-known text, to which the keys add only what that leaves open. */
    public CoordinateSystem complete(CoordinateSystem written) {
        return written.statesHeightUnit() ? written.withHeightsOf(withHeights(written)) : withHeights(written);
    }

    /** In metres, if the keys state one. */
    OptionalDouble heightUnit() {
        Double unit = UNITS.get(key(VERTICAL_UNIT));
        return unit == null ? OptionalDouble.empty() : OptionalDouble.of(unit);
    }

    boolean isPixelAPoint() {
        return key(RASTER_TYPE) == PIXEL_IS_POINT;
    }

    private int key(int number) {
        return keys.getOrDefault(number, 0);
    }
}
