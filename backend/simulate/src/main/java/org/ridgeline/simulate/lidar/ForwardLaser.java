package org.ridgeline.simulate.lidar;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.points.Boresight;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.simulate.town.Town;

/**
 * A helicopter's scanner that looks 45° ahead, and so sees walls as well as roofs. It crosses the town's middle to the east,
 * north, west and south. Strips may be scanned concurrently.
 */
public final class ForwardLaser {
    private static final double HEIGHT = 300;
    private static final double HALF_ANGLE = Math.toRadians(30);
    private static final double METRES_PER_SECOND = 40;
    private static final double SECONDS_PER_STRIP = 240;
    private static final double RECORDS_PER_SECOND = 10;
    private static final double[][] HEADINGS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    /**
     * What is wrong with a flight.
     *
     * @param shift of the last strip's navigation, in its points and its trajectory alike
     */
    public record Errors(Boresight boresight, double[] shift) {
        public static final Errors NONE = new Errors(Boresight.NONE, new double[3]);
    }

    private final RayScene scene;
    private final Bounds ground;
    private final Flight flight;
    private final Errors errors;
    private final double startTime;
    private final long seed;

    /** Scans the {@code area} of a town, starting at a GPS time. */
    public ForwardLaser(Town town, Bounds area, Flight flight, Errors errors, double startTime, long seed) {
        scene = TownScene.of(town);
        ground = area;
        this.flight = flight;
        this.errors = errors;
        this.startTime = startTime;
        this.seed = seed;
    }

    /** Flies strip 1 to {@link Laser#STRIPS}. */
    public Strip scan(int number) {
        double[] forward = HEADINGS[number - 1];
        double[][] axes = Boresight.axes(forward);
        double[] ahead = Vectors.plus(axes[0], 1, axes[2]);
        double spacing = Math.sqrt(Laser.STRIPS / flight.density());
        double range = HEIGHT * Math.sqrt(2);
        double half = Math.min(HALF_ANGLE, Math.atan(length(number % 4 + 1) / 2 / range));
        int pulses = (int) (2 * range * Math.tan(half) / spacing);
        int lines = (int) (length(number) / spacing);
        SplittableRandom random = new SplittableRandom(seed * 31 + number);
        Receiver receiver = new Receiver(scene, flight, random, lines * pulses);
        for (int line = 0; line < lines; line++) {
            double phase = random.nextDouble();
            for (int pulse = 0; pulse < pulses; pulse++) {
                double share = (pulse + phase) / pulses;
                double flown = (line + share) * spacing;
                double angle = half * (2 * share - 1);
                double[] beam = Vectors.plus(
                        Vectors.plus(new double[3], Math.cos(angle) / Math.sqrt(2), ahead), Math.sin(angle), axes[1]);
                double[] sensor = sensor(number, flown);
                receiver.pulse(
                        sensor,
                        errors.boresight().turn(beam, forward),
                        recorded(number, sensor),
                        beam,
                        time(number, flown),
                        angle);
            }
        }
        return receiver.strip(number);
    }

    /** The sensor's positions as its navigation records them: each a time, x, y and z. */
    public List<double[]> trajectory(int number) {
        double step = METRES_PER_SECOND / RECORDS_PER_SECOND;
        return IntStream.rangeClosed(-1, (int) (length(number) / step) + 2)
                .mapToObj(record -> {
                    double[] place = recorded(number, sensor(number, record * step));
                    return new double[] {time(number, record * step), place[0], place[1], place[2]};
                })
                .toList();
    }

    private double length(int number) {
        return number % 2 == 1 ? ground.maxX() - ground.minX() : ground.maxY() - ground.minY();
    }

    private double[] sensor(int number, double flown) {
        double[] middle = {ground.centreX(), ground.centreY(), ground.minZ() + HEIGHT};
        return Vectors.plus(middle, flown - length(number) / 2 - HEIGHT, Boresight.axes(HEADINGS[number - 1])[0]);
    }

    private double[] recorded(int number, double[] sensor) {
        return number == Laser.STRIPS ? Vectors.plus(sensor, 1, errors.shift()) : sensor;
    }

    private double time(int number, double flown) {
        return startTime + number * SECONDS_PER_STRIP + flown / METRES_PER_SECOND;
    }
}
