package org.ridgeline.pipeline.delivery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.city.ModelReader;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.formats.maps.Census;
import org.ridgeline.formats.maps.LayerClasses;
import org.ridgeline.formats.maps.MapFile;
import org.ridgeline.formats.maps.MapLayer;
import org.ridgeline.formats.vector.FootprintLayer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.pipeline.ingest.Identifiers;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.InputFile.Kind;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.models.ModelFiles;

/**
 * What some files hold, and what the user must still say before a build. Of point files, only the headers are read.
 *
 * @param ignored the names of files that are of no use
 * @param crs the points' or models' system; if they name none, a suggestion from the footprints, or null
 * @param idFields the attributes that could serve as the id
 * @param idField the one that is used unless the user chooses another, or null if the footprints would be numbered
 * @param attributes the names of all footprint attributes
 * @param layers those whose classes can be assigned
 * @param problems messages on what stops a build, whatever the options
 */
public record Inspection(
        List<InputFile> files,
        List<String> ignored,
        @Nullable String crs,
        List<String> idFields,
        @Nullable String idField,
        List<String> attributes,
        List<Layer> layers,
        List<Message> problems) {
    /** In bytes. Of larger files of footprints, only the first features' values are listed. */
    private static final long LARGEST_COUNTED = 50_000_000;

    /**
     * Polygons or lines that follow no standard.
     *
     * @param classes as assigned or guessed; null if it is taken for footprints, or not used
     */
    public record Layer(String key, Census census, @Nullable LayerClasses classes) {}

    public static Inspection of(List<Path> filesOrFolders) {
        try (Delivery delivery = Delivery.open(filesOrFolders, null)) {
            return of(delivery);
        }
    }

    static Inspection of(Delivery delivery) {
        Inputs inputs = delivery.survey;
        List<InputException> problems = new ArrayList<>(delivery.problems);
        List<InputFile> files = new ArrayList<>();
        for (LasFile file : inputs.points) {
            files.add(new InputFile(file.path(), Kind.POINTS, file.count(), code(file::system)));
        }
        Optional<CoordinateSystem> system = inputs.points.stream()
                .flatMap(file -> Systems.usable(file::system).stream())
                .findFirst()
                .or(() -> Systems.suggestion(inputs))
                .filter(found -> found.horizontalCode().isPresent());
        for (FootprintLayer layer : inputs.layers) {
            files.add(new InputFile(
                    layer.path(), Kind.FOOTPRINTS, inputs.fileOf(layer).count(), code(layer::system)));
        }
        for (MapFile map : inputs.maps) {
            if (inputs.layers.stream().noneMatch(layer -> layer.path().equals(map.path))) {
                files.add(new InputFile(map.path, Kind.MAP, 0, code(map::system)));
            }
        }
        for (Path model : delivery.models) {
            try (ModelReader reader = ModelFiles.reader(model)) {
                Optional<CoordinateSystem> named = Systems.usable(
                        () -> Optional.ofNullable(reader.systemName()).map(CoordinateSystem::parse));
                files.add(new InputFile(
                        model, Kind.MODEL, 0, named.map(CoordinateSystem::code).orElse(null)));
                system = system.or(() -> named);
            } catch (InputException problem) {
                problems.add(problem);
            }
        }
        if (delivery.surface != null) {
            delivery.surface.sheets.forEach(sheet -> files.add(new InputFile(
                    sheet.file(),
                    Kind.SURFACE,
                    (long) sheet.grid().columns() * sheet.grid().rows(),
                    code(sheet::system))));
            delivery.surface.photos.forEach(
                    photo -> files.add(new InputFile(photo.file(), Kind.ORTHOPHOTO, 0, code(photo::system))));
            Optional<CoordinateSystem> suggested = system;
            system = Systems.usable(delivery.surface.sheets.get(0)::system)
                    .filter(found -> found.horizontalCode().isPresent())
                    .or(() -> suggested);
        }
        SceneFile scene = delivery.radar;
        if (scene != null) {
            files.add(new InputFile(scene.path(), Kind.SCENE, 0, code(scene::system)));
            scene.rasters().stream().distinct().forEach(file -> files.add(new InputFile(file, Kind.RADAR, 0, null)));
            system = Systems.usable(scene::system);
        }
        delivery.terrains.forEach((file, grid) -> files.add(new InputFile(file, Kind.TERRAIN, 0, code(grid::system))));
        delivery.pictures.forEach(file -> files.add(new InputFile(file, Kind.PICTURE, 0, null)));
        if (delivery.surface == null) {
            delivery.imagery.orthophotos.forEach(
                    photo -> files.add(new InputFile(photo.file(), Kind.ORTHOPHOTO, 0, code(photo::system))));
        }
        delivery.imagery.listFiles.forEach(file -> files.add(new InputFile(file, Kind.ORIENTATION, 0, null)));
        delivery.imagery.photos().forEach(photo -> files.add(new InputFile(photo.file(), Kind.PHOTO, 0, null)));
        delivery.imagery.trees.forEach(file -> files.add(new InputFile(file, Kind.TREES, 0, null)));
        List<Layer> layers = new ArrayList<>();
        for (MapFile file : inputs.vectors) {
            for (MapLayer layer : file.layers) {
                try {
                    if (layer.isOwn()) {
                        boolean whole = layer.classes().isPresent() || InputFile.size(file.path) < LARGEST_COUNTED;
                        layers.add(new Layer(
                                layer.key(),
                                whole ? layer.census() : layer.sample(),
                                layer.classes().orElse(null)));
                    }
                } catch (InputException problem) {
                    if (problems.isEmpty()) {
                        problems.add(problem);
                    }
                }
            }
        }
        Identifiers identifiers = Footprints.identifiers(inputs);
        return new Inspection(
                List.copyOf(files),
                inputs.ignored.stream()
                        .map(file -> file.getFileName().toString())
                        .toList(),
                system.map(CoordinateSystem::code).orElse(null),
                identifiers.candidates(),
                identifiers.defaultField().orElse(null),
                identifiers.attributes(),
                layers,
                problems.stream().map(InputException::message).toList());
    }

    /** Whether a build fails unless the user names a coordinate system. */
    public boolean needsCrs() {
        return files.stream()
                .anyMatch(file -> file.crs() == null
                        && (file.kind() == Kind.MODEL
                                || file.kind() == Kind.SURFACE
                                || file.kind() == Kind.SCENE
                                || (file.kind() == Kind.POINTS && file.count() > 0)));
    }

    /** Whether the footprints have no id, but attributes that could serve as one. */
    public boolean needsIdField() {
        return idField == null && !idFields.isEmpty();
    }

    public long points() {
        return total(Kind.POINTS);
    }

    public long footprints() {
        return total(Kind.FOOTPRINTS);
    }

    private long total(Kind kind) {
        return files.stream()
                .filter(file -> file.kind() == kind)
                .mapToLong(InputFile::count)
                .sum();
    }

    private static @Nullable String code(Supplier<Optional<CoordinateSystem>> declaration) {
        return Systems.usable(declaration).map(CoordinateSystem::code).orElse(null);
    }
}
