package org.ridgeline.model.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Takes degrees from a datum to WGS 84 by the best transformation that holds at a place: an installed grid, a built-in
 * one, or one of EPSG's Helmert transformations. Each fades into the next, so that no border runs through a city.
 */
final class DatumShift {
    static final DatumShift NONE = new DatumShift(List.of());

    /** In degrees beyond its area, within which a Helmert transformation fades. */
    private static final double MARGIN = 0.1;

    private static final Map<Integer, DatumShift> KNOWN = new ConcurrentHashMap<>();

    private final List<Step> steps;

    interface Step {
        /** The degrees to add to longitude and latitude, and how much they count there, from 0 to 1. */
        double[] at(double longitude, double latitude);
    }

    private DatumShift(List<Step> steps) {
        this.steps = steps;
    }

    static DatumShift of(Projection system) {
        String own = system.parameters().get("towgs84");
        int datum = (int) system.number("datum", 0);
        if (own != null) {
            return new DatumShift(List.of(helmert(Spheroid.of(system), own)));
        }
        return datum == 0 ? NONE : KNOWN.computeIfAbsent(datum, DatumShift::registered);
    }

    private static DatumShift registered(int datum) {
        List<Step> steps = new ArrayList<>();
        for (ShiftGrid.Source source : ServiceLoader.load(ShiftGrid.Source.class, DatumShift.class.getClassLoader())) {
            source.gridsOf(datum).forEach(grid -> steps.add(grid::at));
        }
        ShiftGrid.builtIn(datum).ifPresent(grid -> steps.add(grid::at));
        Spheroid earth = Spheroid.of(Epsg.projection(datum).orElseThrow());
        List<List<String>> shifts = Epsg.shifts(datum);
        shifts.forEach(shift -> steps.add(within(AreaOfUse.of("", shift.get(1)), helmert(earth, shift.get(2)))));
        shifts.stream()
                .max(Comparator.comparingDouble(
                        shift -> AreaOfUse.of("", shift.get(1)).width()))
                .ifPresent(widest -> steps.add(helmert(earth, widest.get(2))));
        return new DatumShift(List.copyOf(steps));
    }

    double[] toWgs84(double[] place) {
        double[] moved = place.clone();
        double left = 1;
        for (int i = 0; i < steps.size() && left > 0; i++) {
            double[] shift = steps.get(i).at(place[0], place[1]);
            moved[0] += left * shift[2] * shift[0];
            moved[1] += left * shift[2] * shift[1];
            left *= 1 - shift[2];
        }
        return moved;
    }

    /** A shift hardly changes over its own length, so three rounds find where it starts. */
    double[] fromWgs84(double[] place) {
        double[] start = place.clone();
        for (int round = 0; round < 3 && !steps.isEmpty(); round++) {
            double[] end = toWgs84(start);
            start[0] += place[0] - end[0];
            start[1] += place[1] - end[1];
        }
        return start;
    }

    private static Step within(AreaOfUse area, Step step) {
        return (longitude, latitude) -> {
            double weight = 1 - area.distanceTo(longitude, latitude) / MARGIN;
            if (!(weight > 0)) {
                return new double[3];
            }
            double[] shift = step.at(longitude, latitude);
            shift[2] = weight;
            return shift;
        };
    }

    /** Three or seven parameters in the position vector convention: metres, arc-seconds and parts per million. */
    private static Step helmert(Spheroid earth, String parameters) {
        double[] p = Arrays.copyOf(
                Arrays.stream(parameters.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                7);
        double rx = Math.toRadians(p[3] / 3600);
        double ry = Math.toRadians(p[4] / 3600);
        double rz = Math.toRadians(p[5] / 3600);
        double scale = 1 + p[6] / 1e6;
        return (longitude, latitude) -> {
            double[] from = earth.position(Math.toRadians(longitude), Math.toRadians(latitude));
            double x = p[0] + scale * (from[0] - rz * from[1] + ry * from[2]);
            double y = p[1] + scale * (from[1] + rz * from[0] - rx * from[2]);
            double z = p[2] + scale * (from[2] - ry * from[0] + rx * from[1]);
            return new double[] {
                Math.IEEEremainder(Math.toDegrees(Math.atan2(y, x)) - longitude, 360),
                Math.toDegrees(Spheroid.WGS84.latitude(x, y, z)) - latitude,
                1
            };
        };
    }
}
