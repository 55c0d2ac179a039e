package org.ridgeline.model.crs;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;

/**
 * A horizontal system as PROJ parameters.
 *
 * @param code its EPSG code, or 0 if it has none
 */
record Projection(int code, String name, Map<String, String> parameters) {
    private static final String[] LENGTHS = {"x_0", "y_0"};
    private static final String[] ANGLES = {"lat_0", "lon_0", "lonc", "lat_ts", "alpha"};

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
        return parameters.getOrDefault("axis", "").matches("swu|neu|wnu|esu");
    }

    /** The metres in a unit of x and y; 1 for a geographic system. */
    double unit() {
        return unit("units", "to_meter");
    }

    double unit(String nameKey, String factorKey) {
        return switch (parameters.getOrDefault(nameKey, "")) {
            case "us-ft" -> CoordinateSystem.US_SURVEY_FOOT;
            case "ft" -> CoordinateSystem.FOOT;
            case "link" -> 0.201168;
            case "km" -> 1000;
            default -> number(factorKey, 1);
        };
    }

    /** The same projection with its coordinates in another unit, and so without a code. */
    Projection inUnit(double metres) {
        Map<String, String> changed = new TreeMap<>(parameters);
        changed.remove("units");
        changed.put("to_meter", Double.toString(metres));
        return new Projection(0, name, changed);
    }

    /** A new object each time: proj4j's projections are not safe to share between threads. */
    CoordinateReferenceSystem toProj4j() {
        String definition = parameters.entrySet().stream()
                .filter(entry ->
                        !entry.getKey().startsWith("v") && !entry.getKey().equals("geoidgrids"))
                .map(entry -> "+" + entry.getKey() + (entry.getValue().isEmpty() ? "" : "=" + entry.getValue()))
                .collect(Collectors.joining(" "));
        return new CRSFactory().createFromParameters(name, definition);
    }

    /** Whether both put the same ellipsoid on the plane in the same way, whatever their units and datum shifts. */
    boolean hasGridOf(Projection other) {
        Projection a = spelledOut();
        Projection b = other.spelledOut();
        if (!a.method().equals(b.method()) || !a.agrees(b, LENGTHS, 0.002) || !a.agrees(b, ANGLES, 2e-8)) {
            return false;
        }
        if (Math.abs(a.scale() - b.scale()) > 1e-9
                || Math.abs(a.parallel(true) - b.parallel(true)) > 2e-8
                || Math.abs(a.parallel(false) - b.parallel(false)) > 2e-8
                || !a.parameters.getOrDefault("axis", "").equals(b.parameters.getOrDefault("axis", ""))) {
            return false;
        }
        var first = toProj4j().getProjection();
        var second = other.toProj4j().getProjection();
        return Math.abs(first.getEquatorRadius() - second.getEquatorRadius()) < 0.01
                && Math.abs(first.getEllipsoid().getB() - second.getEllipsoid().getB()) < 0.01
                && parameters.containsKey("pm") == other.parameters.containsKey("pm");
    }

    /** Whether the two differ in nothing but their unit. */
    boolean isScaled(Projection other) {
        return !isGeographic() && shift().equals(other.shift()) && hasGridOf(other);
    }

    private String shift() {
        String shift = parameters.getOrDefault("towgs84", parameters.getOrDefault("datum", ""));
        return shift.matches("[0,.]*|WGS84|NAD83") ? "" : shift;
    }

    private Projection spelledOut() {
        if (!method().equals("utm")) {
            return this;
        }
        return of(
                code,
                name,
                "+proj=tmerc +k=0.9996 +x_0=500000 +lon_0=" + (number("zone", 0) * 6 - 183)
                        + (parameters.containsKey("south") ? " +y_0=10000000" : ""));
    }

    private boolean agrees(Projection other, String[] keys, double tolerance) {
        for (String key : keys) {
            if (Math.abs(number(key, 0) - other.number(key, 0)) > tolerance) {
                return false;
            }
        }
        return true;
    }

    private double scale() {
        return number("k", number("k_0", 1));
    }

    private double parallel(boolean northern) {
        double first = number("lat_1", 0);
        double second = number("lat_2", first);
        return northern ? Math.max(first, second) : Math.min(first, second);
    }

    private double number(String key, double otherwise) {
        String value = parameters.get(key);
        return value == null ? otherwise : Double.parseDouble(value);
    }
}
