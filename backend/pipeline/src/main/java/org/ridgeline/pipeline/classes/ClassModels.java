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
import org.ridgeline.survey.classes.Feature;
import org.ridgeline.survey.classes.Trainer;

/** Class models as CSV files, with a row per class and a column per feature, and the making of the default one. */
public final class ClassModels {
    private static final String DEFAULT = "class-model.csv";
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

    static void write(ClassModel model, Path file) {
        WholeFile.write(file, out -> {
            CsvWriter csv = new CsvWriter(out);
            csv.row(Stream.concat(
                            Stream.of("class"), Arrays.stream(Feature.values()).map(Feature::label))
                    .toList());
            for (int row = 0; row < ClassModel.ROWS.size(); row++) {
                List<Object> cells = new ArrayList<>(List.of(ClassModel.ROWS.get(row)));
                Arrays.stream(model.weights().get(row)).forEach(weight -> cells.add(Math.rint(1e4 * weight) / 1e4));
                csv.row(cells);
            }
            csv.flush();
        });
    }

    /** Trains the default model: on a generated town, flown thinly and densely, with all echoes and with the first alone. */
    public static void trainOnTown(Path file) {
        Town town = Town.generate(TRAINING_SEED);
        Trainer trainer = new Trainer();
        for (Flight flight : TRAINING_FLIGHTS) {
            Laser laser = new Laser(town, flight, TRAINING_SEED);
            // The two middle strips overlap over the old centre.
            List<PointCloud> strips = Stream.of(2, 3)
                    .map(strip -> Clutter.added(laser.scan(strip).points(), strip))
                    .toList();
            for (boolean echoes : new boolean[] {true, false}) {
                try (PointStore store = new PointStore(Long.MAX_VALUE)) {
                    PointStore.Writer writer = store.writer(0);
                    strips.forEach(points -> copy(points, echoes, writer));
                    writer.flush();
                    trainer.add(store);
                }
            }
        }
        write(trainer.learn(new ClassModel(List.of())), file);
    }

    private static void copy(PointCloud points, boolean echoes, PointStore.Writer writer) {
        for (int i = 0; i < points.size(); i++) {
            if (echoes || points.returnNumber(i) == 1) {
                writer.accept(
                        points.x(i),
                        points.y(i),
                        points.z(i),
                        points.pointClass(i),
                        points.returnNumber(i),
                        echoes ? points.returnCount(i) : 1);
            }
        }
    }

    private static ClassModel of(CsvTable table, String name) {
        List<double[]> weights = new ArrayList<>();
        for (int row = 0; row < ClassModel.ROWS.size(); row++) {
            int at = row;
            if (table.size() != ClassModel.ROWS.size()
                    || !table.text(row, table.column("class")).equalsIgnoreCase(ClassModel.ROWS.get(row))
                    || Arrays.stream(Feature.values()).anyMatch(feature -> table.column(feature.label()) < 0)) {
                throw new InputException(
                        name, Message.of("pipeline.notClassModel"), Message.of("pipeline.makeOneClassify"));
            }
            weights.add(Arrays.stream(Feature.values())
                    .mapToDouble(feature -> table.number(at, table.column(feature.label())))
                    .toArray());
        }
        return new ClassModel(weights);
    }
}
