package org.ridgeline.model.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.ridgeline.model.geometry.Overlay;
import org.ridgeline.model.geometry.Rings;

/** A set of cells of a raster's window, with the operations of mathematical morphology. Distances are in metres. */
public final class Mask {
    /** Borgefors's chamfer steps, straight and diagonal, which stay within 8 % of the true distance. */
    private static final int STRAIGHT = 3;

    private static final int DIAGONAL = 4;

    /** An outline is averaged over so many sides each way, and may then stray by that share of a cell. */
    private static final int SMOOTHING = 4;

    private static final double STRAYING = 0.7;

    public final Raster frame;
    private final BitSet cells;

    private Mask(Raster frame, BitSet cells) {
        this.frame = frame;
        this.cells = cells;
    }

    public static Mask of(Raster frame, IntPredicate member) {
        BitSet cells = new BitSet(frame.values.length);
        for (int cell = 0; cell < frame.values.length; cell++) {
            if (member.test(cell)) {
                cells.set(cell);
            }
        }
        return new Mask(frame, cells);
    }

    public interface Region {
        boolean holds(double x, double y);
    }

    /** The cells whose centres lie in a region. */
    public static Mask where(Raster frame, Region region) {
        return of(
                frame, cell -> region.holds(frame.centreX(cell % frame.columns), frame.centreY(cell / frame.columns)));
    }

    /** The cells whose centres lie in some areas, and for each area at least the cell at its middle. */
    public static Mask under(Raster frame, List<Geometry> areas) {
        BitSet cells = new BitSet(frame.values.length);
        for (Geometry area : areas) {
            Envelope box = area.getEnvelopeInternal();
            boolean small = box.maxExtent() < 2 * frame.cellSize;
            Predicate<Coordinate> inside = small ? place -> true : Overlay.holder(area);
            Coordinate middle = small ? box.centre() : area.getInteriorPoint().getCoordinate();
            int cell = frame.indexOf(middle.x, middle.y);
            if (cell >= 0) {
                cells.set(cell);
            }
            int west = (int) Math.max(0, Math.round((box.getMinX() - frame.minX) / frame.cellSize));
            int south = (int) Math.max(0, Math.round((box.getMinY() - frame.minY) / frame.cellSize));
            for (int row = south; row < frame.rows && frame.centreY(row) <= box.getMaxY(); row++) {
                for (int column = west; column < frame.columns && frame.centreX(column) <= box.getMaxX(); column++) {
                    if (inside.test(new Coordinate(frame.centreX(column), frame.centreY(row)))) {
                        cells.set(row * frame.columns + column);
                    }
                }
            }
        }
        return new Mask(frame, cells);
    }

    public boolean has(int cell) {
        return cell >= 0 && cells.get(cell);
    }

    public int size() {
        return cells.cardinality();
    }

    public Mask and(Mask other) {
        return combined(other, BitSet::and);
    }

    public Mask or(Mask other) {
        return combined(other, BitSet::or);
    }

    public Mask without(Mask other) {
        return combined(other, BitSet::andNot);
    }

    public Mask inverse() {
        BitSet flipped = (BitSet) cells.clone();
        flipped.flip(0, frame.values.length);
        return new Mask(frame, flipped);
    }

    /** With all cells within a distance of it. */
    public Mask grown(double distance) {
        if (cells.isEmpty()) {
            return this;
        }
        int reach = (int) Math.min(1e9, STRAIGHT * distance / frame.cellSize);
        int[] halfWidths = new int[Math.min(frame.rows - 1, reach / STRAIGHT) + 1];
        Arrays.setAll(halfWidths, rows -> halfWidth(reach, rows));
        BitSet grown = new BitSet(frame.values.length);
        // A disc is laid along each run of cells in a row.
        for (int from = cells.nextSetBit(0); from >= 0; ) {
            int row = from / frame.columns;
            int start = row * frame.columns;
            int to = Math.min(cells.nextClearBit(from), start + frame.columns);
            for (int other = Math.max(0, row - halfWidths.length + 1);
                    other < Math.min(frame.rows, row + halfWidths.length);
                    other++) {
                int wider = halfWidths[Math.abs(other - row)];
                grown.set(
                        other * frame.columns + Math.max(0, from - start - wider),
                        other * frame.columns + Math.min(frame.columns, to - start + wider));
            }
            from = cells.nextSetBit(to);
        }
        return new Mask(frame, grown);
    }

    /** How many columns to each side lie within a chamfer distance, so many rows away. */
    private static int halfWidth(int reach, int rows) {
        int extra = DIAGONAL - STRAIGHT;
        return reach >= DIAGONAL * rows ? (reach - extra * rows) / STRAIGHT : (reach - STRAIGHT * rows) / extra;
    }

    /** Without what is too narrow for a disc of this radius. */
    public Mask opened(double radius) {
        return inverse().grown(radius).inverse().grown(radius);
    }

    public Mask closed(double radius) {
        return inverse().opened(radius).inverse();
    }

    /** With the cells of {@code room} that can be reached through it in so many steps to a side. */
    public Mask spread(Mask room, int steps) {
        BitSet reached = (BitSet) cells.clone();
        int[] front = cells.stream().toArray();
        for (int step = 0; step < steps && front.length > 0; step++) {
            front = advance(front, cell -> room.has(cell) && !reached.get(cell), reached);
        }
        return new Mask(frame, reached);
    }

    /** The parts that pass a test. A part is the cells that hang together by their sides. */
    public Mask parts(Predicate<int[]> wanted) {
        BitSet seen = new BitSet();
        BitSet kept = new BitSet();
        for (int first = cells.nextSetBit(0); first >= 0; first = cells.nextSetBit(first + 1)) {
            if (!seen.get(first)) {
                seen.set(first);
                IntStream.Builder part = IntStream.builder();
                for (int[] front = {first};
                        front.length > 0;
                        front = advance(front, cell -> cells.get(cell) && !seen.get(cell), seen)) {
                    Arrays.stream(front).forEach(part);
                }
                int[] members = part.build().toArray();
                if (wanted.test(members)) {
                    Arrays.stream(members).forEach(kept::set);
                }
            }
        }
        return new Mask(frame, kept);
    }

    /** The cell to the east, north, west or south (0 to 3), or -1 beyond the window. */
    public int beside(int cell, int side) {
        int column = cell % frame.columns + (side == 0 ? 1 : side == 2 ? -1 : 0);
        int row = cell / frame.columns + (side == 1 ? 1 : side == 3 ? -1 : 0);
        return column < 0 || row < 0 || column >= frame.columns || row >= frame.rows
                ? -1
                : row * frame.columns + column;
    }

    /** The outline through the middles of its cells' outer sides, smoothed and straightened. */
    public Geometry outline() {
        BitSet walked = new BitSet();
        List<double[]> rings = new ArrayList<>();
        cells.stream().forEach(cell -> {
            for (int side = 0; side < 4; side++) {
                if (!has(beside(cell, side)) && !walked.get(4 * cell + side)) {
                    rings.add(smoothed(ring(cell, side, walked)));
                }
            }
        });
        // Straightened first, the rings have a tenth of the corners to mend and to join.
        List<double[]> straight = rings.stream()
                .map(this::straightened)
                .filter(ring -> ring.length >= 9)
                .toList();
        List<Polygon> parts = Rings.nest(straight, 1).stream()
                .flatMap(polygon -> Overlay.polygons(Overlay.valid(Rings.project(polygon, 2))).stream())
                .toList();
        Geometry all = Rings.FACTORY.buildGeometry(parts);
        return !parts.isEmpty() && all.isValid() ? all : Overlay.union(parts);
    }

    private double[] straightened(double[] ring) {
        DouglasPeuckerSimplifier simplifier = new DouglasPeuckerSimplifier(Rings.project(List.of(ring), 2));
        simplifier.setDistanceTolerance(STRAYING * frame.cellSize);
        simplifier.setEnsureValid(false);
        Coordinate[] corners = simplifier.getResultGeometry().getCoordinates();
        return Arrays.stream(corners, 0, Math.max(0, corners.length - 1))
                .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y, 0))
                .toArray();
    }

    /** Each corner moves to the mean of its neighbours, of fewer on a small ring. */
    private static double[] smoothed(double[] ring) {
        int count = ring.length / 3;
        int reach = Math.min(SMOOTHING, count / 40);
        double[] smooth = new double[ring.length];
        for (int i = 0; i < ring.length; i++) {
            for (int step = -reach; step <= reach; step++) {
                smooth[i] += ring[Math.floorMod(i + 3 * step, ring.length)] / (2 * reach + 1);
            }
        }
        return smooth;
    }

    /** Walks with the cells on its left. */
    private double[] ring(int firstCell, int firstSide, BitSet walked) {
        DoubleStream.Builder ring = DoubleStream.builder();
        int cell = firstCell;
        int side = firstSide;
        while (!walked.get(4 * cell + side)) {
            walked.set(4 * cell + side);
            double half = frame.cellSize / 2;
            ring.add(frame.centreX(cell % frame.columns) + (side == 0 ? half : side == 2 ? -half : 0))
                    .add(frame.centreY(cell / frame.columns) + (side == 1 ? half : side == 3 ? -half : 0))
                    .add(0);
            int ahead = beside(cell, (side + 1) % 4);
            if (!has(ahead)) {
                side = (side + 1) % 4;
            } else if (has(beside(ahead, side))) {
                cell = beside(ahead, side);
                side = (side + 3) % 4;
            } else {
                cell = ahead;
            }
        }
        return ring.build().toArray();
    }

    private int[] advance(int[] front, IntPredicate open, BitSet reached) {
        IntStream.Builder next = IntStream.builder();
        for (int cell : front) {
            for (int side = 0; side < 4; side++) {
                int other = beside(cell, side);
                if (other >= 0 && open.test(other)) {
                    reached.set(other);
                    next.add(other);
                }
            }
        }
        return next.build().toArray();
    }

    private Mask combined(Mask other, BiConsumer<BitSet, BitSet> operation) {
        BitSet result = (BitSet) cells.clone();
        operation.accept(result, other.cells);
        return new Mask(frame, result);
    }
}
