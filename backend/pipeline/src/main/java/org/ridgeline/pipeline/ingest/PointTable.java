package org.ridgeline.pipeline.ingest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** A part of a CSV of named places: id, x, y, z, and perhaps an outward normal nx, ny, nz and a room. A point is made when it is asked for. */
public record PointTable(CsvTable table, IntFunction<StudyInputs.Window> point) {
    static final String X = "x|easting|east";
    static final String Y = "y|northing|north";

    private static final String ID = "id|name";
    private static final String Z = "z|elevation";
    private static final int MOST = 1_000_000;

    /** Hands on the file's rows in parts, so that its length costs no memory. Returns how many points it has. */
    public static int read(Path file, Consumer<PointTable> parts) {
        int[] count = {0};
        CsvTable.readInParts(
                file,
                part -> {
                    count[0] += part.size();
                    if (part.size() > 0 && count[0] <= MOST) {
                        parts.accept(of(file, part));
                    }
                },
                ID,
                X,
                Y,
                Z);
        if (count[0] == 0 || count[0] > MOST) {
            throw new InputException(
                    file.toString(), Message.of("analysis.points", count[0]), Message.of("analysis.giveFrom"));
        }
        return count[0];
    }

    /** The rows of a table that has x and y, and perhaps an id and z, as points with all their cells. */
    static List<Footprint> features(Path file, BadRows faults) {
        List<Footprint> points = new ArrayList<>();
        CsvTable.readInParts(
                file,
                table -> {
                    for (int row = 0; row < table.size() && points.size() <= MOST; row++) {
                        int own = row;
                        faults.attempt(() -> feature(table, own, points.size() + 1))
                                .ifPresent(points::add);
                    }
                },
                X,
                Y);
        faults.requireUsable();
        if (points.isEmpty() || points.size() > MOST) {
            throw new InputException(
                    file.toString(), Message.of("analysis.points", points.size()), Message.of("analysis.giveFrom"));
        }
        return points;
    }

    private static Footprint feature(CsvTable table, int row, int number) {
        Map<String, @Nullable Object> cells = new HashMap<>();
        for (int column = 0; column < table.header().size(); column++) {
            cells.put(table.header().get(column).toLowerCase(Locale.ROOT), table.text(row, column));
        }
        Coordinate place = new Coordinate(table.number(row, table.column(X)), table.number(row, table.column(Y)));
        if (!table.text(row, table.column(Z)).isEmpty()) {
            place.setZ(table.number(row, table.column(Z)));
        }
        String id = table.text(row, table.column(ID));
        return new Footprint(
                id.isEmpty() ? Integer.toString(number) : id, Rings.FACTORY.createPoint(place), cells, null);
    }

    private static PointTable of(Path file, CsvTable table) {
        int id = table.column(ID);
        int room = table.column("room");
        int[] place = Stream.of(X, Y, Z).mapToInt(table::column).toArray();
        int[] facing = Stream.of("nx", "ny", "nz").mapToInt(table::column).toArray();
        if ((facing[0] < 0) != (facing[1] < 0)) {
            throw new InputException(
                    file.toString(), Message.of("analysis.onlyOneColumns"), Message.of("analysis.giveNxNy"));
        }
        return new PointTable(table, row -> {
            boolean faces = Arrays.stream(facing)
                    .anyMatch(column -> !table.text(row, column).isEmpty());
            double[] normal = Arrays.stream(facing)
                    .mapToDouble(column -> faces && column >= 0 ? table.number(row, column) : 0)
                    .toArray();
            double length = Rings.length(normal);
            return new StudyInputs.Window(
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

    /** Those that can be read, and that {@code check} does not throw at. */
    public Stream<StudyInputs.Window> points(BadRows faults, Consumer<StudyInputs.Window> check) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> faults.attempt(() -> {
                    StudyInputs.Window window = point.apply(row);
                    check.accept(window);
                    return window;
                }))
                .flatMap(Optional::stream);
    }

    /** Writes each point's id, its answers, and then its other columns as they were. The answers are found part by part.
     * A row that has none keeps its cells as text. */
    public static void answer(
            Path points, Path output, List<String> names, Function<PointTable, IntFunction<List<Object>>> answers) {
        WholeFile.write(output, out -> {
            CsvWriter csv = new CsvWriter(out);
            AtomicBoolean first = new AtomicBoolean(true);
            try {
                read(points, part -> {
                    try {
                        part.write(csv, first.getAndSet(false), names, answers.apply(part));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            csv.flush();
        });
    }

    private void write(CsvWriter csv, boolean withHeader, List<String> names, IntFunction<List<Object>> answers)
            throws IOException {
        int id = table.column(ID);
        int[] others = IntStream.range(0, table.header().size())
                .filter(column -> column != id
                        && !table.header().get(column).isEmpty()
                        && !names.contains(table.header().get(column)))
                .toArray();
        int[] numbers = Stream.of(X, Y, Z).mapToInt(table::column).toArray();
        if (withHeader) {
            csv.row(Stream.of(
                            List.of("id"),
                            names,
                            Arrays.stream(others).mapToObj(table.header()::get).toList())
                    .flatMap(List::stream)
                    .toList());
        }
        for (int row = 0; row < table.size(); row++) {
            List<Object> cells = new ArrayList<>(List.of(table.text(row, id)));
            List<Object> answer = answers.apply(row);
            cells.addAll(answer.isEmpty() ? Collections.nCopies(names.size(), "") : answer);
            for (int column : others) {
                cells.add(
                        !answer.isEmpty() && Arrays.stream(numbers).anyMatch(number -> number == column)
                                ? table.number(row, column)
                                : table.text(row, column));
            }
            csv.row(cells);
        }
    }
}
