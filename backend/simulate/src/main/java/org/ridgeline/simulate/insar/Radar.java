package org.ridgeline.simulate.insar;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.radar.Track;

/**
 * Takes one aspect of a target by casting rays. Each echo is added, with the phase of its height, to the pixel of its
 * range; speckle and phase noise then come from drawing the two antennas' signals look by look. It shares no code with
 * the simulation that the reconstruction fits.
 */
public final class Radar {
    /** Lines of rays to a row, and rays to a pixel's width. */
    private static final int LINES = 2;

    private static final int DENSITY = 4;

    /** Against the ground's. Each building's is its own, between 0.6 and 1.7 times these. */
    private static final double ROOF = 1.6;

    private static final double WALL = 2.2;
    private static final double LEAVES = 0.8;

    /** The double bounce of a wall that is parallel to the track, and of any other, which only its details give. */
    private static final double MIRROR = 25;

    private static final double ROUGH = 2;

    /** In metres: the mean depth of an echo in a crown. */
    private static final double PENETRATION = 1.5;

    private static final double LEAF_COHERENCE = 0.8;
    private static final double WAVE_NUMBER = 2 * Math.PI / Sensor.AMBIGUITY;

    /** In metres between the highest and lowest echo of a pixel that counts as layover. */
    private static final double LAYOVER = 2;

    private final Target target;
    private final Sensor sensor;
    private final Track track;
    private final long seed;
    private final float[] intensity;
    private final float[] height;
    /** The measured interferogram. */
    private final float[] real;

    private final float[] imaginary;
    private final boolean[] layover;

    /** The same seed gives the same bytes on any number of threads. */
    public Radar(Target target, Pass pass, Sensor sensor, long seed, Workers workers) {
        this.target = target;
        this.sensor = sensor;
        this.seed = seed;
        track = track(target, pass, sensor);
        intensity = new float[track.rows() * track.columns()];
        height = new float[intensity.length];
        real = new float[intensity.length];
        imaginary = new float[intensity.length];
        layover = new boolean[intensity.length];
        workers.map(IntStream.range(0, track.rows()).boxed().toList(), row -> new Row(row).taken(), row -> {});
    }

    public static Track track(Target target, Pass pass, Sensor sensor) {
        return pass.track(target.area(), sensor);
    }

    /** Its coherence is estimated over three by three pixels, as a processor would. */
    public Aspect aspect() {
        float[] coherence = new float[intensity.length];
        int columns = track.columns();
        for (int i = 0; i < coherence.length; i++) {
            double re = 0;
            double im = 0;
            double power = 0;
            for (int row = Math.max(0, i / columns - 1); row <= Math.min(track.rows() - 1, i / columns + 1); row++) {
                for (int column = Math.max(0, i % columns - 1);
                        column <= Math.min(columns - 1, i % columns + 1);
                        column++) {
                    re += real[row * columns + column];
                    im += imaginary[row * columns + column];
                    power += intensity[row * columns + column];
                }
            }
            coherence[i] = (float) Math.min(1, Math.sqrt(re * re + im * im) / power);
        }
        return new Aspect(track, sensor.looks(), intensity, height, coherence);
    }

    /** What this pass shows of a place on a surface. */
    Coverage.Sight sight(double x, double y, double z, Target.Probe probe) {
        double across = track.across(x, y);
        double range = Math.hypot(across, track.altitude() - z);
        double[] back = {
            -across * track.lookX() / range, -across * track.lookY() / range, (track.altitude() - z) / range
        };
        int pixel = track.pixel(x, y, z);
        if (pixel < 0
                || probe.cast(
                        new double[] {x, y, z + 0.05}, back, 0, (target.area().maxZ() + 1 - z) / back[2], true)) {
            return Coverage.Sight.SHADOW;
        }
        return layover[pixel] ? Coverage.Sight.LAYOVER : Coverage.Sight.CLEAR;
    }

    /** One row's echoes, by column. */
    private final class Row {
        private final int row;
        private final Random random;
        private final Target.Probe probe = target.new Probe();
        private final double[] power = new double[track.columns()];
        private final double[] re = new double[power.length];
        private final double[] im = new double[power.length];
        private final double[] moment = new double[power.length];
        private final double[] lowest = new double[power.length];
        private final double[] highest = new double[power.length];

        Row(int row) {
            this.row = row;
            random = new Random(new SplittableRandom(1_000_003 * seed + row).nextLong());
            Arrays.fill(lowest, Double.POSITIVE_INFINITY);
            Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        }

        Row taken() {
            double low = target.area().minZ() - 1;
            double high = target.area().maxZ() + 1;
            double last = track.lookAngle(track.columns(), high);
            for (int line = 0; line < LINES; line++) {
                double along = row + (line + 0.5) / LINES - 0.5;
                double[] from = {track.x(along, 0), track.y(along, 0), track.altitude()};
                for (double angle = track.lookAngle(-1, low); angle < last; ) {
                    double sin = Math.sin(angle);
                    double cos = Math.cos(angle);
                    double far = (track.altitude() - low) / cos;
                    double width = Math.min(1, cos / sin) / DENSITY;
                    double[] direction = {sin * track.lookX(), sin * track.lookY(), -cos};
                    if (probe.cast(from, direction, (track.altitude() - high) / cos, far, true)) {
                        echo(from, direction, Math.sqrt(2) * width / LINES);
                    }
                    angle += width * sensor.spacing() / far;
                }
            }
            IntStream.range(0, power.length).forEach(this::measure);
            return this;
        }

        /** Lambert's law, and for a wall the way by the ground or a lower roof and back. */
        private void echo(double[] from, double[] direction, double share) {
            double range = probe.distance;
            double[] hit = Vectors.plus(from, range, direction);
            if (probe.object == Target.CROWN) {
                double deeper = Math.min(4, -PENETRATION * Math.log(1 - random.nextDouble()));
                add(range + deeper, hit[2] + deeper * direction[2], share * LEAVES, LEAF_COHERENCE);
                return;
            }
            double[] normal = probe.normal;
            double incidence = Vectors.dot(normal, direction);
            if (probe.object == Target.GROUND) {
                double fields = Math.sin(hit[0] / 23 + Math.sin(hit[1] / 31)) * Math.sin(hit[1] / 17 + hit[0] / 41);
                add(range, hit[2], share * Math.abs(incidence) * Math.exp(0.45 * fields), 1);
                return;
            }
            double material = Math.exp(new SplittableRandom(probe.object).nextDouble() - 0.5);
            boolean wall = Math.abs(normal[2]) < 0.2;
            add(range, hit[2], share * Math.abs(incidence) * material * (wall ? WALL : ROOF), 1);
            double[] down = {-direction[0], -direction[1], direction[2]};
            if (wall
                    && probe.cast(hit, down, 0.01, (hit[2] + 1 - target.area().minZ()) / -down[2], true)
                    && probe.object != Target.CROWN
                    && Math.abs(probe.normal[2]) > 0.95) {
                double drop = -probe.distance * down[2];
                double facing = Math.abs(normal[0] * track.lookX() + normal[1] * track.lookY());
                add(
                        range - drop * down[2],
                        hit[2] - drop,
                        share * material * (MIRROR * Math.pow(facing, 40) + ROUGH * facing * facing),
                        1);
            }
        }

        private void add(double range, double z, double echo, double coherence) {
            int column = (int) Math.round(track.columnOf(range));
            if (column >= 0 && column < power.length) {
                power[column] += echo;
                re[column] += coherence * echo * Math.cos(WAVE_NUMBER * z);
                im[column] += coherence * echo * Math.sin(WAVE_NUMBER * z);
                moment[column] += echo * z;
                lowest[column] = Math.min(lowest[column], z);
                highest[column] = Math.max(highest[column], z);
            }
        }

        /** Two circular Gaussian signals, correlated as the echoes and the thermal noise say. */
        private void measure(int column) {
            double total = power[column] + Math.pow(10, sensor.noise() / 10);
            double coherence = Math.hypot(re[column], im[column]) / total;
            double own = Math.sqrt(Math.max(0, 1 - coherence * coherence));
            double sum = 0;
            double x = 0;
            double y = 0;
            for (int look = 0; look < sensor.looks(); look++) {
                double a = random.nextGaussian();
                double b = random.nextGaussian();
                double c = coherence * a + own * random.nextGaussian();
                double d = coherence * b + own * random.nextGaussian();
                sum += (a * a + b * b + c * c + d * d) / 2;
                x += a * c + b * d;
                y += b * c - a * d;
            }
            double scale = total / 2 / sensor.looks();
            double phase = Math.atan2(im[column], re[column]) + Math.atan2(y, x);
            int pixel = row * power.length + column;
            intensity[pixel] = (float) (scale * sum);
            real[pixel] = (float) (scale * Math.hypot(x, y) * Math.cos(phase));
            imaginary[pixel] = (float) (scale * Math.hypot(x, y) * Math.sin(phase));
            // Unwrapping is taken to succeed: the phase is read in the turn that lies around the echoes.
            double around =
                    power[column] > 0 ? moment[column] / power[column] : groundAt(column) + Sensor.AMBIGUITY / 4;
            height[pixel] = (float) (around + Math.IEEEremainder(phase / WAVE_NUMBER - around, Sensor.AMBIGUITY));
            layover[pixel] = highest[column] - lowest[column] > LAYOVER;
        }

        private double groundAt(int column) {
            double across = track.acrossAt(column, target.area().minZ());
            return target.terrain.heightAt(track.x(row, across), track.y(row, across));
        }
    }
}
