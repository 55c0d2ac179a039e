package org.ridgeline.pipeline.simulation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.formats.csv.CsvWriter;
import org.ridgeline.formats.geojson.GeoJsonWriter;
import org.ridgeline.formats.las.LasWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.files.WholeFile;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.export.ExportFormat;
import org.ridgeline.pipeline.export.ModelWriter;
import org.ridgeline.simulate.lidar.Flight;
import org.ridgeline.simulate.lidar.ForwardLaser;
import org.ridgeline.simulate.lidar.Laser;
import org.ridgeline.simulate.town.Town;

/** Writes test data with known truth into a folder. The same seed gives the same town, and the same bytes. */
public final class Simulation {
    private static final Message GENERATING = Message.of("pipeline.generatingTown");
    private static final Message SCANNING = Message.of("pipeline.scanningTown");

    /** In seconds of adjusted GPS time. */
    private static final double FIRST_FLIGHT = 4e8;

    private static final double DAY = 86_400;

    private Simulation() {}

    /** Writes a town's true buildings and its footprints, and returns the files. */
    public static List<Path> town(long seed, Path folder, Progress progress) {
        Town town = generate(seed, progress);
        return List.of(
                writeModel(town, town.buildings(), folder.resolve("town.city.jsonl")), writeFootprints(town, folder));
    }

    static Path writeModel(Town town, List<Building> buildings, Path model) {
        WholeFile.write(model, out -> {
            try (ModelWriter writer = ExportFormat.CITYJSONSEQ.open(
                    out, town.system(), town.terrain().bounds())) {
                buildings.forEach(writer::write);
                writer.finish();
            }
        });
        return model;
    }

    /** Writes a town's survey, which is its footprints and a LAS file per strip, and returns the files. */
    public static List<Path> lidar(long seed, Flight flight, Path folder, int threads, Progress progress) {
        return lidar(generate(seed, progress), seed, flight, folder, threads, progress);
    }

    static List<Path> lidar(Town town, long seed, Flight flight, Path folder, int threads, Progress progress) {
        return scan(town, new Laser(town, flight, seed)::scan, folder, threads, progress);
    }

    private static List<Path> scan(Town town, IntFunction<Strip> laser, Path folder, int threads, Progress progress) {
        List<Path> files = new ArrayList<>(List.of(writeFootprints(town, folder)));
        progress.report(SCANNING, 0, Laser.STRIPS);
        try (Workers workers = new Workers(threads)) {
            workers.map(
                    IntStream.rangeClosed(1, Laser.STRIPS).boxed().toList(),
                    number -> writeStrip(laser.apply(number), town, folder),
                    file -> {
                        files.add(file);
                        progress.report(SCANNING, files.size() - 1, Laser.STRIPS);
                    });
        }
        return List.copyOf(files);
    }

    /**
     * Writes a forward-looking survey: the footprints, a LAS file per strip and the trajectory.
     *
     * @param epoch 0 for the whole town; each later one lacks other buildings, and is flown a day later
     */
    public static List<Path> forward(
            long seed,
            int epoch,
            Flight flight,
            ForwardLaser.Errors errors,
            Path folder,
            int threads,
            Progress progress) {
        Town whole = generate(seed, progress);
        Town town = epoch == 0 ? whole : whole.inEpoch(epoch);
        return forward(
                town,
                new ForwardLaser(
                        town, town.terrain().bounds(), flight, errors, FIRST_FLIGHT + DAY * epoch, seed + epoch),
                folder,
                threads,
                progress);
    }

    public static List<Path> forward(Town town, ForwardLaser laser, Path folder, int threads, Progress progress) {
        List<Path> files = scan(town, laser::scan, folder, threads, progress);
        Path trajectory = folder.resolve("trajectory.csv");
        WholeFile.write(trajectory, out -> {
            CsvWriter csv = new CsvWriter(out);
            csv.row(List.of("time", "x", "y", "z"));
            for (int strip = 1; strip <= Laser.STRIPS; strip++) {
                for (double[] record : laser.trajectory(strip)) {
                    csv.row(Arrays.stream(record)
                            .map(value -> Math.rint(1000 * value) / 1000)
                            .boxed()
                            .toList());
                }
            }
            csv.flush();
        });
        return Stream.concat(files.stream(), Stream.of(trajectory)).toList();
    }

    static Town generate(long seed, Progress progress) {
        progress.report(GENERATING, 0, 0);
        return Town.generate(seed);
    }

    private static Path writeFootprints(Town town, Path folder) {
        Path file = folder.resolve("footprints.geojson");
        WholeFile.write(file, out -> GeoJsonWriter.write(town.footprints(), town.system(), out));
        return file;
    }

    private static Path writeStrip(Strip strip, Town town, Path folder) {
        Path file = folder.resolve("strip-" + strip.number() + ".las");
        WholeFile.write(file, out -> LasWriter.write(List.of(strip), town.system(), out));
        return file;
    }
}
