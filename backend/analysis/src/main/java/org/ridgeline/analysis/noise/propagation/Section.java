package org.ridgeline.analysis.noise.propagation;

import java.util.Arrays;

/** What lies along a path in plan, with its legs laid end to end: the terrain, the ground factors and the walls. For one thread. */
final class Section {
    /** In metres: a lesser bump is no edge. A kerb would otherwise screen every road. */
    private static final double ROUGHNESS = 0.12;

    /** In metres. A path that only touches a corner then enters the block before it leaves it. */
    private static final double EARLY = 1e-4;

    /** Pairs of a distance and a value. */
    static final class Line implements Soil.Sink {
        double[] at = new double[64];
        double[] value = new double[64];
        int size;
        private double offset;

        @Override
        public void accept(double distance, double here) {
            if (size == at.length) {
                at = Arrays.copyOf(at, 2 * size);
                value = Arrays.copyOf(value, 2 * size);
            }
            at[size] = offset + distance;
            value[size++] = here;
        }
    }

    /** The terrain's bends. */
    final Line terrain = new Line();

    /** Each ground factor, with the distance up to which it holds. */
    final Line softness = new Line();

    /** The walls' tops, in order. */
    final Line tops = new Line();

    /** For each top, twice its obstacle's number, and 1 more where the path enters it. */
    int[] crossed = new int[64];

    /** Whether a crossed obstacle is there in only one state. */
    boolean differs;

    double length;

    private final Walls walls;
    private final Soil soil;
    private final boolean exact;
    private final Line sampled = new Line();
    private final Walls.Crossed crossing = this::add;
    private final Walls.Search search;

    /** The samples at which the terrain bends, from the first to the last. */
    private int[] bends = new int[64];

    private int bendCount;

    Section(Walls walls, Soil soil, boolean exact) {
        this.walls = walls;
        this.soil = soil;
        this.exact = exact;
        search = walls.new Search();
    }

    /** Cuts along {@code count} corners of x and y, from the source to the receiver. */
    void cut(double[] corners, int count) {
        sampled.size = 0;
        softness.size = 0;
        tops.size = 0;
        terrain.size = 0;
        differs = false;
        length = 0;
        for (int at = 0; at < 2 * count - 2; at += 2) {
            double x = corners[at];
            double y = corners[at + 1];
            double east = corners[at + 2] - x;
            double north = corners[at + 3] - y;
            double leg = Math.max(1e-6, Math.sqrt(east * east + north * north));
            sampled.offset = length;
            softness.offset = length;
            tops.offset = length;
            sampled.accept(0, soil.heightAt(x, y));
            soil.heights(x, y, east / leg, north / leg, leg, exact, sampled);
            soil.softness(x, y, east / leg, north / leg, leg, exact, softness);
            walls.cross(x, y, east / leg, north / leg, leg, search, crossing);
            length += leg;
        }
        sampled.offset = 0;
        sampled.accept(length, soil.heightAt(corners[2 * count - 2], corners[2 * count - 1]));
        bends = bends.length < sampled.size ? new int[sampled.at.length] : bends;
        bendCount = 1;
        keepBends(0, sampled.size - 1);
        for (int i = 0; i < bendCount; i++) {
            if (i == 0 || i == bendCount - 1 || !sharpen(bends[i - 1], bends[i], bends[i + 1])) {
                terrain.accept(sampled.at[bends[i]], sampled.value[bends[i]]);
            }
        }
    }

    /** A grid rounds a crest, and samples miss it. Where the slopes on both sides meet just beside a bend, that is the edge. */
    private boolean sharpen(int before, int bend, int after) {
        if (bend - before < 4 || after - bend < 4) {
            return false;
        }
        double[] x = sampled.at;
        double[] z = sampled.value;
        int a = before + (bend - before) / 3;
        int b = bend - 2;
        int c = bend + 2;
        int d = after - (after - bend) / 3;
        double rising = (z[b] - z[a]) / (x[b] - x[a]);
        double falling = (z[d] - z[c]) / (x[d] - x[c]);
        double at = (z[c] - z[b] + rising * x[b] - falling * x[c]) / (rising - falling);
        double height = z[b] + rising * (at - x[b]);
        boolean beside = at > x[b] && at < x[c] && Math.abs(height - z[bend]) < 2 * ROUGHNESS;
        if (beside) {
            terrain.accept(at, height);
        }
        return beside;
    }

    /** Douglas and Peucker's method, by the height above the chord. */
    private void keepBends(int first, int last) {
        double[] x = sampled.at;
        double[] z = sampled.value;
        double slope = (z[last] - z[first]) / (x[last] - x[first]);
        double most = ROUGHNESS;
        int bend = -1;
        for (int i = first + 1; i < last; i++) {
            double off = Math.abs(z[i] - z[first] - slope * (x[i] - x[first]));
            if (off > most) {
                most = off;
                bend = i;
            }
        }
        if (bend < 0) {
            // The first split of a level crest may fall anywhere on it.
            if (bendCount > 1 && off(bends[bendCount - 2], first, last) <= ROUGHNESS) {
                bendCount--;
            }
            bends[bendCount++] = last;
        } else {
            keepBends(first, bend);
            keepBends(bend, last);
        }
    }

    private double off(int first, int between, int last) {
        double[] x = sampled.at;
        double[] z = sampled.value;
        return Math.abs(z[between] - z[first] - (z[last] - z[first]) * (x[between] - x[first]) / (x[last] - x[first]));
    }

    private void add(int face, double distance, double top, boolean entering) {
        differs |= walls.changing[face];
        tops.accept(entering && distance > EARLY ? distance - EARLY : distance, top);
        if (crossed.length < tops.size) {
            crossed = Arrays.copyOf(crossed, tops.at.length);
        }
        int i = tops.size - 1;
        double at = tops.at[i];
        for (; i > 0 && tops.at[i - 1] > at; i--) {
            tops.at[i] = tops.at[i - 1];
            tops.value[i] = tops.value[i - 1];
            crossed[i] = crossed[i - 1];
        }
        tops.at[i] = at;
        tops.value[i] = top;
        crossed[i] = 2 * walls.owners[face] + (entering ? 1 : 0);
    }
}
