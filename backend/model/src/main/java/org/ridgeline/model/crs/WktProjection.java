package org.ridgeline.model.crs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Turns the well-known text of a horizontal system that has no known code into PROJ parameters. */
final class WktProjection {
    /** The start of a method's name in OGC, ESRI or EPSG spelling, and PROJ's name. */
    private static final List<Map.Entry<String, String>> METHODS = List.of(
            Map.entry("transversemercator", "tmerc"),
            Map.entry("gausskruger", "tmerc"),
            Map.entry("lambertconformalconic", "lcc"),
            Map.entry("lambertconicconformal", "lcc"),
            Map.entry("obliquestereographic", "sterea"),
            Map.entry("doublestereographic", "sterea"),
            Map.entry("albers", "aea"),
            Map.entry("lambertazimuthalequalarea", "laea"),
            Map.entry("cassini", "cass"));

    private WktProjection() {}

    static Projection of(Wkt system) {
        Map<String, String> parameters = new TreeMap<>();
        Wkt ellipsoid = system.find("SPHEROID", "ELLIPSOID")
                .orElseThrow(() -> new IllegalArgumentException("it names no ellipsoid"));
        double axis = ellipsoid.number(1) * ellipsoid.lengthUnit();
        parameters.put("a", Double.toString(axis));
        parameters.put("b", Double.toString(ellipsoid.number(2) == 0 ? axis : axis * (1 - 1 / ellipsoid.number(2))));
        system.find("TOWGS84").ifPresent(shift -> parameters.put("towgs84", String.join(",", shift.values())));
        if (system.find("PRIMEM").filter(meridian -> meridian.number(1) != 0).isPresent()) {
            throw new IllegalArgumentException("it has no EPSG code, and its prime meridian is not Greenwich");
        }
        if (system.is("PROJCS", "PROJCRS", "PROJECTEDCRS")) {
            addProjection(system, parameters);
        } else {
            parameters.put("proj", "longlat");
        }
        Projection projection = new Projection(0, system.name(), parameters);
        String datum = system.find("DATUM").map(Wkt::name).orElse("");
        return Epsg.identify(projection, system.name() + " " + datum).orElseGet(() -> placeable(projection, axis));
    }

    /** Without a shift, only a modern datum is known to lie within a metre or two of WGS 84. */
    private static Projection placeable(Projection projection, double axis) {
        if (axis != 6378137 && !projection.parameters().containsKey("towgs84")) {
            throw new IllegalArgumentException("it has no EPSG code, and does not say how its datum lies to WGS 84");
        }
        return projection;
    }

    private static void addProjection(Wkt system, Map<String, String> parameters) {
        Wkt conversion = system.child("CONVERSION").orElse(system);
        String name = conversion.child("PROJECTION", "METHOD").map(Wkt::name).orElse("");
        String method = METHODS.stream()
                .filter(entry ->
                        plain(name).startsWith(entry.getKey()) && !plain(name).contains("orientated"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "it has no EPSG code, and its projection '" + name + "' is not known"));
        parameters.put("proj", method);
        parameters.put("to_meter", Double.toString(system.lengthUnit()));
        for (Wkt parameter : conversion.children()) {
            if (parameter.is("PARAMETER")) {
                String key = key(plain(parameter.name()));
                double factor = key.equals("x_0") || key.equals("y_0")
                        ? (parameter.child("LENGTHUNIT", "UNIT").isPresent() ? parameter : system).lengthUnit()
                        : parameter
                                .child("ANGLEUNIT")
                                .map(unit -> Math.toDegrees(unit.number(1)))
                                .orElse(1.0);
                parameters.put(key, Double.toString(parameter.number(1) * factor));
            }
        }
        if (method.equals("lcc")) {
            parameters.putIfAbsent("lat_1", parameters.getOrDefault("lat_0", "0"));
        }
    }

    private static String key(String name) {
        return switch (name) {
            case "falseeasting", "eastingatfalseorigin" -> "x_0";
            case "falsenorthing", "northingatfalseorigin" -> "y_0";
            case "scalefactor", "scalefactoratnaturalorigin" -> "k_0";
            case "standardparallel1", "latitudeof1ststandardparallel" -> "lat_1";
            case "standardparallel2", "latitudeof2ndstandardparallel" -> "lat_2";
            case "latitudeoforigin", "latitudeofcenter", "latitudeofnaturalorigin", "latitudeoffalseorigin" -> "lat_0";
            case "centralmeridian", "longitudeofcenter", "longitudeofnaturalorigin", "longitudeoffalseorigin" ->
                "lon_0";
            default -> throw new IllegalArgumentException("its parameter '" + name + "' is not known");
        };
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
