package org.ridgeline.pipeline.classes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.model.InputException;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.text.Message;
import org.ridgeline.simulate.lidar.Clutter;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.lidar.Laser;
import org.ridgeline.simulate.town.Town;
import org.ridgeline.survey.classes.ClassModel;
import org.ridgeline.survey.classes.Example;
import org.ridgeline.survey.classes.Feature;
import org.ridgeline.survey.classes.Trainer;

/** Class models as CSV files, with a row per class or unit and a column per feature or unit. */
public final class ClassModels {
    private static final String DEFAULT = "class-model.csv";
    private static final int MOST_ROWS = 256;
    private static final long TRAINING_SEED = 7;
    private static final List<Flight> TRAINING_FLIGHTS =
            List.of(new Flight(1.5, 0.05, true), new Flight(6, 0.04, true));

    private ClassModels() {}

    /** The default model, unless a file is named. */
    public static ClassModel read(@Nullable Path file) {
        if (file != null) {
            return of(CsvTable.read(file, "class"), file.toString());
        }
        try (InputStream in = Objects.requireNonNull(ClassModels.class.getResourceAsStream(DEFAULT))) {
            return of(CsvTable.parse(DEFAULT, new String(in.readAllBytes(), UTF_8), "class"), DEFAULT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void write(ClassModel model, Path file) {
        WholeFile.write(file, out -> {
            CsvWriter csv = new CsvWriter(out);
            List<String> columns = columns(model.units());
            csv.row(Stream.concat(Stream.of("class"), columns.stream()).toList());
            for (int row = 0; row < model.weights().size(); row++) {
                List<Object> cells = new ArrayList<>(List.of(rowName(row)));
                Arrays.stream(Arrays.copyOf(model.weights().get(row), columns.size()))
                        .forEach(weight -> cells.add(Math.rint(1e4 * weight) / 1e4));
                csv.row(cells);
            }
            csv.flush();
        });
    }

    public static void trainOnTown(Path file) {
        write(Trainer.learn(townExamples()), file);
    }

    /** From a generated town, flown thinly and densely. */
    public static List<Example> townExamples() {
        Town town = Town.generate(TRAINING_SEED);
        List<Example> examples = new ArrayList<>();
        for (Flight flight : TRAINING_FLIGHTS) {
            Laser laser = new Laser(town, flight, TRAINING_SEED);
            try (PointStore store = new PointStore(Long.MAX_VALUE)) {
                PointStore.Writer writer = store.writer(0);
                // The two middle strips overlap over the old centre.
                Stream.of(2, 3)
                        .forEach(strip -> copy(Clutter.added(laser.scan(strip).points(), strip), writer));
                writer.flush();
                examples.addAll(Example.from(store));
            }
        }
        return examples;
    }

    private static void copy(PointCloud points, PointStore.Writer writer) {
        for (int i = 0; i < points.size(); i++) {
            writer.accept(
                    points.x(i),
                    points.y(i),
                    points.z(i),
                    points.pointClass(i),
                    points.returnNumber(i),
                    points.returnCount(i));
        }
    }

    private static String rowName(int row) {
        return row < ClassModel.ROWS.size() ? ClassModel.ROWS.get(row) : "unit_" + (row - ClassModel.ROWS.size() + 1);
    }

    private static List<String> columns(int units) {
        return Stream.concat(
                        Arrays.stream(Feature.values()).map(Feature::label),
                        IntStream.range(0, units).mapToObj(unit -> rowName(ClassModel.ROWS.size() + unit)))
                .toList();
    }

    /** A column that is left out has no weight. */
    private static ClassModel of(CsvTable table, String name) {
        if (table.size() < ClassModel.ROWS.size()
                || table.size() > MOST_ROWS
                || IntStream.range(0, table.size())
                        .anyMatch(row -> !table.text(row, table.column("class")).equalsIgnoreCase(rowName(row)))
                || Arrays.stream(Feature.values())
                        .anyMatch(feature -> feature.isRequired() && table.column(feature.label()) < 0)) {
            throw new InputException(
                    name, Message.of("pipeline.notClassModel"), Message.of("pipeline.makeOneClassify"));
        }
        int[] columns = columns(table.size() - ClassModel.ROWS.size()).stream()
                .mapToInt(table::column)
                .toArray();
        return new ClassModel(IntStream.range(0, table.size())
                .mapToObj(row -> Arrays.stream(
                                columns, 0, row < ClassModel.ROWS.size() ? columns.length : Feature.COUNT)
                        .mapToDouble(column -> column < 0 ? 0 : table.number(row, column))
                        .toArray())
                .toList());
    }
}
