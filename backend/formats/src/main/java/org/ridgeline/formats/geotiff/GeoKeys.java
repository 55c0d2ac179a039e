package org.ridgeline.formats.geotiff;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.model.InputException;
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
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32767;
    private static final Map<Integer, Double> UNITS =
            Map.of(9001, 1.0, 9002, CoordinateSystem.FOOT, 9003, CoordinateSystem.US_SURVEY_FOOT);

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
        CoordinateSystem system = withHeights(code, key(VERTICAL_CODE), file);
        Double unit = UNITS.get(key(LINEAR_UNIT));
        return Optional.of(withHeightUnit(unit == null ? system : system.withUnit(unit)));
    }

    /** A system with the keys' unit of height, if they have one. */
    public CoordinateSystem withHeightUnit(CoordinateSystem system) {
        Double unit = UNITS.get(key(VERTICAL_UNIT));
        return unit == null ? system : system.withHeightUnit(unit);
    }

    boolean isPixelAPoint() {
        return key(RASTER_TYPE) == PIXEL_IS_POINT;
    }

    private int key(int number) {
        return keys.getOrDefault(number, 0);
    }

    /** GeoTIFF 1.0 had its own numbers, 5001 to 5106, which are no EPSG height systems. */
    private static CoordinateSystem withHeights(int code, int vertical, String file) {
        if (vertical > 0 && vertical < USER_DEFINED && (vertical < 5001 || vertical > 5106)) {
            try {
                return CoordinateSystem.parse("EPSG:" + code + "+" + vertical, file);
            } catch (InputException notAHeightSystem) {
                // The horizontal system alone still places the data.
            }
        }
        return CoordinateSystem.parse("EPSG:" + code, file);
    }
}
