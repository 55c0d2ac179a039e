package org.ridgeline.pipeline.models;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.city.ModelReader;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.ModelPlacement;
import org.ridgeline.pipeline.ingest.Systems;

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
    private final Set<Message> notes = new LinkedHashSet<>();
    private final ModelImages images = new ModelImages();
    private final CoordinateSystem system;
    private final Bounds near;
    private final @Nullable ModelLayers layers;
    private List<Defect> defects = List.of();

    private @Nullable FileWalk walk;

    /** Everything is converted to {@code target}, or without one to the system that suits the first file. */
    public ModelFiles(List<Path> paths, @Nullable String crs, @Nullable CoordinateSystem target) {
        CoordinateSystem given = Systems.chosen(crs);
        for (Path path : paths) {
            try (ModelReader reader = reader(path)) {
                double[] sample = ModelPlacement.sample(reader);
                if (sample == null) {
                    notes.add(Message.of("pipeline.holdsNoBuilding", path.getFileName()));
                } else {
                    CoordinateSystem own = systemOf(path, reader, given, sample);
                    files.add(ModelPlacement.of(
                            path,
                            own,
                            () -> own.isGeographic() ? reader.isLatitudeFirst() : reader.followsAxes(),
                            sample));
                }
            }
        }
        if (files.isEmpty()) {
            throw new InputException(
                    Inputs.names(paths),
                    Message.of("pipeline.noBuildingGeometry"),
                    Message.of("pipeline.giveCityjsonCityjsonseq"));
        }
        ModelPlacement first = files.get(0);
        system = target != null ? target : first.system().metric(first.x(), first.y());
        double[] place = {first.swapped() ? first.y() : first.x(), first.swapped() ? first.x() : first.y(), 0};
        first.into(system).apply(place);
        near = Bounds.of(place);
        if (Stream.concat(Stream.of(system), files.stream().map(ModelPlacement::system))
                        .filter(each -> each.heightUnit() == 1)
                        .flatMapToInt(each -> each.verticalCode().stream())
                        .distinct()
                        .count()
                > 1) {
            notes.add(Message.of("pipeline.filesNameDifferent"));
        }
        for (ModelPlacement file : files) {
            if (file.swapped() && !file.system().isGeographic()) {
                notes.add(Message.of("pipeline.modelReadNorthing", file.system().code()));
            }
            if (!file.system().hasPlanOf(system)) {
                notes.add(
                        Message.of("pipeline.modelConvertedFrom", file.system().name(), system.code(), system.name()));
            }
        }
        if (given != null && files.stream().noneMatch(file -> given.hasPlanOf(file.system()))) {
            notes.add(Message.of("pipeline.notUsedBecause", given.code()));
        }
        layers = ModelLayers.beside(files, system, notes).orElse(null);
    }

    /** Opens files, folders or zip archives. {@code crs} names the system of the files that carry none. */
    public static ModelFiles open(List<Path> filesOrFolders, @Nullable String crs) {
        FileWalk walk = new FileWalk(filesOrFolders);
        try {
            if (!walk.problems.isEmpty()) {
                throw walk.problems.get(0);
            }
            List<Path> paths = walk.files.stream()
                    .filter(file -> file.kind().isModel()
                            || (file.named() && !file.path().toString().endsWith(LayersFile.EXTENSION)))
                    .map(FileWalk.Found::path)
                    .toList();
            if (paths.isEmpty()) {
                walk.files.stream()
                        .filter(file -> file.kind() == FileKind.IFC)
                        .findFirst()
                        .ifPresent(file -> {
                            throw FileKind.IFC.refusal(file.path(), Message.NONE);
                        });
                throw new InputException(
                        Inputs.names(filesOrFolders),
                        Message.of("pipeline.noCityModel"),
                        Message.of("pipeline.giveCityjsonCityjsonseqCitygml"));
            }
            ModelFiles models = new ModelFiles(paths, crs, null);
            models.walk = walk;
            return models;
        } catch (RuntimeException e) {
            walk.close();
            throw e;
        }
    }

    /** A place in the model, known before it is read. */
    public Bounds near() {
        return near;
    }

    /** Projected, in metres, and with an EPSG code. */
    public CoordinateSystem system() {
        return system;
    }

    /** The terrain and the trees in the files beside the models. They can be read until this is closed. */
    public Optional<ModelLayers> layers() {
        return Optional.ofNullable(layers);
    }

    /** Streams the buildings in the files' order, on the millimetre grid, each with an id of its own. */
    public void read(Consumer<Building> sink) {
        read((building, defect) -> sink.accept(building), relief -> {}, Progress.NONE);
    }

    public void read(BiConsumer<Building, @Nullable Defect> sink, Consumer<List<Surface>> relief, Progress progress) {
        read(sink, relief, null, progress);
    }

    /** As above. {@code ground} gets the roads, water and the like of the files whose {@link #layers} do not hold them. */
    public void read(
            BiConsumer<Building, @Nullable Defect> sink,
            Consumer<List<Surface>> relief,
            @Nullable Consumer<GroundObject> ground,
            Progress progress) {
        int[] done = {0};
        ModelReading reading = new ModelReading(
                images,
                (building, defect) -> {
                    sink.accept(building, defect);
                    progress.report(Message.of("pipeline.readingModel"), done[0], files.size() > 1 ? files.size() : 0);
                },
                relief,
                ground,
                true);
        read(reading, () -> done[0]++);
    }

    private void read(ModelReading reading, Runnable afterFile) {
        for (ModelPlacement file : files) {
            try (ModelReader reader = reader(file.file())) {
                reader.read(
                        file.into(system),
                        reading.from(
                                file.file(),
                                layers != null && layers.files().contains(LayersFile.beside(file.file()))));
            }
            afterFile.run();
        }
        notes.addAll(reading.notes());
        defects = reading.defects();
    }

    /** As {@link #read(Consumer)}, without the time that it takes to look for faults in the solids. */
    public void readUnchecked(Consumer<Building> sink) {
        read(
                new ModelReading(images, (building, defect) -> sink.accept(building), relief -> {}, null, false),
                () -> {});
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
    public List<Message> notes() {
        return List.copyOf(notes);
    }

    /** The buildings in which the last reading found a fault. */
    public List<Defect> defects() {
        return defects;
    }

    @Override
    public void close() {
        if (walk != null) {
            walk.close();
        }
    }

    public static ModelReader reader(Path file) {
        return FileKind.of(file).openModel(file);
    }

    private static CoordinateSystem systemOf(
            Path file, ModelReader reader, @Nullable CoordinateSystem given, double[] sample) {
        return Systems.declared(
                        () -> Optional.ofNullable(reader.systemName())
                                .map(name -> CoordinateSystem.parse(name, Sources.name(file)))
                                .map(own -> reader.hasEllipsoidalHeights() ? own.withEllipsoidalHeights() : own),
                        given)
                .or(() -> Optional.ofNullable(given))
                .orElseThrow(() -> new InputException(
                        Sources.name(file),
                        Message.of("pipeline.namesNoCoordinate", ModelPlacement.place(sample)),
                        Message.of("pipeline.nameSystemEpsg", Systems.FLAG)));
    }

    /** Those of the maps that came with the models. */
    public List<String> credits() {
        return layers().map(found -> found.cover().credits()).orElse(List.of());
    }
}
