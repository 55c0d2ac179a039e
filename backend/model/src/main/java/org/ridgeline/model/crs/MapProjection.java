package org.ridgeline.model.crs;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Between a system's x and y, and degrees from Greenwich on its own datum. NaN where there is no such place. */
final class MapProjection {
    private final double unit;
    private final double sign;
    private final boolean exchanged;

    @SuppressWarnings("ThreadLocalUsage") // proj4j's objects hold state, and belong to this system
    private final ThreadLocal<Formulas> formulas;

    /** Between degrees, and metres east and north. */
    interface Formulas {
        double[] forward(double longitude, double latitude);

        double[] inverse(double east, double north);
    }

    MapProjection(Projection system) {
        unit = system.unit();
        sign = system.axes().equals("enu") ? 1 : -1;
        exchanged = system.isMirrored();
        formulas = ThreadLocal.withInitial(() -> formulasOf(system));
    }

    /** Throws if the system cannot be computed with. */
    static void check(Projection system) {
        formulasOf(system);
    }

    double[] toDegrees(double x, double y) {
        try {
            return formulas.get().inverse(sign * unit * (exchanged ? y : x), sign * unit * (exchanged ? x : y));
        } catch (Proj4jException | IllegalStateException e) {
            return nowhere();
        }
    }

    double[] toPlane(double[] degrees) {
        if (!(Math.abs(degrees[1]) <= 90 && Double.isFinite(degrees[0]))) {
            return nowhere();
        }
        try {
            double[] metres = formulas.get().forward(Math.IEEEremainder(degrees[0], 360), degrees[1]);
            return new double[] {sign * metres[exchanged ? 1 : 0] / unit, sign * metres[exchanged ? 0 : 1] / unit};
        } catch (Proj4jException | IllegalStateException e) {
            return nowhere();
        }
    }

    static double[] nowhere() {
        return new double[] {Double.NaN, Double.NaN};
    }

    private static Formulas formulasOf(Projection system) {
        return switch (system.method()) {
            case "unsupported" -> throw new IllegalArgumentException("its projection is not supported");
            case "longlat" -> new Geographic(system.number("pm", 0));
            case "col_urban" -> OwnFormulas.colombiaUrban(system);
            case "poly" -> OwnFormulas.polyconic(system);
            case "cass" -> OwnFormulas.cassini(system);
            case "omerc" -> isSwiss(system) ? library(system, "somerc") : OwnFormulas.hotine(system);
            case "tmerc" -> library(system, "etmerc");
            default -> library(system, system.method());
        };
    }

    private static boolean isSwiss(Projection system) {
        return Math.abs(system.number("alpha", 0) - 90) + Math.abs(system.number("gamma", 0) - 90) < 1e-7
                && !system.parameters().containsKey("no_uoff");
    }

    private static Formulas library(Projection system, String method) {
        Map<String, Double> values = new TreeMap<>();
        system.parameters().keySet().stream()
                .filter(key -> key.matches("[ab]|[xyk]_0|(lat|lon)_.*"))
                .forEach(key -> values.put(key, system.number(key, 0)));
        if (method.equals("lcc")) {
            values.putIfAbsent("lat_1", system.number("lat_0", 0));
            values.putIfAbsent("lat_2", system.number("lat_1", system.number("lat_0", 0)));
        } else if (method.equals("stere")) {
            values.putIfAbsent("lat_0", Math.copySign(90, system.number("lat_ts", 0)));
            values.putIfAbsent("lat_ts", system.number("lat_0", 0));
        } else if (method.equals("merc") && values.containsKey("lat_1")) {
            double parallel = Math.toRadians(system.number("lat_1", 0));
            values.put("k_0", Math.cos(parallel) * Spheroid.of(system).normal(parallel) / system.number("a", 1));
        } else if (method.equals("cea")) {
            values.put("lat_ts", system.number("lat_1", 0));
        }
        String definition = values.entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, " +%s=%.14f", entry.getKey(), entry.getValue()))
                .collect(Collectors.joining("", "+proj=" + method, ""));
        return new Library(
                new CRSFactory().createFromParameters(system.name(), definition).getProjection());
    }

    private record Geographic(double meridian) implements Formulas {
        @Override
        public double[] forward(double longitude, double latitude) {
            return new double[] {longitude - meridian, latitude};
        }

        @Override
        public double[] inverse(double east, double north) {
            return Math.abs(east) <= 360 ? new double[] {east + meridian, north} : nowhere();
        }
    }

    private record Library(org.locationtech.proj4j.proj.Projection projection) implements Formulas {
        @Override
        public double[] forward(double longitude, double latitude) {
            ProjCoordinate place = projection.project(new ProjCoordinate(longitude, latitude), new ProjCoordinate());
            return new double[] {place.x, place.y};
        }

        @Override
        public double[] inverse(double east, double north) {
            ProjCoordinate place = projection.inverseProject(new ProjCoordinate(east, north), new ProjCoordinate());
            return new double[] {place.x, place.y};
        }
    }
}
