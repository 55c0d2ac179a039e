package org.ridgeline.pipeline.texturing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.photos.ColmapText;
import org.ridgeline.formats.photos.PhotosJson;
import org.ridgeline.formats.registry.FileKind;
import org.ridgeline.formats.terrain.RasterFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.FileWalk;
import org.ridgeline.pipeline.ingest.Footprints;
import org.ridgeline.pipeline.ingest.Inputs;
import org.ridgeline.pipeline.ingest.SurfaceFiles;
import org.ridgeline.pipeline.ingest.Systems;
import org.ridgeline.pipeline.ingest.TreeFiles;
import org.ridgeline.pipeline.models.ModelImages;
import org.ridgeline.texture.Overhead;
import org.ridgeline.texture.View;

/** The files of a delivery that textures are made from: lists of oriented photos with those photos, and orthophotos. */
public final class ImageryFiles implements AutoCloseable {
    private static final String TREES = "trees.csv";

    /** COLMAP keeps its model in sparse/0, beside the folder of images. */
    private static final int LEVELS_UP = 2;

    final List<PhotoList> lists = new ArrayList<>();
    public final List<RasterFile> orthophotos = new ArrayList<>();
    /** The registers that lie beside the lists. */
    public final Set<Path> trees = new TreeSet<>(Comparator.comparing(Sources::name));

    /** The lists, with COLMAP's cameras.txt. */
    public final List<Path> listFiles = new ArrayList<>();

    private @Nullable TemporaryFolder scratch;

    /** Takes the lists and all that belongs to them out of the {@code files}, which were found in {@code given}. */
    public void claim(List<FileWalk.Found> files, List<Path> given, List<InputException> problems) {
        List<Path> json = files.stream()
                .filter(file -> isNamed(file.path(), "photos.json")
                        || (file.kind() == FileKind.OTHER_JSON && PhotosJson.isOne(file.path())))
                .map(FileWalk.Found::path)
                .toList();
        List<Path> colmap = files.stream()
                .map(FileWalk.Found::path)
                .filter(file -> isNamed(file, ColmapText.IMAGES))
                .toList();
        int faults = problems.size();
        for (Path file : Stream.concat(json.stream(), colmap.stream()).toList()) {
            try {
                add(file, json.contains(file), given);
            } catch (InputException problem) {
                // Two lists of the same photos have the same faults.
                if (problems.stream().noneMatch(known -> Objects.equals(known.getMessage(), problem.getMessage()))) {
                    problems.add(problem);
                }
            }
        }
        Set<Path> claimed = Stream.of(
                        listFiles.stream(), trees.stream(), photos().stream().map(PhotoList.Taken::file))
                .flatMap(paths -> paths)
                .map(ImageryFiles::key)
                .collect(Collectors.toSet());
        boolean failed = problems.size() > faults;
        files.removeIf(file -> claimed.contains(key(file.path()))
                || (failed && file.kind() == FileKind.UNKNOWN && ModelImages.isPicture(file.path())));
    }

    public static boolean isOrthophoto(FileWalk.Found file) {
        return SurfaceFiles.isRaster(file) && RasterFile.of(file.path()).content() == RasterFile.Content.COLOURS;
    }

    public boolean isEmpty() {
        return lists.isEmpty() && orthophotos.isEmpty();
    }

    /** Each once, however many lists have it. */
    public List<PhotoList.Taken> photos() {
        Set<Path> seen = new HashSet<>();
        return lists.stream()
                .flatMap(list -> list.photos().stream())
                .filter(photo -> seen.add(key(photo.file())))
                .toList();
    }

    /** Throws what would otherwise show only after the buildings are made. */
    public void check(@Nullable String crs) {
        orthophotos.forEach(photo -> Systems.declared(photo::system, Systems.chosen(crs)));
        trees.forEach(file -> Sources.staged(
                file, local -> TreeFiles.read(local, CoordinateSystem.WGS84, new Envelope(-1e9, 1e9, -1e9, 1e9))));
    }

    /** For a model in a system, on a terrain. It can be used until this is closed. */
    public Imagery open(CoordinateSystem system, @Nullable String crs, Terrain terrain) {
        Set<Path> seen = new HashSet<>();
        List<View> views = new ArrayList<>();
        for (PhotoList list : lists) {
            list.photos().stream()
                    .filter(photo -> seen.add(key(photo.file())))
                    .forEach(photo -> views.add(list.view(photo, system)));
        }
        List<Overhead> overheads = new ArrayList<>();
        if (!orthophotos.isEmpty()) {
            close();
            scratch = new TemporaryFolder();
            overheads.add(new Orthophotos(orthophotos, system, Systems.chosen(crs), scratch.folder));
        }
        List<Tree> standing = trees.stream()
                .flatMap(file ->
                        Sources.staged(
                                file,
                                local -> TreeFiles.read(
                                        local, system, terrain.bounds().envelope()))
                                .stream())
                .map(tree -> tree.standingAt(terrain.heightAt(tree.x(), tree.y())))
                .toList();
        return new Imagery(views, overheads, standing);
    }

    /** Why no building got a texture. */
    public InputException missed(CoordinateSystem system, Bounds model) {
        Message place = Message.of(
                "pipeline.whichBuildingsLie", system.code(), Footprints.place(model.centreX(), model.centreY()));
        if (lists.isEmpty()) {
            return new InputException(
                    Inputs.names(orthophotos.stream().map(RasterFile::file).toList()),
                    Message.of("pipeline.orthophotoShowsNo"),
                    Message.of("pipeline.checkRightSheet", place));
        }
        Pose first = lists.get(0).photos().get(0).camera().pose();
        return new InputException(
                Sources.name(lists.get(0).file()),
                Message.of("pipeline.noPhotoShows", Footprints.place(first.x(), first.y())),
                Message.of("pipeline.checkAnglesPose", place));
    }

    @Override
    public void close() {
        if (scratch != null) {
            scratch.close();
        }
    }

    private void add(Path file, boolean isJson, List<Path> given) {
        Optional<Path> cameras = isJson ? Optional.empty() : beside(file, ColmapText.CAMERAS);
        if (!isJson && cameras.isEmpty()) {
            return; // Some other list of images.
        }
        listFiles.add(file);
        cameras.ifPresent(listFiles::add);
        beside(file, TREES).ifPresent(trees::add);
        List<Path> folders = new ArrayList<>();
        Path folder = key(file).getParent();
        for (int up = 0;
                up <= (isJson ? 0 : LEVELS_UP) && folder != null && (up == 0 || isInside(folder, given));
                up++) {
            folders.add(folder.resolve("images"));
            folders.add(folder);
            folder = folder.getParent();
        }
        lists.add(PhotoList.open(
                file,
                cameras.map(lenses -> ColmapText.read(lenses, file)).orElseGet(() -> PhotosJson.read(file)),
                folders));
    }

    private static boolean isInside(Path folder, List<Path> given) {
        return Sources.isInArchive(folder) || given.stream().anyMatch(root -> folder.startsWith(key(root)));
    }

    private static Optional<Path> beside(Path file, String name) {
        try {
            int dot = name.indexOf('.');
            return Sources.companion(file.resolveSibling(name), name.substring(dot + 1));
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    private static boolean isNamed(Path file, String name) {
        return String.valueOf(file.getFileName()).equalsIgnoreCase(name);
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
