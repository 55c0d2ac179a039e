package org.ridgeline.pipeline.maps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.maps.MapFile;
import org.ridgeline.formats.maps.Scheme;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundFeature;
import org.ridgeline.model.city.Outlying;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.cover.CoverWork;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;

/** Maps of the ground between the buildings: OpenStreetMap, the BGT, ALKIS, and any polygons and lines with classes. */
public final class MapFiles implements AutoCloseable {
    private static final int NOTED = 5;

    private final List<MapFile> files;
    private final @Nullable CoordinateSystem chosen;
    private final @Nullable FileWalk walk;

    private MapFiles(List<MapFile> files, @Nullable CoordinateSystem chosen, @Nullable FileWalk walk) {
        this.files = files.stream()
                .sorted(Comparator.comparing(file -> Sources.name(file.path)))
                .toList();
        this.chosen = chosen;
        this.walk = walk;
    }

    /** Files that somebody else has found, and keeps open. */
    public static MapFiles of(List<MapFile> files) {
        return new MapFiles(files, null, null);
    }

    /** Each of the paths must be a map or hold one. The {@code crs} is that of maps which name none. */
    public static MapFiles open(List<Path> filesOrFolders, @Nullable String crs) {
        return open(filesOrFolders, List.of(), crs);
    }

    /** As above, with the maps that happen to be among some {@code others}, such as a survey's files. */
    public static MapFiles open(List<Path> filesOrFolders, List<Path> others, @Nullable String crs) {
        CoordinateSystem chosen = Systems.chosen(crs);
        FileWalk walk = new FileWalk(filesOrFolders);
        try {
            List<MapFile> maps = new ArrayList<>(mapsAmong(walk.files, true));
            if (!walk.problems.isEmpty()) {
                throw walk.problems.get(0);
            } else if (maps.isEmpty() && !filesOrFolders.isEmpty()) {
                throw noMap(Inputs.names(filesOrFolders));
            }
            int known = walk.files.size();
            walk.add(others);
            maps.addAll(mapsAmong(walk.files.subList(known, walk.files.size()), false));
            return new MapFiles(maps, chosen, walk);
        } catch (RuntimeException e) {
            walk.close();
            throw e;
        }
    }

    private static List<MapFile> mapsAmong(List<FileWalk.Found> found, boolean required) {
        List<MapFile> vectors = found.stream()
                .filter(file -> MapFile.mayBeOne(file.kind()) && !InputFile.isCompanion(file.path()))
                .map(file -> new MapFile(file.path(), file.kind(), List.of(), required && file.named()))
                .toList();
        List<MapFile> maps = vectors.stream()
                .filter(file -> file.isMapAmong(vectors) || (required && file.scheme() == Scheme.BGT))
                .toList();
        for (FileWalk.Found file : found) {
            if (required
                    && file.named()
                    && !InputFile.isCompanion(file.path())
                    && maps.stream().noneMatch(map -> map.path.equals(file.path()))) {
                throw MapFile.mayBeOne(file.kind())
                        ? noMap(Sources.name(file.path()))
                        : file.kind().refusal(file.path(), Message.of("pipeline.giveMap"));
            }
        }
        return maps;
    }

    private static InputException noMap(String input) {
        return new InputException(input, Message.of("pipeline.noMapFound"), Message.of("pipeline.giveMap"));
    }

    /** The same files, of which those that name no system are in the user's. Closing it closes nothing. */
    public MapFiles assuming(@Nullable String crs) {
        return new MapFiles(files, Systems.chosen(crs), null);
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** What their licences ask to be shown, known before they are read. */
    public List<String> credits() {
        return files.stream()
                .flatMap(file -> file.credits().stream())
                .distinct()
                .toList();
    }

    public boolean has(Path file) {
        return files.stream().anyMatch(map -> Sources.name(map.path).equals(Sources.name(file)));
    }

    public List<MapFile> files() {
        return files;
    }

    /**
     * Passes on, in a fixed order, the features in an area, cut to it. Polygons are valid but may overlap, and trees stand at an
     * elevation of 0. Throws an InputException if all maps miss the area.
     *
     * @return what the maps' licences ask to be shown
     */
    public List<String> read(
            CoordinateSystem system,
            Envelope area,
            Consumer<GroundFeature> sink,
            Collection<Message> notes,
            Progress progress) {
        Consumer<GroundFeature> inside = feature -> {
            if (!(feature instanceof Outlying)) {
                sink.accept(feature);
            }
        };
        return readSheets(system, area, () -> inside, notes, progress);
    }

    /** As the source of a city's cover, which is {@linkplain #read read} later, and with its outskirts. */
    public CoverWork.Maps source(CoordinateSystem system, Collection<Message> notes, Progress progress) {
        return isEmpty() ? CoverWork.Maps.NONE : (area, sheets) -> readSheets(system, area, sheets, notes, progress);
    }

    private List<String> readSheets(
            CoordinateSystem system,
            Envelope area,
            Supplier<Consumer<GroundFeature>> sheets,
            Collection<Message> notes,
            Progress progress) {
        Set<MapFile> shown = new LinkedHashSet<>();
        Map<MapFile, double[]> missed = new LinkedHashMap<>();
        Set<Scheme> met = EnumSet.noneOf(Scheme.class);
        // Extracts that overlap have the same trees and addresses.
        boolean repeats = files.stream().filter(file -> file.kind.isOsm()).count() > 1;
        Set<GroundFeature> seen = new HashSet<>();
        Message stage = Message.of("pipeline.readingMaps");
        for (int done = 0; done < files.size(); done++) {
            MapFile file = files.get(done);
            progress.report(stage, done, files.size());
            Consumer<GroundFeature> sink = sheets.get();
            MapFile.Drawn drawn = file.draw(system, area, chosen == null ? system : chosen, feature -> {
                if (feature instanceof Outlying) {
                    shown.add(file);
                    sink.accept(feature);
                } else if (!repeats || feature instanceof CoverArea || feature instanceof Way || seen.add(feature)) {
                    sink.accept(feature);
                }
            });
            if (drawn.met()) {
                met.add(file.scheme());
                shown.add(file);
            } else if (drawn.centre() != null) {
                missed.put(file, drawn.centre());
            }
            if (drawn.damaged() > 0) {
                notes.add(Message.of("pipeline.mapFeaturesDamaged", file.path.getFileName(), drawn.damaged()));
            }
        }
        if (met.isEmpty() && !files.isEmpty()) {
            throw missing(
                    system.toWgs84(area.centre().x, area.centre().y),
                    missed.values().stream().findFirst());
        }
        // A sheet or a layer of a map may well have nothing here.
        missed.keySet().stream()
                .filter(file -> file.scheme() == Scheme.OWN || !met.contains(file.scheme()))
                .limit(NOTED)
                .forEach(file -> notes.add(Message.of("pipeline.mapElsewhere", file.path.getFileName())));
        return shown.stream()
                .flatMap(file -> file.credits().stream())
                .distinct()
                .toList();
    }

    private InputException missing(double[] city, Optional<double[]> map) {
        return new InputException(
                Inputs.names(files.stream().map(file -> file.path).toList()),
                map.map(centre -> Message.of("pipeline.mapMissesCity", degrees(centre), degrees(city)))
                        .orElse(Message.of("pipeline.mapEmpty")),
                Message.of("pipeline.giveMapOfPlace"));
    }

    private static String degrees(double[] place) {
        return String.format(
                Locale.ROOT,
                "%.3f° %s %.3f° %s",
                Math.abs(place[1]),
                place[1] < 0 ? "S" : "N",
                Math.abs(place[0]),
                place[0] < 0 ? "W" : "E");
    }

    @Override
    public void close() {
        if (walk != null) {
            walk.close();
        }
    }
}
