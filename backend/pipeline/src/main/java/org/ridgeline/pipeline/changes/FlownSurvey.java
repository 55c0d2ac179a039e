package org.ridgeline.pipeline.changes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.las.LasPulses;
import org.ridgeline.formats.trajectory.TrajectoryFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.crs.Transform;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.Strip;
import org.ridgeline.model.points.StripBuilder;
import org.ridgeline.model.points.Trajectory;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.HeightConversion;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.survey.strips.Sensors;
import org.ridgeline.survey.strips.StripRays;
import org.ridgeline.tiles.globe.Georeference;

/** A survey's files, read as flight strips in the order of time. The points are held in memory. */
final class FlownSurvey {
    /** In seconds: after a longer pause, points with the same source id are another strip. */
    static final double PAUSE = 30;

    /** What a point takes, with its indexes, while two surveys are compared. */
    private static final long BYTES_PER_POINT = 250;

    /** A trajectory covers a survey if it has this share of the points' times. */
    private static final double COVERED = 0.99;

    final Inputs inputs;
    final Systems systems;
    final CoordinateSystem system;

    /** For each strip, the key of its points; see {@link #key}. */
    private final List<Long> keys = new ArrayList<>();

    private final List<Strip> strips = new ArrayList<>();
    private final boolean filesOverlap;

    /** Reads the headers. Without a {@code target}, the survey's own system is used if it is metric. */
    FlownSurvey(
            List<Path> filesOrFolders,
            @Nullable String crs,
            @Nullable CoordinateSystem target,
            Collection<Message> notes) {
        inputs = new Inputs(filesOrFolders, null).usable();
        inputs.layers.clear();
        systems = new Systems(inputs, crs, target == null ? notes : new ArrayList<>());
        system = target == null ? systems.working() : target;
        double areas =
                files().stream().mapToDouble(file -> extent(file).getArea()).sum();
        filesOverlap = areas > 1.3 * extent().getArea();
    }

    List<LasFile> files() {
        return inputs.filledPoints();
    }

    /** As the headers give it. */
    Envelope extent() {
        Envelope all = new Envelope();
        files().forEach(file -> all.expandToInclude(extent(file)));
        return all;
    }

    private Envelope extent(LasFile file) {
        return systems.of(file.path())
                .transformTo(system)
                .apply(Rings.FACTORY.toGeometry(file.bounds().envelope()))
                .getEnvelopeInternal();
    }

    /** Reads the points, or those in an area. */
    List<Strip> read(@Nullable Envelope area, Progress progress) {
        List<LasFile> files = files().stream()
                .filter(file -> area == null || area.intersects(extent(file)))
                .toList();
        requireRoom(files, area);
        Map<Long, StripBuilder> builders = new TreeMap<>();
        int done = 0;
        for (LasFile file : files) {
            progress.report(Message.of("pipeline.readingPoints"), done++, files.size());
            Consumer<double[]> placing = placing(file);
            int index = files().indexOf(file);
            LasPulses.read(file, pulse -> {
                placing.accept(pulse.place);
                if (Rings.length(pulse.place) < 1e8
                        && (area == null || area.contains(pulse.place[0], pulse.place[1]))) {
                    builders.computeIfAbsent(key(index, pulse), key -> new StripBuilder(pulse.source))
                            .add(
                                    pulse.place,
                                    pulse.pointClass,
                                    pulse.returnNumber,
                                    pulse.returnCount,
                                    pulse.time,
                                    pulse.angle);
                }
            });
        }
        builders.forEach((key, builder) -> builder.build(PAUSE).forEach(strip -> {
            keys.add(key);
            strips.add(strip);
        }));
        return List.copyOf(strips);
    }

    /** Changes a place from a file's system to the working one. */
    Consumer<double[]> placing(LasFile file) {
        Transform transform = systems.of(file.path()).transformTo(system);
        HeightConversion heights = new HeightConversion(systems.of(file.path()), system);
        return place -> {
            if (!transform.isIdentity()) {
                System.arraycopy(transform.apply(place[0], place[1]), 0, place, 0, 2);
            }
            place[2] = heights.apply(place[0], place[1], place[2]);
        };
    }

    /** The source id; but files that overlap and have no times can only be told apart as files. */
    private long key(int file, LasPulses.Pulse pulse) {
        return (pulse.time == 0 && filesOverlap ? file + 1L : 0) << 16 | pulse.source;
    }

    /** The index of the strip that a pulse of a file went to, or -1. */
    int stripOf(int file, LasPulses.Pulse pulse) {
        for (int strip = keys.indexOf(key(file, pulse)); strip >= 0 && strip < keys.size(); strip++) {
            double[] times = strips.get(strip).times();
            if (pulse.time <= times[times.length - 1]) {
                return strip;
            }
        }
        return -1;
    }

    private void requireRoom(List<LasFile> files, @Nullable Envelope area) {
        long most = Runtime.getRuntime().maxMemory() / BYTES_PER_POINT;
        double count = files.stream()
                .mapToDouble(file -> file.count()
                        * (area == null
                                ? 1
                                : extent(file).intersection(area).getArea()
                                        / Math.max(1, extent(file).getArea())))
                .sum();
        if (count > most) {
            throw new InputException(
                    inputs.pointNames(),
                    Message.of("pipeline.aboutPointsToo", count, most),
                    Message.of("pipeline.takeSmallerArea"));
        }
    }

    /** Tables are in the system of the survey's first file. */
    Trajectory trajectory(List<Path> files) {
        List<double[]> records = new ArrayList<>();
        for (Path path : files) {
            TrajectoryFile file = TrajectoryFile.read(path);
            Consumer<double[]> placing = file.geographic() ? fromGlobe() : placing(files().get(0));
            for (double[] record : file.records()) {
                double[] place = Arrays.copyOfRange(record, 1, 4);
                placing.accept(place);
                records.add(new double[] {record[0], place[0], place[1], place[2]});
            }
        }
        return new Trajectory(records);
    }

    private Consumer<double[]> fromGlobe() {
        Georeference globe = new Georeference(system);
        return place -> {
            place[2] -= globe.datumHeight(place[0], place[1]);
            System.arraycopy(system.fromWgs84(place[0], place[1]), 0, place, 0, 2);
        };
    }

    /**
     * The strips that were read, with their rays.
     *
     * @param optional whether the trajectory may be another survey's, and so cover none of this one
     */
    List<StripRays> beams(List<Path> trajectories, boolean optional, Workers workers) {
        Trajectory given = trajectory(trajectories);
        long all = strips.stream().mapToLong(strip -> strip.times().length).sum();
        long covered = given.isEmpty()
                ? 0
                : strips.stream()
                        .mapToLong(strip -> Sensors.covered(strip, given))
                        .sum();
        // Seconds of the week from another year's flight can match by chance.
        boolean byChance = optional && strips.stream().anyMatch(strip -> given.countsOtherwise(strip.times()[0]));
        boolean whole = covered >= COVERED * all;
        if (!given.isEmpty() && !whole && !(optional && covered == 0) && !byChance) {
            throw uncovered(trajectories, given, 100.0 * covered / all);
        }
        List<StripRays> beams = beams(whole ? given : Trajectory.NONE, workers);
        if (whole && beams.stream().anyMatch(FlownSurvey::isFarFromItsSensor)) {
            if (byChance) {
                return beams(Trajectory.NONE, workers);
            }
            throw new InputException(
                    Inputs.names(trajectories),
                    Message.of("pipeline.positionsDoNot", inputs.pointNames()),
                    Message.of("pipeline.giveXY"));
        }
        return beams;
    }

    private List<StripRays> beams(Trajectory trajectory, Workers workers) {
        List<StripRays> beams = new ArrayList<>();
        workers.map(strips, strip -> Sensors.of(strip, trajectory), beams::add);
        return beams;
    }

    /** No airborne scanner looks more than 80° aside. */
    private static boolean isFarFromItsSensor(StripRays beams) {
        float[] back = Arrays.copyOfRange(beams.toSensor(), beams.size() / 2 * 3, beams.size() / 2 * 3 + 3);
        return Math.hypot(back[0], back[1]) > 6 * back[2];
    }

    private InputException uncovered(List<Path> files, Trajectory given, double percent) {
        var times = strips.stream()
                .flatMapToDouble(strip -> Arrays.stream(strip.times()))
                .summaryStatistics();
        List<double[]> records = given.records();
        return new InputException(
                Inputs.names(files),
                times.getMax() == 0 && times.getMin() == 0
                        ? Message.of("pipeline.pointsNoGps", inputs.pointNames())
                        : Message.of(
                                "pipeline.coversPointsTimes",
                                Math.floor(percent),
                                records.get(0)[0],
                                records.get(records.size() - 1)[0],
                                inputs.pointNames(),
                                times.getMin(),
                                times.getMax()),
                Message.of("pipeline.giveTrajectoryWhole"));
    }

    /** Says where the sensor's positions came from. */
    static Stream<Message> origins(Message survey, List<StripRays> beams) {
        Map<StripRays.Origin, Long> counts =
                beams.stream().collect(Collectors.groupingBy(StripRays::origin, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(entry -> Message.of(
                        "pipeline.sensorsPositions",
                        counts.size() == 1 ? "" : Message.of("pipeline.aPartOf"),
                        survey,
                        entry.getKey().words()));
    }
}
