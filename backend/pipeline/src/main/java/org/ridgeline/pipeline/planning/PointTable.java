package org.ridgeline.pipeline.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Materials;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Rings;

/** A CSV of named places: id, x, y, z, and perhaps an outward normal nx, ny, nz and a room. A point is made when it is asked for. */
record PointTable(CsvTable table, IntFunction<Materials.Window> point) {
    static final String X = "x|easting|east";
    static final String Y = "y|northing|north";

    private static final String ID = "id|name";
    private static final String Z = "z|elevation";
    private static final int MOST = 1_000_000;
    private static final int HULL_BATCH = 20_000;

    static PointTable read(Path file) {
        CsvTable table = CsvTable.read(file, ID, X, Y, Z);
        if (table.size() == 0 || table.size() > MOST) {
            throw new InputException(
                    file.toString(), "it has " + table.size() + " points", "Give from 1 to 1,000,000.");
        }
        int id = table.column(ID);
        int room = table.column("room");
        int[] place = Stream.of(X, Y, Z).mapToInt(table::column).toArray();
        int[] facing = Stream.of("nx", "ny", "nz").mapToInt(table::column).toArray();
        if ((facing[0] < 0) != (facing[1] < 0)) {
            throw new InputException(
                    file.toString(), "it has only one of the columns nx and ny", "Give nx, ny and nz, or none.");
        }
        return new PointTable(table, row -> {
            boolean faces = Arrays.stream(facing)
                    .anyMatch(column -> !table.text(row, column).isEmpty());
            double[] normal = Arrays.stream(facing)
                    .mapToDouble(column -> faces && column >= 0 ? table.number(row, column) : 0)
                    .toArray();
            double length = Rings.length(normal);
            return new Materials.Window(
                    table.text(row, id),
                    Arrays.stream(place)
                            .mapToDouble(column -> table.number(row, column))
                            .toArray(),
                    length == 0
                            ? null
                            : Arrays.stream(normal).map(part -> part / length).toArray(),
                    table.text(row, room));
        });
    }

    Stream<Materials.Window> points() {
        return IntStream.range(0, table.size()).mapToObj(point);
    }

    /** The convex hull of the points, each of which is checked on the way. */
    Geometry hull(Consumer<Materials.Window> check) {
        List<double[]> corners = new ArrayList<>();
        points().forEachOrdered(next -> {
            check.accept(next);
            corners.add(next.place());
            if (corners.size() % HULL_BATCH == 0) {
                Coordinate[] kept = Plans.hull(corners).getCoordinates();
                corners.clear();
                Arrays.stream(kept).forEach(corner -> corners.add(new double[] {corner.x, corner.y}));
            }
        });
        return Plans.hull(corners);
    }

    /** Writes each point's id, its answers, and then its other columns as they were. */
    void write(Path file, List<String> names, IntFunction<List<Object>> answers) {
        int id = table.column(ID);
        int[] others = IntStream.range(0, table.header().size())
                .filter(column -> column != id
                        && !table.header().get(column).isEmpty()
                        && !names.contains(table.header().get(column)))
                .toArray();
        int[] numbers = Stream.of(X, Y, Z).mapToInt(table::column).toArray();
        WholeFile.write(file, out -> {
            CsvWriter csv = new CsvWriter(out);
            csv.row(Stream.of(
                            List.of("id"),
                            names,
                            Arrays.stream(others).mapToObj(table.header()::get).toList())
                    .flatMap(List::stream)
                    .toList());
            for (int row = 0; row < table.size(); row++) {
                List<Object> cells = new ArrayList<>(List.of(table.text(row, id)));
                cells.addAll(answers.apply(row));
                for (int column : others) {
                    cells.add(
                            Arrays.stream(numbers).anyMatch(number -> number == column)
                                    ? table.number(row, column)
                                    : table.text(row, column));
                }
                csv.row(cells);
            }
            csv.flush();
        });
    }
}
