package org.ridgeline.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.FileKind;
import org.ridgeline.formats.city.ModelReader;
import org.ridgeline.formats.cityjson.CityJsonReader;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.crs.CoordinateSystem;

/**
 * City model files, read as one model in one coordinate system.
 *
 * <pre>{@code
 * try (ModelFiles models = ModelFiles.open(paths, crs)) {
 *     models.read(building -> use(building, models.system()));
 * }
 * }</pre>
 */
public final class ModelFiles implements AutoCloseable {
    private final List<ModelPlacement> files = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final ModelImages images = new ModelImages();
    private final CoordinateSystem system;
    private List<Defect> defects = List.of();

    private ModelFiles(List<Path> paths, @Nullable String crs) {
        CoordinateSystem given =
                crs == null || crs.isBlank() ? null : CoordinateSystem.parse(crs, "Your choice (--crs)");
        for (Path path : paths) {
            try (ModelReader reader = reader(path)) {
                double[] sample = ModelPlacement.sample(reader);
                if (sample == null) {
                    notes.add(path.getFileName() + " holds no building with geometry.");
                } else {
                    files.add(ModelPlacement.of(
                            path, systemOf(path, reader, given, sample), reader.isLatitudeFirst(), sample));
                }
            }
        }
        if (files.isEmpty()) {
            throw new InputException(
                    Inputs.names(paths),
                    "there is no building with geometry",
                    "Give a CityJSON, CityJSONSeq or CityGML model of buildings.");
        }
        ModelPlacement first = files.get(0);
        system = first.system().metric(first.x(), first.y());
        for (ModelPlacement file : files) {
            if (!file.system().hasPlanOf(system)) {
                notes.add("The model was converted from " + file.system().name() + " to " + system.code() + " ("
                        + system.name() + ").");
            }
        }
        if (given != null && files.stream().noneMatch(file -> given.hasPlanOf(file.system()))) {
            notes.add(given.code() + " was not used, because the files name their own coordinate system.");
        }
    }

    /** Opens files or folders of them. {@code crs} names the system of those that carry none. */
    public static ModelFiles open(List<Path> filesOrFolders, @Nullable String crs) {
        Set<Path> paths = new LinkedHashSet<>();
        filesOrFolders.forEach(path -> paths.addAll(models(path)));
        if (paths.isEmpty()) {
            throw new InputException(
                    Inputs.names(filesOrFolders),
                    "there is no city model",
                    "Give CityJSON, CityJSONSeq or CityGML files.");
        }
        return new ModelFiles(List.copyOf(paths), crs);
    }

    /** Projected, in metres, and with an EPSG code. */
    public CoordinateSystem system() {
        return system;
    }

    /** Streams the buildings in the files' order, on the millimetre grid, each with an id of its own. */
    public void read(Consumer<Building> sink) {
        ModelReading reading = new ModelReading(images, sink);
        for (ModelPlacement file : files) {
            try (ModelReader reader = reader(file.file())) {
                reader.read(file.into(system), reading.from(file.file()));
            }
        }
        notes.addAll(reading.notes());
        defects = reading.defects();
    }

    public List<Building> readAll() {
        List<Building> buildings = new ArrayList<>();
        read(buildings::add);
        return buildings;
    }

    /** The pictures of the textures that have been read. They last until this is closed. */
    public Images images() {
        return images;
    }

    /** Sentences on what was converted, left out or found invalid; complete after a reading. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The buildings in which the last reading found a fault. */
    public List<Defect> defects() {
        return defects;
    }

    @Override
    public void close() {}

    private static List<Path> models(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.walk(path)) {
            return entries.filter(entry -> Files.isRegularFile(entry) && FileKind.of(entry) == FileKind.CITYJSON)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw FileKind.unreadable(path, e);
        }
    }

    static ModelReader reader(Path file) {
        FileKind kind = FileKind.of(file);
        if (kind == FileKind.CITYJSON) {
            return new CityJsonReader(file);
        }
        throw new InputException(
                file.toString(),
                "this file is " + kind.description(),
                "Give a model as CityJSON, CityJSONSeq or CityGML.");
    }

    private static CoordinateSystem systemOf(
            Path file, ModelReader reader, @Nullable CoordinateSystem given, double[] sample) {
        return Systems.declared(
                        () -> Optional.ofNullable(reader.systemName())
                                .map(name -> CoordinateSystem.parse(name, file.toString())),
                        given)
                .or(() -> Optional.ofNullable(given))
                .orElseThrow(
                        () -> new InputException(
                                file.toString(),
                                "it names no coordinate system, and its buildings lie around "
                                        + ModelPlacement.place(sample),
                                "Name the system by its EPSG code, which the model's publisher states (on the command line: --crs EPSG:n)."));
    }
}
