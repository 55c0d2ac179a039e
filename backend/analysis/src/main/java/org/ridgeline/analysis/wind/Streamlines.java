package org.ridgeline.analysis.wind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.wind.flow.Flow;
import org.ridgeline.analysis.wind.flow.Probe;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** Follows the air backward and forward from a few places. A line's points are equally far apart in time. */
final class Streamlines {
    private static final String COLOUR = "#123c69";

    /** Along each side of the area, and around what the variant builds. */
    private static final int SEEDS = 9;

    private static final int AROUND = 10;

    /** In metres. */
    private static final double LOW = 3;

    private static final int MOST_POINTS = 70;
    private static final int STEPS_PER_POINT = 4;

    private final Tunnel tunnel;
    private final Flow flow;
    private final BiFunction<Double, Double, Boolean> inside;
    private final double seconds;

    private Streamlines(Tunnel tunnel, Flow flow, Geometry area) {
        this.tunnel = tunnel;
        this.flow = flow;
        inside = Sampler.inside(area);
        seconds = area.getEnvelopeInternal().maxExtent() / (MOST_POINTS * WindOptions.SOLVED_SPEED);
    }

    /** In the streets, and at three heights around the variant's buildings, where the air is turned down. */
    static List<Feature> of(Tunnel tunnel, double bearing, Geometry area, Bounds changes) {
        Streamlines lines = new Streamlines(tunnel, tunnel.flow(Tunnel.VARIANT, bearing), area);
        Ground ground = tunnel.scene(Tunnel.VARIANT).ground();
        Envelope box = area.getEnvelopeInternal();
        List<double[]> seeds = new ArrayList<>();
        for (int row = 0; row < SEEDS; row++) {
            for (int column = 0; column < SEEDS; column++) {
                double x = box.getMinX() + box.getWidth() * (column + 0.25 + 0.5 * (row % 2)) / SEEDS;
                double y = box.getMinY() + box.getHeight() * (row + 0.5) / SEEDS;
                seeds.add(new double[] {x, y, ground.heightAt(x, y) + LOW});
            }
        }
        for (int seed = 0; seed < 3 * AROUND && !changes.isEmpty(); seed++) {
            double radius = changes.envelope().getDiameter() / 2 + LOW;
            double x = changes.centreX() + radius * Math.cos(2 * Math.PI * seed / (3 * AROUND));
            double y = changes.centreY() + radius * Math.sin(2 * Math.PI * seed / (3 * AROUND));
            double low = ground.heightAt(x, y) + LOW;
            seeds.add(new double[] {x, y, low + (changes.maxZ() - low) * (seed % 3) / 3});
        }
        return seeds.stream()
                .map(lines::through)
                .filter(line -> line.size() > 5)
                .map(line -> new Feature(
                        "line",
                        List.of(line.stream().flatMapToDouble(Arrays::stream).toArray()),
                        false,
                        COLOUR,
                        Message.NONE,
                        Map.of("streamline", true)))
                .toList();
    }

    private Deque<double[]> through(double[] seed) {
        Deque<double[]> line = new ArrayDeque<>(List.of(seed));
        follow(seed, -seconds, line::addFirst);
        follow(seed, seconds, line::addLast);
        return line;
    }

    /** By the midpoint rule, until the air leaves the area or ends in a building. */
    private void follow(double[] seed, double time, Consumer<double[]> points) {
        double step = time / STEPS_PER_POINT;
        double[] place = seed;
        for (int n = 1; n <= MOST_POINTS * STEPS_PER_POINT; n++) {
            if (!inside.apply(place[0], place[1]) || !probe(place).isOpen()) {
                return;
            }
            place = moved(place, moved(place, place, step / 2), step);
            if (n % STEPS_PER_POINT == 0) {
                points.accept(place);
            }
        }
    }

    private double[] moved(double[] place, double[] where, double time) {
        double[] velocity = flow.velocity(probe(where));
        double x = place[0] + time * velocity[0];
        double y = place[1] + time * velocity[1];
        double lowest = tunnel.scene(Tunnel.VARIANT).ground().heightAt(x, y) + 0.5;
        return new double[] {x, y, Math.max(lowest, place[2] + time * velocity[2])};
    }

    private Probe probe(double[] place) {
        return tunnel.probe(Tunnel.VARIANT, place[0], place[1], place[2]);
    }
}
