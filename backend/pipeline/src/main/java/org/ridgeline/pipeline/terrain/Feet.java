package org.ridgeline.pipeline.terrain;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.model.terrain.TerrainBuilder;

/** The edges on which a building stands. A city has millions, so they are floats from a corner of its box. */
final class Feet {
    private static final int MOST_STEPS = 1000;

    private final double x;
    private final double y;
    private final float[] ends;

    Feet(double x, double y, double[] edges) {
        this.x = x;
        this.y = y;
        ends = new float[edges.length];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = (float) (edges[i] - (i % 3 == 0 ? x : i % 3 == 1 ? y : 0));
        }
    }

    private Feet(double x, double y, float[] ends) {
        this.x = x;
        this.y = y;
        this.ends = ends;
    }

    static Feet read(DataInput in) throws IOException {
        double x = in.readDouble();
        double y = in.readDouble();
        float[] ends = new float[in.readInt()];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = in.readFloat();
        }
        return new Feet(x, y, ends);
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(x);
        out.writeDouble(y);
        out.writeInt(ends.length);
        for (float end : ends) {
            out.writeFloat(end);
        }
    }

    void draw(TerrainBuilder terrain, Predicate<Coordinate> onGround) {
        for (int i = 0; i < ends.length; i += 6) {
            double steps =
                    Math.min(MOST_STEPS, 1 + Math.floor(Math.hypot(ends[i + 3] - ends[i], ends[i + 4] - ends[i + 1])));
            for (int step = 0; step < steps; step++) {
                double t = step / steps;
                Coordinate place = new Coordinate(
                        x + ends[i] + t * (ends[i + 3] - ends[i]), y + ends[i + 1] + t * (ends[i + 4] - ends[i + 1]));
                if (onGround.test(place)) {
                    terrain.lower(place.x, place.y, ends[i + 2] + t * (ends[i + 5] - ends[i + 2]));
                }
            }
        }
    }
}
