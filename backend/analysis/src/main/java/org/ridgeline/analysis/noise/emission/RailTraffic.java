package org.ridgeline.analysis.noise.emission;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.noise.propagation.Bands;
import org.ridgeline.analysis.noise.propagation.Emitter;

/**
 * Electric trains of one kind on welded, average track: rolling and traction, without joints, squeal or a bridge's own sound. No
 * standard test case is known to check it against.
 *
 * @param perHour trains in each period
 * @param vehicles in a train, each with four axles
 * @param speed in km/h, up to {@link #FASTEST}
 */
public record RailTraffic(Train train, double[] perHour, double vehicles, double speed) implements Traffic {
    /** In km/h. Beyond it, the air's own noise would count. */
    public static final double FASTEST = 200;

    private static final int AXLES = 4;
    private static final int THIRDS = 3 * Bands.COUNT;

    /** The kinds of train, each with its usual length and speed. */
    public enum Train {
        TRAM(2, 40),
        PASSENGER(6, 100),
        FREIGHT(25, 80);

        private final int vehicles;
        private final int speed;

        Train(int vehicles, int speed) {
            this.vehicles = vehicles;
            this.speed = speed;
        }

        /** None runs yet. */
        public RailTraffic idle() {
            return new RailTraffic(this, new double[Period.COUNT], vehicles, speed);
        }
    }

    @Override
    public List<Line> lines(double gradient, Junction junction, double celsius) {
        boolean freight = train == Train.FREIGHT;
        boolean tram = train == Train.TRAM;
        double[][] byWavelength = Tables.rows(
                RailTables.MILLIMETRES,
                RailTables.AVERAGE_RAIL,
                freight ? RailTables.COMPOSITE_BRAKED : RailTables.DISC_BRAKED,
                tram
                        ? RailTables.SMALL_WHEEL_CONTACT
                        : freight ? RailTables.LADEN_WHEEL_CONTACT : RailTables.WHEEL_CONTACT);
        double[][] byThird = Tables.rows(
                RailTables.TRACK,
                tram ? RailTables.SMALL_WHEEL : RailTables.WHEEL,
                freight ? RailTables.LOCOMOTIVE_LOW : RailTables.UNIT_LOW,
                freight ? RailTables.LOCOMOTIVE_HIGH : RailTables.UNIT_HIGH);
        double driven = freight ? 1 : vehicles;
        double[] low = new double[Bands.COUNT];
        double[] high = new double[Bands.COUNT];
        for (int third = 0; third < THIRDS; third++) {
            double hertz = Math.pow(10, (17 + third) / 10.0);
            double roughness = roughness(byWavelength, Math.max(speed, tram ? 30 : 50) / 3.6 / hertz * 1000);
            low[third / 3] +=
                    vehicles * AXLES * roughness * (Bands.power(byThird[0][third]) + Bands.power(byThird[1][third]))
                            + driven * Bands.power(byThird[2][third]);
            high[third / 3] += driven * Bands.power(byThird[3][third]);
        }
        // A tram runs in the street, and a train on ballast.
        double softness = tram ? 0 : 1;
        return List.of(
                new Line(0.5, softness, Emitter.Directivity.WHEELS, perMetre(low)),
                new Line(4, softness, Emitter.Directivity.SIDEWAYS, perMetre(high)));
    }

    /** That of rail and wheel through the contact filter, as a power between the two nearest wavelengths. */
    private static double roughness(double[][] table, double millimetres) {
        double[] lengths = table[0];
        int next = 1;
        while (next < lengths.length - 1 && lengths[next] > millimetres) {
            next++;
        }
        double share = Math.log(lengths[next - 1] / millimetres) / Math.log(lengths[next - 1] / lengths[next]);
        double[] powers = IntStream.of(next - 1, next)
                .mapToDouble(i -> (Bands.power(table[1][i]) + Bands.power(table[2][i])) * Bands.power(table[3][i]))
                .toArray();
        return powers[0] + Math.max(0, Math.min(1, share)) * (powers[1] - powers[0]);
    }

    private double[] perMetre(double[] ofTrain) {
        return Arrays.stream(perHour)
                .mapToObj(trains -> Bands.weighted(Arrays.stream(ofTrain)
                        .map(power -> Bands.decibels(power * trains / (1000 * speed)))
                        .toArray()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public double perDay() {
        return IntStream.range(0, Period.COUNT)
                .mapToDouble(i -> perHour[i] * Period.ALL.get(i).hours)
                .sum();
    }

    /** Where none ran before, 70 % run by day, 20 % in the evening and 10 % at night. */
    @Override
    public RailTraffic with(
            @Nullable Double perDay,
            @Nullable Double heavyPercent,
            @Nullable Double other,
            @Nullable RoadSurface surface) {
        double[] shares = perDay() > 0
                ? Arrays.stream(perHour).map(trains -> trains / perDay()).toArray()
                : new double[] {0.7 / 12, 0.2 / 4, 0.1 / 8};
        return new RailTraffic(
                train,
                perDay == null
                        ? perHour
                        : Arrays.stream(shares).map(share -> share * perDay).toArray(),
                vehicles,
                Objects.requireNonNullElse(other, speed));
    }
}
