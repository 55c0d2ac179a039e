package org.ridgeline.model.crs;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns the well-known text of a horizontal system that has no known code into PROJ parameters. */
final class WktProjection {
    /** A method's names in OGC, ESRI and EPSG spelling, and PROJ's name. */
    private static final List<Map.Entry<String, String>> METHODS = List.of(
            Map.entry("transversemercator(southorientated|complex)?|gausskruger", "tmerc"),
            Map.entry("lambert(conformalconic|conicconformal)([12]sp)?", "lcc"),
            Map.entry("(oblique|double)stereographic", "sterea"),
            Map.entry("albers.*", "aea"),
            Map.entry("lambertazimuthalequalarea", "laea"),
            Map.entry("cassini(soldner)?", "cass"),
            Map.entry("(hotineobliquemercator(?!twopoint)|rectifiedskew|swissoblique|obliquemercator).*", "omerc"),
            Map.entry("krovak(northorientated)?", "krovak"),
            Map.entry("mercator.*|popularvisualisationpseudomercator", "merc"),
            Map.entry("(american)?polyconic", "poly"),
            Map.entry("newzealandmapgrid", "nzmg"),
            Map.entry("colombiaurban|igacplanocartesiano", "col_urban"));

    private WktProjection() {}

    static Projection of(Wkt system) {
        Map<String, String> parameters = new TreeMap<>();
        Wkt ellipsoid = system.find("SPHEROID", "ELLIPSOID")
                .orElseThrow(() -> new IllegalArgumentException("it names no ellipsoid"));
        double axis = ellipsoid.number(1) * ellipsoid.lengthUnit();
        parameters.put("a", Double.toString(axis));
        parameters.put("b", Double.toString(ellipsoid.number(2) == 0 ? axis : axis * (1 - 1 / ellipsoid.number(2))));
        parameters.put("proj", "longlat");
        double meridian = system.find("PRIMEM").map(prime -> degrees(prime, 1)).orElse(0.0);
        String datum = system.find("DATUM", "ENSEMBLE").map(Wkt::name).orElse("");
        String base = system.find("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS")
                .orElse(system)
                .name();
        Map<String, String> geographic = new TreeMap<>(parameters);
        geographic.put("pm", Double.toString(meridian));
        Optional<Projection> named = Epsg.withGridOf(new Projection(0, base, geographic))
                .filter(entry -> Epsg.isCalled(entry, datum, base))
                .min(Comparator.comparing(Epsg.Entry::isDeprecated))
                .map(Epsg.Entry::projection);
        Optional<String> shift =
                system.find("TOWGS84").map(WktProjection::shift).filter(text -> !text.matches("[-0.,]*"));
        if (system.is(SystemNames.PROJECTED)) {
            addProjection(system, meridian, parameters);
        } else {
            parameters = geographic;
        }
        Projection own = new Projection(0, system.name(), parameters);
        // Many datums share an ellipsoid and a grid, so the datum must agree, unless the text tells nothing of it.
        Optional<Projection> registered = Epsg.identify(
                own,
                datum,
                found -> named.map(found::hasDatumOf)
                        .orElse(shift.isEmpty() && (!own.isGeographic() || axis == 6378137)));
        if (registered.isPresent()) {
            return registered.get();
        } else if (shift.isPresent()) {
            parameters.put("towgs84", shift.get());
        } else if (named.isPresent() && named.get().parameters().containsKey("datum")) {
            parameters.put("datum", named.get().parameters().get("datum"));
        } else if (axis != 6378137 && system.find("TOWGS84").isEmpty()) {
            throw new IllegalArgumentException("it has no EPSG code, and does not say how its datum lies to WGS 84");
        }
        return own;
    }

    private static String shift(Wkt given) {
        return given.values().stream()
                .map(value -> Double.toString(Double.parseDouble(value)))
                .collect(Collectors.joining(","));
    }

    private static void addProjection(Wkt system, double meridian, Map<String, String> parameters) {
        Wkt conversion = system.child("CONVERSION").orElse(system);
        String name = conversion.child("PROJECTION", "METHOD").map(Wkt::name).orElse("");
        String method = METHODS.stream()
                .filter(entry -> plain(name).matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "it has no EPSG code, and its projection '" + name + "' is not known"));
        Map<String, Double> values = values(system, conversion);
        values.merge("lon_0", meridian, Double::sum);
        boolean turned = values.getOrDefault("x_scale", 1.0) < 0;
        boolean hasScales = values.remove("x_scale") != null;
        values.remove("");
        String firstAxis = system.child("AXIS")
                .map(axis -> plain(String.join("", axis.values())))
                .orElse("");
        if (method.equals("krovak")) {
            values.remove("gamma");
            if (hasScales ? !turned : firstAxis.endsWith("south")) {
                parameters.put("axis", "swu");
            }
        } else if (method.equals("omerc")) {
            values.putIfAbsent("alpha", 90.0);
            values.putIfAbsent("gamma", values.getOrDefault("alpha", 90.0));
            if (plain(name).matches("hotineobliquemercator|.*(naturalorigin|varianta)")) {
                parameters.put("no_uoff", "");
            }
        } else if (plain(name).contains("southorientated") || values.getOrDefault("k_0", 1.0) < 0) {
            values.put("k_0", Math.abs(values.getOrDefault("k_0", 1.0)));
            parameters.put("axis", "wsu");
        } else if (method.equals("merc") && plain(name + system.name()).matches(".*(auxiliary|pseudo|webmercator).*")) {
            values.put("b", Double.valueOf(parameters.getOrDefault("a", "0")));
        }
        parameters.put("proj", method);
        parameters.put("to_meter", Double.toString(system.lengthUnit()));
        values.forEach((key, value) -> parameters.put(key, Double.toString(value)));
    }

    /** In metres and degrees. Version 1 gives angles in the geographic system's unit. */
    private static Map<String, Double> values(Wkt system, Wkt conversion) {
        double angle = system.child("GEOGCS")
                .flatMap(base -> base.child("UNIT"))
                .map(WktProjection::inDegrees)
                .orElse(1.0);
        Map<String, Double> values = new TreeMap<>();
        for (Wkt parameter : conversion.children()) {
            if (parameter.is("PARAMETER")) {
                String key = key(plain(parameter.name()));
                values.put(
                        key,
                        key.matches("[xyh]_0")
                                ? parameter.number(1) * (parameter.hasUnit() ? parameter : system).lengthUnit()
                                : key.equals("k_0") ? parameter.number(1) : degrees(parameter, angle));
            }
        }
        return values;
    }

    private static double degrees(Wkt angle, double otherwise) {
        return angle.number(1)
                * angle.child("ANGLEUNIT").map(WktProjection::inDegrees).orElse(otherwise);
    }

    private static double inDegrees(Wkt unit) {
        double degrees = Math.toDegrees(unit.number(1));
        return Math.abs(degrees - 1) < 1e-6 ? 1 : degrees;
    }

    /** Empty for one that has the same value wherever its method is used. */
    private static String key(String name) {
        return switch (name.replace("centre", "center")
                .replaceFirst("(of|at)(natural|false|projection)?(origin|center)$", "")) {
            case "falseeasting", "easting" -> "x_0";
            case "falsenorthing", "northing" -> "y_0";
            case "scalefactor", "scalefactoroninitialline", "scalefactoronpseudostandardparallel" -> "k_0";
            case "standardparallel1", "latitudeof1ststandardparallel" -> "lat_1";
            case "standardparallel2", "latitudeof2ndstandardparallel" -> "lat_2";
            case "latitude" -> "lat_0";
            case "centralmeridian", "longitude" -> "lon_0";
            case "azimuth", "azimuthofinitialline", "colatitudeofconeaxis" -> "alpha";
            case "rectifiedgridangle", "anglefromrectifiedtoskewgrid", "xyplanerotation" -> "gamma";
            case "height", "projectionplaneoriginheight" -> "h_0";
            case "xscale" -> "x_scale";
            case "yscale", "auxiliaryspheretype", "pseudostandardparallel1", "latitudeofpseudostandardparallel" -> "";
            default -> throw new IllegalArgumentException("its parameter '" + name + "' is not known");
        };
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
