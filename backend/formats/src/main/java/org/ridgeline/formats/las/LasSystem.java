package org.ridgeline.formats.las;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;

/** Reads a LAS file's coordinate system: from its well-known text, or failing that from its GeoTIFF keys. */
final class LasSystem {
    private static final int MODEL_TYPE = 1024;
    private static final int GEOGRAPHIC_MODEL = 2;
    private static final int GEOGRAPHIC_CODE = 2048;
    private static final int PROJECTED_CODE = 3072;
    private static final int LINEAR_UNIT = 3076;
    private static final int VERTICAL_CODE = 4096;
    private static final int VERTICAL_UNIT = 4099;
    private static final int USER_DEFINED = 32767;
    private static final Map<Integer, Double> UNITS =
            Map.of(9001, 1.0, 9002, CoordinateSystem.FOOT, 9003, CoordinateSystem.US_SURVEY_FOOT);

    private LasSystem() {}

    static Optional<CoordinateSystem> of(LasHeader header, String file) {
        Map<Integer, Integer> keys = keys(header.records().get(LasHeader.GEO_KEYS));
        ByteBuffer record = header.records().get(LasHeader.WKT);
        String text = record == null ? "" : LasHeader.text(record, 0, record.limit());
        Optional<CoordinateSystem> system;
        try {
            system = text.contains("[") ? Optional.of(CoordinateSystem.parse(text, file)) : fromKeys(keys, file);
        } catch (InputException unusable) {
            system = Optional.of(fromKeys(keys, file).orElseThrow(() -> unusable));
        }
        Double heightUnit = UNITS.get(keys.getOrDefault(VERTICAL_UNIT, 0));
        return heightUnit == null || text.contains("VERT")
                ? system
                : system.map(found -> found.withHeightUnit(heightUnit));
    }

    private static Optional<CoordinateSystem> fromKeys(Map<Integer, Integer> keys, String file) {
        boolean geographic = keys.getOrDefault(MODEL_TYPE, 0) == GEOGRAPHIC_MODEL;
        int code = keys.getOrDefault(geographic ? GEOGRAPHIC_CODE : PROJECTED_CODE, 0);
        if (code == 0 || code >= USER_DEFINED) {
            return Optional.empty();
        }
        CoordinateSystem system = withHeights(code, keys.getOrDefault(VERTICAL_CODE, 0), file);
        Double unit = UNITS.get(keys.getOrDefault(LINEAR_UNIT, 0));
        return Optional.of(unit == null ? system : system.withUnit(unit));
    }

    /** GeoTIFF 1.0 had its own numbers, 5001 to 5106, which are no EPSG height systems. */
    private static CoordinateSystem withHeights(int code, int vertical, String file) {
        if (vertical > 0 && vertical < USER_DEFINED && (vertical < 5001 || vertical > 5106)) {
            try {
                return CoordinateSystem.parse("EPSG:" + code + "+" + vertical, file);
            } catch (InputException notAHeightSystem) {
                // The horizontal system alone still places the points.
            }
        }
        return CoordinateSystem.parse("EPSG:" + code, file);
    }

    /** The keys whose value is a short that stands in the directory itself. */
    private static Map<Integer, Integer> keys(@Nullable ByteBuffer directory) {
        Map<Integer, Integer> keys = new HashMap<>();
        for (int at = 8; directory != null && at + 8 <= directory.limit(); at += 8) {
            if (directory.getChar(at + 2) == 0) {
                keys.put((int) directory.getChar(at), (int) directory.getChar(at + 6));
            }
        }
        return keys;
    }
}
