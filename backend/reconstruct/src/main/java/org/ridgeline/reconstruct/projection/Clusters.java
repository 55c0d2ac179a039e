package org.ridgeline.reconstruct.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.terrain.Terrain;

/**
 * Finds the places where a building may stand, which the paper takes as given: connected squares that hold building
 * points or, in a survey without that class, in which no pulse came near the ground. Feed it the points of its area.
 */
public final class Clusters implements PointSink {
    /** Pulses that end lower, in metres above the terrain, have met no roof. */
    private static final double RAISED = 2;
    /** In square metres. */
    private static final double SMALLEST = 10;

    /** In metres: wide enough to hold a point of a sparse survey, and a divisor of the blocks. */
    private static final double SIZE = 2;

    private static final byte HIGH = 1;
    private static final byte LOW = 2;

    private final Envelope area;
    private final int columns;
    private final Terrain terrain;
    private final boolean classified;
    private final byte[] seen;
    private final int[] owners;

    /** One cluster, and the box around its squares. */
    public record Cluster(Clusters all, int number, Envelope box) {
        /** Whether a place is in one of its squares, or beside one. */
        boolean reaches(double x, double y) {
            int square = all.square(x, y);
            for (int k = 0; k < 9 && square >= 0; k++) {
                if (all.owners[square + (k / 3 - 1) * all.columns + k % 3 - 1] == number) {
                    return true;
                }
            }
            return false;
        }
    }

    public Clusters(Envelope area, Terrain terrain, boolean classified) {
        this.area = area;
        this.terrain = terrain;
        this.classified = classified;
        columns = (int) (area.getWidth() / SIZE) + 3;
        seen = new byte[columns * ((int) (area.getHeight() / SIZE) + 3)];
        owners = new int[seen.length];
    }

    @Override
    public void accept(double x, double y, double z, int pointClass, int returnNumber, int returnCount) {
        int square = square(x, y);
        if (square >= 0 && classified) {
            seen[square] |= pointClass == PointClass.BUILDING ? HIGH : 0;
        } else if (square >= 0 && returnNumber >= returnCount && !PointClass.isNoise(pointClass)) {
            seen[square] |= z > terrain.heightAt(x, y) + RAISED ? HIGH : LOW;
        }
    }

    /** From south to north, once all points are in. */
    public List<Cluster> list() {
        Arrays.fill(owners, 0);
        List<Cluster> clusters = new ArrayList<>();
        int[] queue = new int[seen.length];
        int number = 0;
        for (int seed = 0; seed < seen.length; seed++) {
            if (seen[seed] == HIGH && owners[seed] == 0) {
                Envelope box = new Envelope();
                int count = 0;
                queue[count++] = seed;
                owners[seed] = ++number;
                for (int head = 0; head < count; head++) {
                    int row = queue[head] / columns;
                    box.expandToInclude(
                            area.getMinX() + (queue[head] % columns - 0.5) * SIZE, area.getMinY() + (row - 0.5) * SIZE);
                    for (int k = 0; k < 9; k++) {
                        int next = queue[head] + (k / 3 - 1) * columns + k % 3 - 1;
                        if (seen[next] == HIGH && owners[next] == 0) {
                            owners[next] = number;
                            queue[count++] = next;
                        }
                    }
                }
                if (count * SIZE * SIZE >= SMALLEST) {
                    box.expandBy(SIZE / 2);
                    clusters.add(new Cluster(this, number, box));
                }
            }
        }
        return clusters;
    }

    /** -1 outside the area. A rim of empty squares surrounds it. */
    private int square(double x, double y) {
        int row = (int) ((y - area.getMinY()) / SIZE) + 1;
        return area.contains(x, y) ? row * columns + (int) ((x - area.getMinX()) / SIZE) + 1 : -1;
    }
}
