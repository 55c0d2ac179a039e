package org.ridgeline.pipeline.ingest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.formats.Lengths;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.formats.geojson.FeatureReader;
import org.ridgeline.formats.geotiff.GeoTiff;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

/** Reads trees from a register, as CSV or GeoJSON points, or from a raster of the canopy's height above the ground. */
public final class TreeFiles {
    private static final int MOST = 1_000_000;

    /** Where a register is silent, the crown's radius and the bare trunk are these shares of the height. */
    private static final double RADIUS = 0.3;

    private static final double TRUNK = 0.25;

    /** In metres: lower growth is no tree. */
    private static final double LOWEST = 2;

    private static final double TALLEST = 150;

    private TreeFiles() {}

    /** For a use that can do without a few trees, and has nobody to tell. */
    public static List<Tree> read(Path file, CoordinateSystem system, Envelope city) {
        return read(file, system, city, new BadRows());
    }

    public static List<Tree> read(Path file, CoordinateSystem system, Envelope city, BadRows faults) {
        List<Tree> trees = switch (FileKind.of(file)) {
            case TIFF -> canopy(file, system, city);
            case GEOJSON ->
                FeatureReader.read(file, system, faults).stream()
                        .flatMap(feature -> faults.retry(() -> tree(file, feature)).stream())
                        .toList();
            default -> table(file, faults);
        };
        faults.requireUsable();
        if (trees.size() > MOST) {
            throw new InputException(
                    file.toString(), Message.of("analysis.moreThanLimitMillion"), Message.of("analysis.crop"));
        }
        if (trees.stream().noneMatch(tree -> city.contains(tree.x(), tree.y()))) {
            throw new InputException(
                    file.toString(),
                    Message.of("analysis.noneTreesStands"),
                    Message.of("analysis.giveThem", system.code()));
        }
        return trees;
    }

    private static Tree tree(Path file, Footprint feature) {
        Map<String, @Nullable Object> fields = feature.attributes();
        Coordinate place = feature.outline().getCentroid().getCoordinate();
        return tree(
                        file,
                        feature.id(),
                        place.x,
                        place.y,
                        Lengths.metres(fields.get("height")),
                        fields.containsKey("radius")
                                ? Lengths.metres(fields.get("radius"))
                                : Lengths.metres(fields.get("diameter_crown")) / 2,
                        Lengths.metres(fields.get("trunk")))
                .with(leaves(String.valueOf(fields.get("leaf_cycle")), String.valueOf(fields.get("evergreen"))));
    }

    /** From OpenStreetMap's word for it, or from a yes or no. */
    private static Tree.Leaves leaves(String cycle, String evergreen) {
        if (cycle.matches("(?i)(semi_)?evergreen") || evergreen.matches("(?i)true|yes|ja|1")) {
            return Tree.Leaves.EVERGREEN;
        }
        return cycle.matches("(?i)(semi_)?deciduous") || evergreen.matches("(?i)false|no|nein|nee|0")
                ? Tree.Leaves.DECIDUOUS
                : Tree.Leaves.UNKNOWN;
    }

    private static List<Tree> table(Path file, BadRows faults) {
        CsvTable table = CsvTable.read(file, PointTable.X, PointTable.Y, "height");
        int[] columns = Stream.of(PointTable.X, PointTable.Y, "height", "radius|crown radius", "trunk")
                .mapToInt(table::column)
                .toArray();
        return IntStream.range(0, table.size())
                .mapToObj(row -> faults.attempt(() -> {
                    double[] v = IntStream.range(0, 5)
                            .mapToDouble(
                                    i -> i > 2 && table.text(row, columns[i]).isEmpty()
                                            ? Double.NaN
                                            : table.number(row, columns[i]))
                            .toArray();
                    return tree(file, Integer.toString(row + 1), v[0], v[1], v[2], v[3], v[4])
                            .with(leaves(
                                    table.text(row, table.column("leaf_cycle")),
                                    table.text(row, table.column("evergreen"))));
                }))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A crown for every 2 m or so, wide enough to close with its neighbours. */
    private static List<Tree> canopy(Path file, CoordinateSystem system, Envelope city) {
        try (GeoTiff tiff = Rasters.open(file)) {
            Grid grid = Rasters.gridIn(tiff, system, city, Terrain.MAX_NODES, file);
            float[] heights =
                    Rasters.resample(tiff, (x, y, width, height) -> tiff.read(0, x, y, width, height), system, grid);
            int step = Math.max(1, (int) Math.round(2 / grid.cell()));
            List<Tree> trees = new ArrayList<>();
            for (int row = 0; row < grid.rows(); row += step) {
                for (int column = 0; column < grid.columns(); column += step) {
                    double height = heights[row * grid.columns() + column];
                    if (height >= LOWEST && height <= TALLEST) {
                        trees.add(new Tree(
                                grid.x(column), grid.y(row), TRUNK * height, height, 0.8 * step * grid.cell()));
                    }
                }
            }
            return trees;
        }
    }

    private static Tree tree(Path file, String id, double x, double y, double height, double radius, double trunk) {
        if (!(height > 0 && height <= TALLEST) || radius <= 0 || radius > 100 || trunk < 0 || trunk >= height) {
            throw new InputException(
                    file.toString(), Message.of("analysis.treeNoUsable", id), Message.of("analysis.giveHeightMetres"));
        }
        return new Tree(
                x,
                y,
                Double.isNaN(trunk) ? TRUNK * height : trunk,
                height,
                Double.isNaN(radius) ? RADIUS * height : radius);
    }
}
