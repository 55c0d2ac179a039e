package org.ridgeline.pipeline.planning;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.study.Cost;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.formats.epw.EpwFile;
import org.ridgeline.model.BadRows;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.PointTable;
import org.ridgeline.pipeline.ingest.Rasters;
import org.ridgeline.pipeline.ingest.TreeFiles;
import org.ridgeline.pipeline.ingest.VectorFiles;

/** Reads the files that an analysis names into what it works with. */
public final class StudyInputFiles {
    /** In metres around the city: how far trees, and how far a wider terrain, are read. */
    private static final double TREES = 1000;

    private static final double HORIZON = 60_000;

    /** The file parameters that have a reader of their own. Any other names a vector file. */
    private static final Set<String> OWN_KINDS = Set.of("trees", "horizon", "weather", "windows", "views", "inflow");

    private static final double LEAST_INFLOW = 0.001;
    private static final int BYTES_PER_WINDOW = 500;

    private StudyInputFiles() {}

    /** The part of a wider terrain that lies around a city's extent. */
    public static Terrain widerTerrain(Path file, CoordinateSystem system, Envelope extent) {
        return Rasters.horizon(file, system, Plans.box(extent, HORIZON).getEnvelopeInternal());
    }

    /** {@code files} holds a path for each file parameter that was given, by the parameter's name. */
    public static StudyInputs read(
            Map<String, Path> files, CityScenes city, List<Rule> rules, List<StudyInputs.View> views) {
        CoordinateSystem system = city.system();
        Envelope extent = city.bounds().envelope();
        Function<String, Optional<Path>> file = name -> Optional.ofNullable(files.get(name));
        Map<String, BadRows> faults = new TreeMap<>();
        Function<String, BadRows> faultsOf = name -> faults.computeIfAbsent(name, key -> new BadRows());
        return new StudyInputs(
                file.apply("trees")
                        .map(path -> TreeFiles.read(
                                path, system, Plans.box(extent, TREES).getEnvelopeInternal(), faultsOf.apply("trees")))
                        .orElse(List.of()),
                file.apply("horizon")
                        .map(path -> widerTerrain(path, system, extent))
                        .orElse(null),
                file.apply("weather").map(StudyInputFiles::weather).orElse(null),
                file.apply("windows")
                        .map(path -> windows(path, faultsOf.apply("windows")))
                        .orElse(List.of()),
                files.entrySet().stream()
                        .filter(entry -> !OWN_KINDS.contains(entry.getKey()))
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                entry -> VectorFiles.read(entry.getValue(), system, faultsOf.apply(entry.getKey())))),
                rules,
                Stream.concat(views.stream(), file.apply("views").stream().flatMap(path -> views(path).stream()))
                        .toList(),
                faults.entrySet().stream()
                        .flatMap(of ->
                                of.getValue().notes(file.apply(of.getKey()).orElseThrow(), of.getKey()).stream())
                        .toList(),
                (int) faultsOf.apply("windows").count(),
                List.of(),
                file.apply("inflow").map(StudyInputFiles::inflow).orElse(List.of()));
    }

    /** The features of a vector file that have an area; at least one. */
    public static List<Footprint> polygons(Path file, CoordinateSystem system) {
        List<Footprint> polygons = VectorFiles.read(file, system).stream()
                .filter(feature -> feature.outline().getArea() > 0)
                .toList();
        if (polygons.isEmpty()) {
            throw new InputException(
                    file.toString(), Message.of("analysis.holdsNoPolygon"), Message.of("analysis.giveOutlinesNot"));
        }
        return polygons;
    }

    private static Weather weather(Path file) {
        EpwFile epw = EpwFile.read(file);
        return new Weather(
                epw.station(),
                epw.longitude(),
                epw.latitude(),
                epw.rows().stream()
                        .map(row -> new Weather.Hour(
                                row.middle(),
                                row.global(),
                                row.direct(),
                                row.diffuse(),
                                row.temperature(),
                                row.humidity(),
                                row.infrared(),
                                row.windFrom(),
                                row.windSpeed()))
                        .toList(),
                false);
    }

    private static List<double[]> inflow(Path file) {
        String[] names = {"z", "speed", "k"};
        double[] most = {5000, 100, 100};
        CsvTable table = CsvTable.read(file, names);
        Map<Double, double[]> levels = new TreeMap<>();
        for (int row = 0; row < table.size(); row++) {
            double[] level = new double[names.length];
            for (int i = 0; i < level.length; i++) {
                level[i] = table.number(row, table.column(names[i]));
                if (!(level[i] >= LEAST_INFLOW && level[i] <= most[i])) {
                    throw table.problem(
                            row,
                            Message.of("analysis.isOutOf", names[i]),
                            Message.of(
                                    "analysis.giveNumberFrom",
                                    Quantities.plain(LEAST_INFLOW),
                                    Quantities.plain(most[i])));
                }
            }
            levels.put(level[0], level);
        }
        if (levels.size() < 2 || levels.size() < table.size()) {
            throw new InputException(file.toString(), Message.of("wind.tooFewLevels"), Message.of("wind.inflowHint"));
        }
        return List.copyOf(levels.values());
    }

    private static List<StudyInputs.View> views(Path file) {
        String[] names = {"name|id", "x1", "y1", "z1", "x2", "y2", "z2", "width"};
        CsvTable table = CsvTable.read(file, names);
        return IntStream.range(0, table.size())
                .mapToObj(row -> {
                    double[] v = Arrays.stream(names)
                            .skip(1)
                            .mapToDouble(name -> table.number(row, table.column(name)))
                            .toArray();
                    return new StudyInputs.View(
                                    table.text(row, table.column(names[0])),
                                    Arrays.copyOfRange(v, 0, 3),
                                    Arrays.copyOfRange(v, 3, 6),
                                    v[6])
                            .checked();
                })
                .toList();
    }

    private static List<StudyInputs.Window> windows(Path file, BadRows faults) {
        List<StudyInputs.Window> windows = new ArrayList<>();
        PointTable.read(file, part -> {
            part.points(faults, window -> {}).forEachOrdered(windows::add);
            Cost.requireMemory((double) BYTES_PER_WINDOW * windows.size());
        });
        faults.requireUsable();
        return windows;
    }
}
