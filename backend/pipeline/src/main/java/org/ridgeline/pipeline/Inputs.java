package org.ridgeline.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.FileKind;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.flatgeobuf.FlatGeobufReader;
import org.ridgeline.formats.geojson.FootprintLayer;
import org.ridgeline.formats.geojson.GeoJsonReader;
import org.ridgeline.formats.geopackage.GeoPackageReader;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.osm.OsmReader;
import org.ridgeline.formats.shapefile.ShapefileReader;
import org.ridgeline.model.InputException;

/** The user's files, recognised by content and put in an order that does not depend on how they were named to us. */
final class Inputs {
    private static final String FOOTPRINT_REMEDY =
            "Give the buildings' outlines as polygons in GeoJSON, GeoPackage, Shapefile, FlatGeobuf or OSM XML; a GIS such as QGIS converts other formats.";

    final List<LasFile> points = new ArrayList<>();
    final List<FootprintLayer> layers = new ArrayList<>();
    /** Files in the folders that are neither points nor footprints. */
    final List<Path> ignored = new ArrayList<>();
    /** Each of these stops a build. */
    final List<InputException> problems = new ArrayList<>();

    /** If {@code footprints} is given, no others are taken from the folders. */
    Inputs(List<Path> filesOrFolders, @Nullable Path footprints) {
        if (footprints != null) {
            attempt(() -> addFootprints(footprints));
        }
        try (FileWalk walk = new FileWalk(filesOrFolders)) {
            problems.addAll(walk.problems);
            addAll(walk.files, footprints);
        }
        if (problems.isEmpty()) {
            checkComplete(filesOrFolders);
        }
    }

    /** The survey among some files. It need not be complete. */
    Inputs(List<FileWalk.Found> files) {
        addAll(files, null);
    }

    /** The polygon layers of one file or archive. */
    static List<FootprintLayer> layersOf(Path file) {
        Inputs inputs = new Inputs(List.<FileWalk.Found>of());
        inputs.addFootprints(file);
        return inputs.usable().layers;
    }

    private void addAll(List<FileWalk.Found> files, @Nullable Path footprints) {
        files.forEach(file -> attempt(() -> add(file, footprints)));
        points.sort(Comparator.comparingDouble((LasFile file) -> file.bounds().minY())
                .thenComparingDouble(file -> file.bounds().minX())
                .thenComparingLong(LasFile::count)
                .thenComparing(LasFile::path));
        layers.sort(Comparator.comparing(layer -> Sources.name(layer.path())));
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

    void checkComplete(List<Path> given) {
        if (filledPoints().isEmpty()) {
            problems.add(new InputException(
                    points.isEmpty() ? names(given) : pointNames(),
                    "there are no points",
                    "Add the survey's LAS or LAZ files."));
        }
        if (!layers.isEmpty()
                && layers.stream()
                        .flatMap(layer -> layer.footprints().stream())
                        .allMatch(footprint -> footprint.outline().isEmpty())) {
            problems.add(new InputException(footprintNames(), "there are no polygons in it", FOOTPRINT_REMEDY));
        }
    }

    private void attempt(Runnable step) {
        try {
            step.run();
        } catch (InputException e) {
            problems.add(e);
        }
    }

    private void addFootprints(Path file) {
        try (FileWalk walk = new FileWalk(List.of(file))) {
            problems.addAll(walk.problems);
            for (FileWalk.Found found : walk.files) {
                if ((holdsFootprints(found.kind()) && !InputFile.isCompanion(found.path()))
                        || (found.named() && found.kind() == FileKind.OTHER_JSON)) {
                    layers.add(readFootprints(found));
                } else if (found.named()) {
                    throw new InputException(
                            file.toString(), "this file is " + found.kind().description(), FOOTPRINT_REMEDY);
                }
            }
        }
    }

    static boolean holdsFootprints(FileKind kind) {
        return kind == FileKind.GEOJSON
                || kind == FileKind.SHAPEFILE
                || kind == FileKind.GEOPACKAGE
                || kind == FileKind.FLATGEOBUF
                || kind == FileKind.OSM;
    }

    private static FootprintLayer readFootprints(FileWalk.Found file) {
        return switch (file.kind()) {
            case SHAPEFILE -> ShapefileReader.read(file.path());
            case GEOPACKAGE -> GeoPackageReader.read(file.path());
            case FLATGEOBUF -> FlatGeobufReader.read(file.path());
            case OSM -> OsmReader.read(file.path());
            default -> GeoJsonReader.read(file.path());
        };
    }

    private void add(FileWalk.Found file, @Nullable Path footprints) {
        Path path = file.path();
        FileKind kind = file.kind();
        if (kind.isPoints() && !Sources.isInArchive(path)) {
            points.add(LasFile.open(path));
        } else if (holdsFootprints(kind) && !InputFile.isCompanion(path)) {
            if (footprints == null || (file.named() && !isSame(path, footprints))) {
                layers.add(readFootprints(file));
            } else if (!isSame(path, footprints)) {
                ignored.add(path);
            }
        } else if (kind.isPoints()) {
            throw new InputException(Sources.name(path), "points cannot be read inside an archive", "Unpack it first.");
        } else if (!InputFile.isCompanion(path)) {
            boolean promised = footprints == null
                    ? FileWalk.promisesInput(path) && !kind.isModel()
                    : path.toString().matches("(?is).*\\.la[sz]");
            if (promised || (file.named() && kind != FileKind.OTHER_JSON)) {
                throw new InputException(
                        Sources.name(path),
                        "this file is " + kind.description(),
                        kind == FileKind.ARCHIVE
                                ? "Unpack it first."
                                : "Give points as LAS, LAZ or XYZ text, and footprints as GeoJSON, GeoPackage, Shapefile, FlatGeobuf or OSM XML.");
            }
            ignored.add(path);
        }
    }

    static boolean isSame(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException gone) {
            return false;
        }
    }
}
