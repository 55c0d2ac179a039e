package org.ridgeline.pipeline.ingest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.maps.LayerClasses;
import org.ridgeline.formats.maps.MapFile;
import org.ridgeline.formats.maps.Scheme;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/** The user's files, recognised by content and put in an order that does not depend on how they were named to us. */
public final class Inputs {
    private static final Message FOOTPRINT_REMEDY = Message.of("pipeline.giveBuildingsOutlines");

    public final List<LasFile> points = new ArrayList<>();
    public final List<FootprintLayer> layers = new ArrayList<>();
    /** The files of the layers. If they are too large together, the layers are samples until they are {@link #narrow}ed. */
    private final Map<Path, FootprintFile> footprintFiles = new HashMap<>();

    /** For each layer that was narrowed, where its footprints are in its file. */
    private final Map<Path, List<Integer>> narrowed = new HashMap<>();

    /** The footprints that the dataset which this joins has in an area. */
    public Function<Envelope, List<Footprint>> standing = area -> List.of();

    /** The maps among the files. Their buildings are among the layers only if there are no other footprints. */
    public final List<MapFile> maps = new ArrayList<>();

    /** Every file of vectors, map or not. */
    public final List<MapFile> vectors = new ArrayList<>();

    private final List<LayerClasses> classes;

    /** Files in the folders that are neither points nor footprints. */
    public final List<Path> ignored = new ArrayList<>();
    /** Each of these stops a build. */
    public final List<InputException> problems = new ArrayList<>();

    /** If {@code footprints} is given, no others are taken from the folders. */
    public Inputs(List<Path> filesOrFolders, @Nullable Path footprints) {
        this(filesOrFolders, footprints, List.of());
    }

    /** As above, with the classes that were assigned to the layers of maps. */
    public Inputs(List<Path> filesOrFolders, @Nullable Path footprints, List<LayerClasses> classes) {
        this.classes = classes;
        if (footprints != null) {
            attempt(() -> addFootprints(footprints, true));
        }
        try (FileWalk walk = new FileWalk(filesOrFolders)) {
            problems.addAll(walk.problems);
            addAll(walk.files, footprints, footprints == null);
        }
        if (problems.isEmpty()) {
            checkComplete(filesOrFolders);
        }
    }

    /** The survey among some files. It need not be complete. */
    public Inputs(List<FileWalk.Found> files) {
        this(files, List.of(), true);
    }

    /** As above. The buildings of maps are read only if they are {@code wanted}. */
    public Inputs(List<FileWalk.Found> files, List<LayerClasses> classes, boolean wanted) {
        this.classes = classes;
        addAll(files, null, wanted);
    }

    /** The polygon layers of one file or archive. */
    static List<FootprintLayer> layersOf(Path file) {
        Inputs inputs = new Inputs(List.<FileWalk.Found>of());
        inputs.addFootprints(file, false);
        return inputs.usable().layers.stream()
                .map(layer -> inputs.fileOf(layer).all())
                .toList();
    }

    public FootprintFile fileOf(FootprintLayer layer) {
        return Objects.requireNonNull(footprintFiles.get(layer.path()));
    }

    /** Replaces each sample with a selection from its file. Returns how many footprints are left out. */
    int narrow(Function<FootprintFile, NearbyFootprints.Selection> select) {
        List<FootprintLayer> samples = List.copyOf(layers);
        layers.replaceAll(layer -> {
            if (fileOf(layer).whole() || narrowed.containsKey(layer.path())) {
                return layer;
            }
            NearbyFootprints.Selection selection = select.apply(fileOf(layer));
            narrowed.put(layer.path(), selection.places());
            return selection.layer();
        });
        if (layers.stream().allMatch(layer -> layer.footprints().isEmpty())) {
            // The samples tell the user where the footprints lie instead.
            Collections.copy(layers, samples);
            narrowed.clear();
        }
        return layers.stream()
                .mapToInt(layer -> fileOf(layer).count() - layer.footprints().size())
                .sum();
    }

    /** Whether the layers are still samples. */
    public boolean isSampled() {
        return narrowed.isEmpty()
                && layers.stream().anyMatch(layer -> !fileOf(layer).whole());
    }

    /** For each footprint of the layers its place in all files together, from 0. */
    List<Integer> places() {
        List<Integer> places = new ArrayList<>();
        int before = 0;
        for (FootprintLayer layer : layers) {
            List<Integer> own = narrowed.get(layer.path());
            for (int at = 0; at < layer.footprints().size(); at++) {
                places.add(before + (own == null ? at : own.get(at)));
            }
            before += fileOf(layer).count();
        }
        return places;
    }

    private void addAll(List<FileWalk.Found> files, @Nullable Path footprints, boolean mappedBuildings) {
        List<FileWalk.Found> candidates = new ArrayList<>();
        for (FileWalk.Found file : files) {
            if (!isVectors(file)) {
                attempt(() -> add(file, footprints));
            } else if (footprints == null || (file.named() && !isSame(file.path(), footprints))) {
                candidates.add(file);
            } else if (!isSame(file.path(), footprints)) {
                ignored.add(file.path());
            }
        }
        addVectors(candidates, mappedBuildings);
        points.sort(Comparator.comparingDouble((LasFile file) -> file.bounds().minY())
                .thenComparingDouble(file -> file.bounds().minX())
                .thenComparingLong(LasFile::count)
                .thenComparing(LasFile::path));
        layers.sort(Comparator.comparing(layer -> Sources.name(layer.path())));
    }

    /** Names a few files briefly, for a message. */
    public static String names(List<Path> files) {
        if (files.size() <= 1) {
            return files.isEmpty() ? "Input" : files.get(0).toString();
        }
        return files.get(0) + " and " + (files.size() == 2 ? files.get(1) : (files.size() - 1) + " more files");
    }

    /** Throws the first problem, if there is one. */
    public Inputs usable() {
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        return this;
    }

    /** The point files that are not empty, as tiles over water are. */
    public List<LasFile> filledPoints() {
        return points.stream().filter(file -> file.count() > 0).toList();
    }

    public String pointNames() {
        return names(points.stream().map(LasFile::path).toList());
    }

    String footprintNames() {
        return names(layers.stream().map(FootprintLayer::path).toList());
    }

    public void checkComplete(List<Path> given) {
        if (filledPoints().isEmpty()) {
            problems.add(new InputException(
                    points.isEmpty() ? names(given) : pointNames(),
                    Message.of("pipeline.noPoints"),
                    Message.of("pipeline.addSurveysLas")));
        }
        if (!layers.isEmpty()
                && layers.stream()
                        .flatMap(layer -> layer.footprints().stream())
                        .allMatch(footprint -> footprint.outline().isEmpty())) {
            problems.add(new InputException(footprintNames(), Message.of("pipeline.noPolygons"), FOOTPRINT_REMEDY));
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            problems.add(e);
        }
    }

    /** Polygons that are no {@code buildings} may be anything that a map shows. */
    private void addFootprints(Path file, boolean buildings) {
        try (FileWalk walk = new FileWalk(List.of(file))) {
            problems.addAll(walk.problems);
            List<FileWalk.Found> candidates = new ArrayList<>();
            for (FileWalk.Found found : walk.files) {
                if (buildings && isVectors(found)) {
                    candidates.add(found);
                } else if ((found.kind().holdsFootprints() && isVectors(found))
                        || (found.named() && found.kind() == FileKind.OTHER_JSON)) {
                    addLayer(
                            found.path(),
                            FootprintFile.read(found.path(), found.kind().footprintReader(), ""));
                } else if (found.named()) {
                    throw found.kind().refusal(file, FOOTPRINT_REMEDY);
                }
            }
            addVectors(candidates, true);
            if (layers.isEmpty() && !maps.isEmpty() && problems.isEmpty()) {
                throw new InputException(file.toString(), Message.of("pipeline.mapWithoutBuildings"), FOOTPRINT_REMEDY);
            }
        }
    }

    private static boolean isVectors(FileWalk.Found file) {
        return MapFile.mayBeOne(file.kind()) && !InputFile.isCompanion(file.path());
    }

    private void addVectors(List<FileWalk.Found> files, boolean mappedBuildings) {
        List<MapFile> opened = new ArrayList<>();
        files.forEach(file -> attempt(() -> opened.add(new MapFile(file.path(), file.kind(), classes, false))));
        vectors.addAll(opened);
        for (MapFile file : opened) {
            attempt(() -> {
                if (file.isMapAmong(opened)) {
                    maps.add(file);
                } else if (file.hasMoreThanBuildings()) {
                    addBuildings(file);
                } else {
                    addLayer(file.path, FootprintFile.read(file.path, file.kind.footprintReader(), ""));
                }
            });
        }
        if (mappedBuildings) {
            fallBackOn(maps);
        }
    }

    /** Takes the buildings of maps as the footprints, if there are none yet. */
    public void fallBackOn(List<MapFile> others) {
        // A cadastre's outlines are better than OpenStreetMap's, and both together would overlap.
        for (boolean sketched : List.of(false, true)) {
            if (layers.isEmpty()) {
                others.stream()
                        .filter(map -> (map.scheme() == Scheme.OSM) == sketched)
                        .forEach(map -> attempt(() -> addBuildings(map)));
            }
        }
    }

    private void addBuildings(MapFile map) {
        if (map.mayHaveBuildings()) {
            FootprintFile read = FootprintFile.read(map.path, map::buildings, classes.toString());
            if (read.count() > 0) {
                addLayer(map.path, read);
            }
        }
    }

    private void addLayer(Path file, FootprintFile read) {
        footprintFiles.put(file, read);
        layers.add(read.layer());
        if (footprintFiles.values().stream().mapToLong(FootprintFile::weight).sum() > FootprintFile.HELD) {
            footprintFiles.replaceAll((path, known) -> known.sampled());
            layers.replaceAll(layer -> fileOf(layer).layer());
        }
    }

    private void add(FileWalk.Found file, @Nullable Path footprints) {
        Path path = file.path();
        FileKind kind = file.kind();
        if (kind.isPoints() && !Sources.isInArchive(path)) {
            points.add(kind.openPoints(path));
        } else if (kind.isPoints()) {
            throw new InputException(
                    Sources.name(path), Message.of("pipeline.pointsCannotRead"), Message.of("pipeline.unpackFirst"));
        } else if (!InputFile.isCompanion(path)) {
            boolean promised = footprints == null
                    ? FileKind.isPromisedBy(path) && !kind.isModel()
                    : path.toString().matches("(?is).*\\.la[sz]");
            if (promised || (file.named() && kind != FileKind.OTHER_JSON)) {
                throw kind.refusal(
                        path,
                        kind == FileKind.ARCHIVE
                                ? Message.of("pipeline.unpackFirst")
                                : Message.of("pipeline.givePointsLas"));
            }
            ignored.add(path);
        }
    }

    public static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException gone) {
            return false;
        }
    }
}
