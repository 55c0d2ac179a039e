package org.ridgeline.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.FileKind;
import org.ridgeline.formats.geojson.FootprintLayer;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.InputException;

/** The user's files, recognised by content and put in an order that does not depend on how they were named to us. */
final class Inputs {
    private static final String FOOTPRINT_REMEDY =
            "Give the buildings' outlines as GeoJSON polygons; a GIS such as QGIS converts other formats.";

    final List<LasFile> points = new ArrayList<>();
    final List<FootprintLayer> layers = new ArrayList<>();
    /** Files in the folders that are neither points nor footprints. */
    final List<Path> ignored = new ArrayList<>();
    /** Each of these stops a build. */
    final List<InputException> problems = new ArrayList<>();

    private final Set<Path> seen = new HashSet<>();
    private final boolean footprintsAreNamed;

    /** If {@code footprints} is given, no others are taken from the folders. */
    Inputs(List<Path> filesOrFolders, @Nullable Path footprints) {
        this(filesOrFolders, footprints, true);
    }

    Inputs(List<Path> filesOrFolders, @Nullable Path footprints, boolean needsFootprints) {
        footprintsAreNamed = footprints != null;
        if (footprints != null) {
            attempt(footprints, () -> addFootprints(footprints));
        }
        filesOrFolders.forEach(path -> attempt(path, () -> add(path, true)));
        points.sort(Comparator.comparingDouble((LasFile file) -> file.bounds().minY())
                .thenComparingDouble(file -> file.bounds().minX())
                .thenComparingLong(LasFile::count)
                .thenComparing(LasFile::path));
        layers.sort(Comparator.comparing(FootprintLayer::path));
        if (problems.isEmpty()) {
            checkComplete(filesOrFolders, needsFootprints);
        }
    }

    /** Names a few files briefly, for a message. */
    static String names(List<Path> files) {
        if (files.size() <= 1) {
            return files.isEmpty() ? "Input" : files.get(0).toString();
        }
        return files.get(0) + " and " + (files.size() == 2 ? files.get(1) : (files.size() - 1) + " more files");
    }

    /** Throws the first problem, if there is one. */
    Inputs usable() {
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
        return this;
    }

    /** The point files that are not empty, as tiles over water are. */
    List<LasFile> filledPoints() {
        return points.stream().filter(file -> file.count() > 0).toList();
    }

    String pointNames() {
        return names(points.stream().map(LasFile::path).toList());
    }

    String footprintNames() {
        return names(layers.stream().map(FootprintLayer::path).toList());
    }

    private void checkComplete(List<Path> given, boolean needsFootprints) {
        if (filledPoints().isEmpty()) {
            problems.add(new InputException(
                    points.isEmpty() ? names(given) : pointNames(),
                    "there are no points",
                    "Add the survey's LAS or LAZ files."));
        }
        if (layers.isEmpty() && needsFootprints) {
            problems.add(new InputException(
                    names(given),
                    "there are no footprints",
                    "Add a GeoJSON file of the buildings' outlines (reconstruct takes it as --footprints)."));
        } else if (!layers.isEmpty()
                && layers.stream()
                        .flatMap(layer -> layer.footprints().stream())
                        .allMatch(footprint -> footprint.outline().isEmpty())) {
            problems.add(new InputException(footprintNames(), "there are no polygons in it", FOOTPRINT_REMEDY));
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private void attempt(Path path, Step step) {
        try {
            try {
                step.run();
            } catch (IOException e) {
                throw FileKind.unreadable(path, e);
            } catch (UncheckedIOException e) {
                throw FileKind.unreadable(path, Objects.requireNonNull(e.getCause()));
            }
        } catch (InputException e) {
            problems.add(e);
        }
    }

    private void addFootprints(Path file) throws IOException {
        FileKind kind = FileKind.of(file);
        if (kind != FileKind.GEOJSON && kind != FileKind.OTHER_JSON) {
            throw new InputException(file.toString(), "this file is " + kind.description(), FOOTPRINT_REMEDY);
        }
        seen.add(file.toRealPath());
        layers.add(GeoJsonReader.read(file));
    }

    /** A server's data folder holds other datasets' private uploads, and a lock that reading would release. */
    private void addEntry(Path entry) {
        if (entry.getFileName().toString().startsWith(".") || Files.exists(entry.resolve("server.lock"))) {
            return;
        }
        if (Files.isReadable(entry) || isExpected(entry)) {
            attempt(entry, () -> add(entry, false));
        } else {
            ignored.add(entry);
        }
    }

    /** Whether the name promises an input, so that a fault in the file must be reported. */
    private boolean isExpected(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.matches(footprintsAreNamed ? ".*\\.la[sz]" : ".*\\.(la[sz]|geojson)");
    }

    private void add(Path path, boolean named) throws IOException {
        if (!seen.add(path.toRealPath())) {
            return;
        }
        if (Files.isDirectory(path)) {
            try (Stream<Path> entries = Files.list(path)) {
                entries.sorted().forEach(this::addEntry);
            }
            return;
        }
        FileKind kind = Files.isRegularFile(path) ? FileKind.of(path) : FileKind.UNKNOWN;
        if (kind == FileKind.LAS) {
            points.add(LasFile.open(path));
        } else if (kind == FileKind.GEOJSON && (named || !footprintsAreNamed)) {
            layers.add(GeoJsonReader.read(path));
        } else if (isExpected(path) || (named && kind != FileKind.OTHER_JSON)) {
            throw new InputException(
                    path.toString(),
                    "this file is " + kind.description(),
                    kind == FileKind.ARCHIVE
                            ? "Unpack it first."
                            : "Give points as LAS or LAZ, and footprints as GeoJSON.");
        } else {
            ignored.add(path);
            seen.remove(path.toRealPath());
        }
    }
}
