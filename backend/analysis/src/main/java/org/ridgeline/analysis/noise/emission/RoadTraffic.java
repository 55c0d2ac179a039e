package org.ridgeline.analysis.noise.emission;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.noise.propagation.Bands;
import org.ridgeline.analysis.noise.propagation.Emitter;
import org.ridgeline.model.city.WayClass;

/**
 * The vehicles on a road.
 *
 * @param flows one for each period
 * @param oneWay whether all drive in the line's direction; else half do
 */
public record RoadTraffic(List<Flow> flows, RoadSurface surface, boolean oneWay) implements Traffic {
    /** In km/h: lorries are taken to go no faster. */
    public static final double FASTEST_LORRY = 90;

    /** In metres above the road. */
    private static final double HEIGHT = 0.05;

    /** Vehicles an hour, of which some are of other categories than cars, and the speeds of cars and of lorries in km/h. */
    public record Flow(double all, double heavy, double medium, double motorcycles, double speed, double heavySpeed) {
        double of(Vehicle vehicle) {
            return switch (vehicle) {
                case LIGHT -> Math.max(0, all - heavy - medium - motorcycles);
                case MEDIUM -> medium;
                case HEAVY -> heavy;
                case MOTORCYCLE -> motorcycles;
            };
        }
    }

    /**
     * An estimate for a class of road, or nothing if no motor traffic runs there. The counts are those that NoiseModelling credits
     * to the WG-AEN's Good Practice Guide, version 2. The speeds are those of a town.
     */
    public static Optional<RoadTraffic> usual(WayClass kind) {
        return Optional.ofNullable(
                switch (kind) {
                    case MOTORWAY -> of(110, new double[] {26103, 7458, 3729}, 25, 35, 45);
                    case MAIN_ROAD -> of(50, new double[] {7124, 1069, 712}, 20, 15, 10);
                    case COLLECTOR -> of(50, new double[] {1400, 400, 200}, 15, 10, 5);
                    case STREET -> of(30, new double[] {350, 100, 50}, 5, 2, 1);
                    case SERVICE -> of(20, new double[] {175, 50, 25}, 2, 1, 0);
                    default -> null;
                });
    }

    private static RoadTraffic of(double speed, double[] inPeriods, double... heavyPercents) {
        return new RoadTraffic(
                IntStream.range(0, Period.COUNT)
                        .mapToObj(i -> {
                            double all = inPeriods[i] / Period.ALL.get(i).hours;
                            return new Flow(
                                    all, all * heavyPercents[i] / 100, 0, 0, speed, Math.min(speed, FASTEST_LORRY));
                        })
                        .toList(),
                RoadSurface.DEF,
                false);
    }

    @Override
    public List<Line> lines(double gradient, Junction junction, double celsius) {
        double[] powers = flows.stream()
                .map(flow -> {
                    double[] levels = new double[Bands.COUNT];
                    Arrays.setAll(levels, band -> Bands.decibels(perMetre(flow, band, gradient, junction, celsius)));
                    return Bands.weighted(levels);
                })
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return List.of(new Line(HEIGHT, 0, Emitter.Directivity.EVEN, powers));
    }

    private double perMetre(Flow flow, int band, double gradient, Junction junction, double celsius) {
        double power = 0;
        for (Vehicle vehicle : Vehicle.values()) {
            if (flow.of(vehicle) > 0) {
                double speed = vehicle == Vehicle.HEAVY || vehicle == Vehicle.MEDIUM ? flow.heavySpeed : flow.speed;
                double forth = vehicle.power(band, speed, surface, gradient, junction, celsius);
                double back = oneWay || gradient == 0
                        ? forth
                        : vehicle.power(band, speed, surface, -gradient, junction, celsius);
                power += (forth + back) / 2 * flow.of(vehicle) / (1000 * speed);
            }
        }
        return power;
    }

    @Override
    public double perDay() {
        return IntStream.range(0, Period.COUNT)
                .mapToDouble(i -> flows.get(i).all * Period.ALL.get(i).hours)
                .sum();
    }

    @Override
    public double speed() {
        return flows.get(0).speed;
    }

    public double heavyPercent() {
        return perDay() == 0
                ? 0
                : IntStream.range(0, Period.COUNT)
                                .mapToDouble(i -> flows.get(i).heavy * Period.ALL.get(i).hours)
                                .sum()
                        * 100
                        / perDay();
    }

    @Override
    public RoadTraffic with(
            @Nullable Double perDay,
            @Nullable Double heavyPercent,
            @Nullable Double speed,
            @Nullable RoadSurface other) {
        RoadTraffic pattern = perDay != null && perDay() == 0
                ? usual(WayClass.STREET).orElseThrow().with(null, null, speed(), null)
                : this;
        double factor = perDay == null ? 1 : perDay / pattern.perDay();
        return new RoadTraffic(
                pattern.flows.stream()
                        .map(flow -> new Flow(
                                factor * flow.all,
                                factor * (heavyPercent == null ? flow.heavy : flow.all * heavyPercent / 100),
                                factor * flow.medium,
                                factor * flow.motorcycles,
                                Objects.requireNonNullElse(speed, flow.speed),
                                speed == null ? flow.heavySpeed : Math.min(speed, FASTEST_LORRY)))
                        .toList(),
                Objects.requireNonNullElse(other, surface),
                oneWay);
    }
}
