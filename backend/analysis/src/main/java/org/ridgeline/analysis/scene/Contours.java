package org.ridgeline.analysis.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.raster.Grid;

/** Outlines of where something holds, by marching squares. Each corner is found by halving, not taken from the grid. */
public final class Contours {
    private static final int HALVINGS = 6;

    /** Whether something holds at a place. */
    @FunctionalInterface
    public interface Test {
        boolean at(double x, double y);
    }

    private Contours() {}

    /** {@code holds} gives the answer at the grid's cell centres, and {@code test} anywhere between. */
    public static List<Polygon> of(Grid grid, IntPredicate holds, Test test) {
        // Nodes are cell centres, with a border of nodes at which nothing holds. An edge is twice its first node, +1 if
        // it runs south.
        int width = grid.columns() + 2;
        boolean[] nodes = new boolean[width * (grid.rows() + 2)];
        for (int cell = 0; cell < grid.size(); cell++) {
            nodes[(cell / grid.columns() + 1) * width + cell % grid.columns() + 1] = holds.test(cell);
        }
        TreeMap<Integer, Integer> next = new TreeMap<>();
        for (int node = 0; node + width + 1 < nodes.length; node++) {
            int[] corners = {node, node + width, node + width + 1, node + 1};
            int[] edges = {2 * node + 1, 2 * (node + width), 2 * (node + 1) + 1, 2 * node};
            for (int side = 0; side < 4; side++) {
                if (nodes[corners[side]] && !nodes[corners[(side + 1) % 4]]) {
                    int other = side;
                    while (nodes[corners[other]]) {
                        other = (other + 3) % 4;
                    }
                    next.put(edges[side], edges[other]);
                }
            }
        }
        List<LinearRing> rings = new ArrayList<>();
        while (!next.isEmpty()) {
            Workers.stopIfCancelled();
            List<Coordinate> ring = new ArrayList<>();
            for (Integer edge = next.firstKey(); edge != null; edge = next.remove(edge)) {
                ring.add(crossing(grid, nodes, edge, test));
            }
            rings.add(Rings.FACTORY.createLinearRing(ring.toArray(Coordinate[]::new)));
        }
        return nest(rings, grid.cell() / 25);
    }

    private static Coordinate crossing(Grid grid, boolean[] nodes, int edge, Test test) {
        int width = grid.columns() + 2;
        int column = edge / 2 % width;
        int row = edge / 2 / width;
        int south = edge % 2;
        boolean atBorder = south == 1 ? (row == 0 || row == grid.rows()) : (column == 0 || column == grid.columns());
        double share = 0.5;
        for (int i = 0; ; i++) {
            double x = grid.west() + (column - 0.5 + (1 - south) * share) * grid.cell();
            double y = grid.north() - (row - 0.5 + south * share) * grid.cell();
            if (atBorder || i == HALVINGS) {
                return new Coordinate(x, y);
            }
            share += (test.at(x, y) == nodes[edge / 2] ? 0.25 : -0.25) / (1 << i);
        }
    }

    private static List<Polygon> nest(List<LinearRing> rings, double tolerance) {
        Map<Boolean, List<LinearRing>> byTurn =
                rings.stream().collect(Collectors.partitioningBy(ring -> Orientation.isCCW(ring.getCoordinates())));
        List<Polygon> shells = byTurn.getOrDefault(true, List.of()).stream()
                .map(Rings.FACTORY::createPolygon)
                .sorted(Comparator.comparingDouble(Polygon::getArea))
                .toList();
        List<PreparedGeometry> prepared =
                shells.stream().map(PreparedGeometryFactory::prepare).toList();
        Map<Integer, List<LinearRing>> holes = new HashMap<>();
        for (LinearRing hole : byTurn.getOrDefault(false, List.of())) {
            Geometry corner = hole.getStartPoint();
            IntStream.range(0, shells.size())
                    .filter(i -> prepared.get(i).intersects(corner))
                    .findFirst()
                    .ifPresent(i -> holes.computeIfAbsent(i, unused -> new ArrayList<>())
                            .add(hole));
        }
        return IntStream.range(0, shells.size())
                .mapToObj(i -> Rings.FACTORY.createPolygon(
                        shells.get(i).getExteriorRing(),
                        holes.getOrDefault(i, List.of()).toArray(LinearRing[]::new)))
                .map(polygon -> (Polygon) TopologyPreservingSimplifier.simplify(polygon, tolerance))
                .toList();
    }
}
