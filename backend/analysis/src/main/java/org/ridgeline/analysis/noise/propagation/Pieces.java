package org.ridgeline.analysis.noise.propagation;

import java.util.List;

/** The emitters around a receiver, cut into pieces that are small enough to be points from there. For one thread. */
final class Pieces {
    /** A piece is at most this share of its distance long, but need not be under so many metres. */
    private static final double SHARE = 1 / 25.0;

    private static final double SHORTEST = 0.4;

    /** From the receiver. */
    double[] x = new double[4096];

    double[] y = new double[4096];

    /** In metres; 1 for a point. */
    double[] length = new double[4096];

    /** Its emitter's importance times its length; infinite for a point, which is never skipped. */
    double[] power = new double[4096];

    int[] emitter = new int[4096];

    /** The index in its emitter's line of the corner before it. */
    int[] corner = new int[4096];

    int count;

    private final Emitter[] emitters;

    Pieces(List<Emitter> emitters) {
        this.emitters = emitters.toArray(Emitter[]::new);
    }

    boolean isPoint(int piece) {
        return power[piece] == Double.POSITIVE_INFINITY;
    }

    void cut(Receiver receiver, double reach) {
        count = 0;
        for (int number = 0; number < emitters.length; number++) {
            double[] line = emitters[number].line();
            if (line.length == 3) {
                add(number, 0, line[0] - receiver.x(), line[1] - receiver.y(), 1, reach);
            }
            for (int at = 0; at < line.length - 3; at += 3) {
                double fromX = line[at] - receiver.x();
                double fromY = line[at + 1] - receiver.y();
                double east = line[at + 3] - line[at];
                double north = line[at + 4] - line[at + 1];
                double whole = Boundary.distance(east, north);
                double distance = Boundary.distance(fromX, fromY);
                for (double done = 0; done < whole && distance - whole < reach; ) {
                    double step = SHARE * distance > SHORTEST ? SHARE * distance : SHORTEST;
                    step = whole - done < 1.3 * step ? whole - done + 1e-9 : step;
                    double middle = (done + step / 2) / whole;
                    add(number, at, fromX + middle * east, fromY + middle * north, step, reach);
                    done += step;
                    distance = Boundary.distance(fromX + done / whole * east, fromY + done / whole * north);
                }
            }
        }
    }

    private void add(int number, int at, double east, double north, double metres, double reach) {
        if (east * east + north * north > reach * reach) {
            return;
        }
        Emitter source = emitters[number];
        x = Columns.append(x, count, east);
        y = Columns.append(y, count, north);
        length = Columns.append(length, count, metres);
        power = Columns.append(
                power, count, source.isPoint() ? Double.POSITIVE_INFINITY : source.importance() * metres);
        emitter = Columns.append(emitter, count, number);
        corner = Columns.append(corner, count++, at);
    }
}
