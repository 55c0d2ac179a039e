package org.ridgeline.analysis.noise.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.geometry.Rings;

/** The upright faces of some obstacles, in a grid that finds those which a line crosses in plan. Immutable. */
public final class Walls {
    /** In metres: a face that is shorter, or stands less high above what is before it, does not reflect. */
    private static final double SMALLEST_MIRROR = 0.5;

    /** In metres: more than the rounding of a float within a district. */
    private static final float SLACK = 0.01f;

    /** Takes a face that a line crosses, at a distance along it. */
    interface Crossed {
        void accept(int face, double distance, double top, boolean entering);
    }

    /** What one thread keeps from line to line. */
    final class Search {
        /** For each face, the last line on which it was found. */
        private final int[] found = new int[owners.length];

        private final int[] suspects = new int[inCells.length + 1];
        private int line;
    }

    final List<Obstacle> obstacles;

    /** Six numbers for each face: x, y and the top at its start and at its end. A block lies on its left. */
    final double[] ends;

    final int[] owners;

    /** The faces that can reflect. */
    final int[] mirrors;

    /** Whether any obstacle is there in only one state. */
    final boolean differ;

    /** The same of each face. */
    final boolean[] changing;

    private final STRtree byBox = new STRtree();
    /** In metres: smaller where the faces are dense. */
    private final double side;

    private final double west;
    private final double south;
    private final int columns;
    private final int rows;
    private final int[] firstInCell;
    private final int[] inCells;

    /** For each of those, x and y at its start and at its end, from the grid's corner. */
    private final float[] inPlan;

    public Walls(List<Obstacle> obstacles, Soil soil) {
        this.obstacles = obstacles;
        differ = obstacles.stream().anyMatch(obstacle -> obstacle.states() != States.BOTH);
        List<double[]> faces = new ArrayList<>();
        IntStream.Builder owning = IntStream.builder();
        Envelope all = new Envelope();
        for (int number = 0; number < obstacles.size(); number++) {
            Obstacle obstacle = obstacles.get(number);
            Envelope box = new Envelope();
            for (double[] line : obstacle.lines()) {
                for (int at = 0; at < line.length; at += 3) {
                    int next = (at + 3) % line.length;
                    box.expandToInclude(line[at], line[at + 1]);
                    if ((obstacle.solid() || next > 0) && (line[at] != line[next] || line[at + 1] != line[next + 1])) {
                        faces.add(new double[] {
                            line[at], line[at + 1], line[at + 2], line[next], line[next + 1], line[next + 2]
                        });
                        owning.add(number);
                    }
                }
            }
            byBox.insert(box, number);
            all.expandToInclude(box);
        }
        byBox.build();
        ends = faces.stream().flatMapToDouble(Arrays::stream).toArray();
        owners = owning.build().toArray();
        side = Math.max(8, Math.min(24, 2 * Math.sqrt(all.getArea() / (1 + owners.length))));
        west = all.getMinX() - 1;
        south = all.getMinY() - 1;
        columns = (int) ((all.getWidth() + 2) / side) + 1;
        rows = (int) ((all.getHeight() + 2) / side) + 1;
        firstInCell = new int[columns * rows + 1];
        for (int face = 0; face < owners.length; face++) {
            cellsOf(face, cell -> firstInCell[cell]++);
        }
        Arrays.parallelPrefix(firstInCell, Integer::sum);
        inCells = new int[firstInCell[columns * rows]];
        for (int face = 0; face < owners.length; face++) {
            int listed = face;
            cellsOf(face, cell -> inCells[--firstInCell[cell]] = listed);
        }
        inPlan = new float[4 * inCells.length];
        for (int i = 0; i < inPlan.length; i++) {
            inPlan[i] = (float) (ends[6 * inCells[i / 4] + 3 * (i % 4 / 2) + i % 2] - (i % 2 == 0 ? west : south));
        }
        changing = new boolean[owners.length];
        for (int face = 0; face < owners.length; face++) {
            changing[face] = obstacleOf(face).states() != States.BOTH;
        }
        mirrors = IntStream.range(0, owners.length)
                .filter(face -> reflects(face, soil))
                .toArray();
    }

    /** The highest roof at a place in any of some states, or negative infinity. */
    public double roofAt(double x, double y, int states) {
        double roof = Double.NEGATIVE_INFINITY;
        for (int number : near(new Envelope(x, x, y, y))) {
            Obstacle block = obstacles.get(number);
            if (block.solid() && (block.states() & states) != 0 && block.roof() > roof) {
                boolean inside = false;
                for (double[] ring : block.lines()) {
                    inside ^= Rings.contains(ring, x, y);
                }
                roof = inside ? block.roof() : roof;
            }
        }
        return roof;
    }

    /** The obstacles whose boxes meet one, in order. */
    int[] near(Envelope box) {
        List<?> found = byBox.query(box);
        return found.stream().mapToInt(Integer.class::cast).sorted().toArray();
    }

    Obstacle obstacleOf(int face) {
        return obstacles.get(owners[face]);
    }

    /** Finds the faces between a place and another, in about their order. */
    void cross(double x, double y, double east, double north, double length, Search search, Crossed sink) {
        int count = suspect(x, y, east, north, length, search.suspects);
        int line = ++search.line;
        for (int i = 0; i < count; i++) {
            int face = search.suspects[i];
            int at = 6 * face;
            double startX = ends[at] - x;
            double startY = ends[at + 1] - y;
            double endX = ends[at + 3] - x;
            double endY = ends[at + 4] - y;
            double start = east * startY - north * startX;
            double end = east * endY - north * endX;
            if (search.found[face] != line && ((start > 0) != (end > 0))) {
                search.found[face] = line;
                double share = start / (start - end);
                double distance =
                        east * (startX + share * (endX - startX)) + north * (startY + share * (endY - startY));
                if (distance > 0 && distance < length) {
                    sink.accept(face, distance, ends[at + 2] + share * (ends[at + 5] - ends[at + 2]), start > end);
                }
            }
        }
    }

    /** Lists the faces in a line's cells whose ends do not clearly lie on one side of it, and returns how many. */
    private int suspect(double x, double y, double east, double north, double length, int[] suspects) {
        float alongX = (float) east;
        float alongY = (float) north;
        float offset = (float) (east * (y - south) - north * (x - west));
        int count = 0;
        double perX = 1 / (Math.abs(east) < 1e-12 ? 1e-12 : east);
        double perY = 1 / (Math.abs(north) < 1e-12 ? 1e-12 : north);
        double from = Math.max(
                0,
                Math.max(
                        ((perX > 0 ? west : west + columns * side) - x) * perX,
                        ((perY > 0 ? south : south + rows * side) - y) * perY));
        int column = (int) Math.floor((x + (from + 1e-6) * east - west) / side);
        int row = (int) Math.floor((y + (from + 1e-6) * north - south) / side);
        double nextX = (west + (perX > 0 ? column + 1 : column) * side - x) * perX;
        double nextY = (south + (perY > 0 ? row + 1 : row) * side - y) * perY;
        while (from < length && column >= 0 && column < columns && row >= 0 && row < rows) {
            int cell = row * columns + column;
            for (int i = firstInCell[cell]; i < firstInCell[cell + 1]; i++) {
                float start = alongX * inPlan[4 * i + 1] - alongY * inPlan[4 * i] - offset;
                float end = alongX * inPlan[4 * i + 3] - alongY * inPlan[4 * i + 2] - offset;
                // No branch, as the processor would often guess it wrongly.
                suspects[count] = inCells[i];
                count += Float.floatToRawIntBits(Math.abs(start + end) - Math.abs(start - end) - SLACK) >>> 31;
            }
            if (nextX < nextY) {
                from = nextX;
                nextX += side * Math.abs(perX);
                column += perX > 0 ? 1 : -1;
            } else {
                from = nextY;
                nextY += side * Math.abs(perY);
                row += perY > 0 ? 1 : -1;
            }
        }
        return count;
    }

    /** Row by row, so that a long slanting wall is listed only where it runs. */
    private void cellsOf(int face, IntConsumer sink) {
        int at = 6 * face;
        double lowY = Math.min(ends[at + 1], ends[at + 4]);
        double highY = Math.max(ends[at + 1], ends[at + 4]);
        for (int row = (int) ((lowY - 0.01 - south) / side); south + row * side <= highY + 0.01; row++) {
            boolean level = highY - lowY < 0.1;
            double one = level ? ends[at] : xAt(at, Math.max(lowY, south + row * side));
            double other = level ? ends[at + 3] : xAt(at, Math.min(highY, south + (row + 1) * side));
            int last = Math.min(columns - 1, (int) ((Math.max(one, other) + 0.01 - west) / side));
            for (int column = Math.max(0, (int) ((Math.min(one, other) - 0.01 - west) / side));
                    column <= last;
                    column++) {
                sink.accept(row * columns + column);
            }
        }
    }

    private double xAt(int at, double y) {
        return ends[at] + (y - ends[at + 1]) / (ends[at + 4] - ends[at + 1]) * (ends[at + 3] - ends[at]);
    }

    /** A party wall does not, unless the neighbour that hides it goes or comes with the variant. */
    private boolean reflects(int face, Soil soil) {
        int at = 6 * face;
        double east = ends[at + 3] - ends[at];
        double north = ends[at + 4] - ends[at + 1];
        double length = Math.sqrt(east * east + north * north);
        Obstacle owner = obstacleOf(face);
        if (length < SMALLEST_MIRROR || Arrays.stream(owner.reflectance()).sum() == 0) {
            return false;
        }
        for (double share = 0.1; share < 1; share += 0.4) {
            double x = ends[at] + share * east + 0.2 * north / length;
            double y = ends[at + 1] + share * north - 0.2 * east / length;
            double roof = roofAt(x, y, States.TODAY);
            roof = differ ? Math.min(roof, roofAt(x, y, States.VARIANT)) : roof;
            if (!owner.solid() || owner.roof() - Math.max(roof, soil.heightAt(x, y)) >= SMALLEST_MIRROR) {
                return true;
            }
        }
        return false;
    }
}
