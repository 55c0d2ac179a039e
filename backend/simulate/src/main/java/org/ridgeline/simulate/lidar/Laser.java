package org.ridgeline.simulate.lidar;

import java.util.SplittableRandom;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.rays.RayScene;
import org.ridgeline.simulate.town.Town;

/**
 * An airborne laser scanner with a rotating mirror. It flies east and west in strips that overlap by half, so most
 * places are seen from two sides, and the aircraft rolls a little. Strips may be scanned concurrently.
 */
public final class Laser {
    /** The outer two follow the town's edges. */
    public static final int STRIPS = 4;

    private static final double HALF_ANGLE = Math.toRadians(20);
    private static final double ROLL = Math.toRadians(0.3);
    private static final double METRES_PER_SECOND = 60;
    private static final double START_TIME = 4e8;
    private static final double SECONDS_PER_STRIP = 240;

    private final RayScene scene;
    private final Bounds ground;
    private final Flight flight;
    private final long seed;

    public Laser(Town town, Flight flight, long seed) {
        scene = TownScene.of(town);
        ground = town.terrain().bounds();
        this.flight = flight;
        this.seed = seed;
    }

    /** Flies strip 1 to {@link #STRIPS}. */
    public Strip scan(int number) {
        double length = ground.maxX() - ground.minX();
        double halfSwath = (ground.maxY() - ground.minY()) / (STRIPS - 1);
        double y = ground.minY() + (number - 1) * halfSwath;
        double z = (ground.minZ() + ground.maxZ()) / 2 + halfSwath / Math.tan(HALF_ANGLE);
        double spacing = Math.sqrt(2 / flight.density());
        int lines = (int) (length / spacing);
        int pulses = (int) (2 * halfSwath / spacing);
        double heading = number % 2 == 1 ? 1 : -1;
        SplittableRandom random = new SplittableRandom(seed * 31 + number);
        Receiver receiver = new Receiver(scene, flight, random, lines * pulses / 2);
        for (int line = 0; line < lines; line++) {
            double first = -HALF_ANGLE + ROLL * Math.sin(line * spacing / 23 + number);
            double phase = random.nextDouble();
            for (int pulse = 0; pulse < pulses; pulse++) {
                double share = (pulse + phase) / pulses;
                double flown = (line + share) * spacing;
                double angle = first + 2 * HALF_ANGLE * share;
                double x = heading > 0 ? ground.minX() + flown : ground.maxX() - flown;
                double time = START_TIME + number * SECONDS_PER_STRIP + flown / METRES_PER_SECOND;
                receiver.pulse(x, y, z, -heading * Math.sin(angle), -Math.cos(angle), time, angle);
            }
        }
        return receiver.strip(number);
    }
}
