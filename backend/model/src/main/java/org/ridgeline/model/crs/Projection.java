package org.ridgeline.model.crs;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A horizontal system as PROJ parameters, of which "datum" is the EPSG code that its shifts to WGS 84 stand under.
 *
 * @param code its EPSG code, or 0 if it has none
 */
record Projection(int code, String name, Map<String, String> parameters) {
    private static final String[] LENGTHS = {"x_0", "y_0"};
    private static final String[] AXES = {"a", "b"};
    private static final String[] ANGLES = {"lat_0", "lon_0", "pm", "lat_ts", "alpha", "gamma"};

    static Projection of(int code, String name, String definition) {
        Map<String, String> parameters = new TreeMap<>();
        for (String term : definition.strip().split(" +", -1)) {
            int equals = term.indexOf('=');
            parameters.put(
                    term.substring(1, equals < 0 ? term.length() : equals),
                    equals < 0 ? "" : term.substring(equals + 1));
        }
        return new Projection(code, name, parameters);
    }

    String method() {
        return parameters.getOrDefault("proj", "");
    }

    boolean isGeographic() {
        return method().equals("longlat");
    }

    boolean isMirrored() {
        return axes().equals("swu");
    }

    /** The directions of x, y and z by their initials. */
    String axes() {
        return parameters.getOrDefault("axis", "enu");
    }

    /** The metres in a unit of x and y; 1 for a geographic system. */
    double unit() {
        return number("to_meter", 1);
    }

    /** The same projection with its coordinates in another unit, and so without a code. */
    Projection inUnit(double metres) {
        Map<String, String> changed = new TreeMap<>(parameters);

        changed.put("to_meter", Double.toString(metres));
        return new Projection(0, name, changed);
    }

    /** Whether both put the same ellipsoid on the plane in the same way, whatever their units and datum shifts. */
    boolean hasGridOf(Projection other) {
        return method().equals(other.method())
                && agrees(other, LENGTHS, 0.002)
                && agrees(other, AXES, 0.01)
                && Arrays.stream(ANGLES).allMatch(key -> isSameAngle(number(key, 0), other.number(key, 0)))
                && Math.abs(number("k_0", 1) - other.number("k_0", 1)) <= 1e-9
                && isSameAngle(parallel(true), other.parallel(true))
                && isSameAngle(parallel(false), other.parallel(false))
                && axes().equals(other.axes())
                && parameters.containsKey("no_uoff") == other.parameters.containsKey("no_uoff");
    }

    /** Whether the two differ in nothing but their unit. */
    boolean isScaled(Projection other) {
        return !isGeographic() && hasDatumOf(other) && hasGridOf(other);
    }

    boolean hasDatumOf(Projection other) {
        return Objects.equals(parameters.get("datum"), other.parameters.get("datum"))
                && Objects.equals(parameters.get("towgs84"), other.parameters.get("towgs84"));
    }

    private static boolean isSameAngle(double first, double second) {
        return Math.abs(Math.IEEEremainder(first - second, 360)) <= 1e-7;
    }

    private boolean agrees(Projection other, String[] keys, double tolerance) {
        for (String key : keys) {
            if (Math.abs(number(key, 0) - other.number(key, 0)) > tolerance) {
                return false;
            }
        }
        return true;
    }

    private double parallel(boolean northern) {
        double first = number("lat_1", method().equals("lcc") ? number("lat_0", 0) : 0);
        double second = number("lat_2", first);
        return northern ? Math.max(first, second) : Math.min(first, second);
    }

    double number(String key, double otherwise) {
        String value = parameters.get(key);
        return value == null ? otherwise : Double.parseDouble(value);
    }
}
