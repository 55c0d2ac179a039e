package org.ridgeline.analysis.noise.propagation;

import java.util.List;

/**
 * The ground line under a path in one state. Blocks are part of it, with hard roofs, and a thin wall is a spike of no width.
 * Running integrals give the mean plane and the mean ground factor of any stretch at once. For one thread.
 */
final class Profile {
    double[] x = new double[256];
    double[] z = new double[256];
    int size;

    /** The vertices over which sound may bend, in order. */
    int[] edges = new int[256];

    int edgeCount;

    /** Up to each vertex: the integrals of z, of x times z, and of the ground factor. */
    double[] area = new double[256];

    double[] moment = new double[256];
    double[] soft = new double[256];

    private final boolean[] solid;
    private final int[] states;
    private final double[] roofs;

    /** The blocks that the path is over. The first {@link #startsOver} are those that it began on. */
    private int[] over = new int[8];

    private int[] started = new int[8];
    private int overCount;
    private int startsOver;
    private int zone;

    Profile(List<Obstacle> obstacles) {
        solid = new boolean[obstacles.size()];
        states = obstacles.stream().mapToInt(Obstacle::states).toArray();
        roofs = obstacles.stream().mapToDouble(Obstacle::roof).toArray();
        for (int i = 0; i < solid.length; i++) {
            solid[i] = obstacles.get(i).solid();
        }
    }

    double length() {
        return x[size - 1];
    }

    /** Of the obstacles that are there in any of some states. */
    void draw(Section section, int state) {
        int most = section.terrain.size + 3 * section.tops.size + 2;
        if (x.length < most) {
            x = new double[2 * most];
            z = new double[2 * most];
            area = new double[2 * most];
            moment = new double[2 * most];
            soft = new double[2 * most];
            edges = new int[2 * most];
        }
        if (over.length < section.tops.size) {
            over = new int[2 * section.tops.size];
            started = new int[over.length];
        }
        startsOver = 0;
        for (int left = attempt(section, state); left >= 0; left = attempt(section, state)) {
            started[startsOver++] = left;
        }
        edgeCount = 0;
        for (int i = 1; i < size - 1; i++) {
            boolean convex = (x[i] - x[i - 1]) * (z[i + 1] - z[i]) < (z[i] - z[i - 1]) * (x[i + 1] - x[i]) - 1e-9;
            if ((convex || (z[i] > z[i - 1] && z[i] > z[i + 1])) && x[i] > 0.01 && x[i] < length() - 0.01) {
                edges[edgeCount++] = i;
            }
        }
    }

    /** Returns -1, or a block that the path leaves without having entered it, and so has begun on. */
    private int attempt(Section section, int state) {
        System.arraycopy(started, 0, over, 0, startsOver);
        overCount = startsOver;
        zone = 0;
        Section.Line terrain = section.terrain;
        double roof = roof();
        x[0] = 0;
        z[0] = roof > terrain.value[0] ? roof : terrain.value[0];
        size = 1;
        int bend = 1;
        for (int i = 0; i < section.tops.size; i++) {
            int obstacle = section.crossed[i] >> 1;
            if ((states[obstacle] & state) == 0) {
                continue;
            }
            double at = section.tops.at[i];
            for (; terrain.at[bend] < at && bend < terrain.size - 1; bend++) {
                follow(section, terrain.at[bend], terrain.value[bend], roof);
            }
            double ground = terrain.value[bend - 1]
                    + (terrain.value[bend] - terrain.value[bend - 1])
                            * (at - terrain.at[bend - 1])
                            / (terrain.at[bend] - terrain.at[bend - 1]);
            double before = roof > ground ? roof : ground;
            add(section, at, before, roof > ground);
            if (!solid[obstacle]) {
                if (section.tops.value[i] > before) {
                    add(section, at, section.tops.value[i], true);
                    add(section, at, before, true);
                }
                continue;
            } else if ((section.crossed[i] & 1) == 1) {
                over[overCount++] = obstacle;
            } else if (!leave(obstacle)) {
                return obstacle;
            }
            roof = roof();
            double after = roof > ground ? roof : ground;
            if (after != before) {
                add(section, at, after, true);
            }
        }
        for (; bend < terrain.size - 1; bend++) {
            follow(section, terrain.at[bend], terrain.value[bend], roof);
        }
        add(section, section.length, Math.max(roof, terrain.value[bend]), roof > terrain.value[bend]);
        return -1;
    }

    private void follow(Section section, double at, double ground, double roof) {
        if (ground > roof) {
            add(section, at, ground, false);
        }
    }

    private boolean leave(int obstacle) {
        for (int i = 0; i < overCount; i++) {
            if (over[i] == obstacle) {
                over[i] = over[--overCount];
                return true;
            }
        }
        return false;
    }

    private double roof() {
        double roof = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < overCount; i++) {
            roof = roofs[over[i]] > roof ? roofs[over[i]] : roof;
        }
        return roof;
    }

    private void add(Section section, double at, double height, boolean hard) {
        int last = size - 1;
        double from = x[last];
        double width = at - from;
        double softness = 0;
        Section.Line zones = section.softness;
        for (double done = from; !hard && done < at && zone < zones.size; ) {
            double until = zones.at[zone] < at ? zones.at[zone] : at;
            if (until > done) {
                softness += (until - done) * zones.value[zone];
                done = until;
            }
            zone += done < at ? 1 : 0;
        }
        x[size] = at;
        z[size] = height;
        area[size] = area[last] + width * (z[last] + height) / 2;
        moment[size] = moment[last] + width * (from * (2 * z[last] + height) + at * (z[last] + 2 * height)) / 6;
        soft[size++] = soft[last] + softness;
    }
}
