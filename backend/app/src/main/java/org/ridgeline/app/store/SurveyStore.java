package org.ridgeline.app.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.PointStore;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.city.LayerWriter;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.files.DiskFiles;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.scatter.Layer;
import org.ridgeline.tiles.scatter.Points;
import org.ridgeline.tiles.scatter.Scatter;
import org.ridgeline.tiles.scatter.Trees;

/**
 * The trees and points of each delivery that had them, as a sheet: a folder in its dataset's, named by the revision.
 * Of each, a revision shows the latest sheet up to it, and the earlier ones that this was added to.
 */
@Singleton
public final class SurveyStore {
    /** An empty file in a sheet that extends the one before it. */
    private static final String ADDED = "added";

    /** A file in a sheet with the digests of its point files, one on a line. */
    private static final String SOURCES = "sources";

    /** A sheet within a sheet, with all the trees that the dataset's maps add to those of its surveys. */
    private static final String MAPPED = "mapped";

    private static final int LAYERS_KEPT = 8;

    private final DataFolder data;
    private final Cache<String, Scatter> loaded =
            Caffeine.newBuilder().maximumSize(LAYERS_KEPT).build();
    private final Lineage lineage;

    SurveyStore(Settings settings, Lineage lineage) {
        this.lineage = lineage;
        data = settings.data();
    }

    /** Empty for a dataset without a survey, and until its import has ended. */
    public Scatter of(Dataset dataset, Layer layer) {
        return dataset.isImported()
                ? loaded.get(
                        dataset.contentKey() + "/" + layer,
                        key -> at(dataset, dataset.model().number(), layer))
                : new Scatter(layer, List.of());
    }

    /** Of any revision, committed or not. */
    public Scatter at(Dataset dataset, int revision, Layer layer) {
        List<Path> sheets = sheets(dataset, revision, layer);
        lineage.of(dataset, revision)
                .mapToObj(number -> sheet(dataset, number).resolve(MAPPED))
                .filter(sheet -> layer == Layer.TREES && has(sheet, layer))
                .findFirst()
                .ifPresent(sheets::add);
        return new Scatter(layer, sheets);
    }

    /** A revision's trees without those of maps. */
    public Scatter surveyedTrees(Dataset dataset, int revision) {
        return new Scatter(Layer.TREES, sheets(dataset, revision, Layer.TREES));
    }

    /** Call this before the revision is committed. They replace the mapped trees of earlier ones. */
    public void writeMappedTrees(Dataset dataset, int revision, CityLayer<Tree> trees) throws IOException {
        new Trees(sheet(dataset, revision).resolve(MAPPED), new Scatter(Layer.TREES, List.of())).write(trees);
    }

    /** The points that came with this very revision, if any did. */
    public Optional<Scatter> delivered(Dataset dataset, int revision) {
        return Optional.of(sheet(dataset, revision))
                .filter(sheet -> has(sheet, Layer.POINTS))
                .map(sheet -> new Scatter(Layer.POINTS, List.of(sheet)));
    }

    /** Removes what an unfinished attempt at this revision has left. */
    void clear(Dataset dataset, int revision) {
        DiskFiles.deleteTree(sheet(dataset, revision));
    }

    /** Begins a revision's sheet. Finish it before the revision is committed. */
    public LayerWriter<Tree> treeWriter(Dataset dataset, int revision, boolean added) {
        Path sheet = sheet(dataset, revision);
        try {
            if (added) {
                Files.createFile(Files.createDirectories(sheet).resolve(ADDED));
            }
            return new Trees(
                    sheet,
                    added ? surveyedTrees(dataset, dataset.model().number()) : new Scatter(Layer.TREES, List.of()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds to the sheet that the trees have begun. */
    public void writePoints(Dataset dataset, int revision, PointStore points, Terrain terrain, Progress progress) {
        try {
            Points.write(points, terrain, sheet(dataset, revision), progress);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Notes which point files the revision's sheet was made from, if it has a sheet. */
    public void noteSources(Dataset dataset, int revision, List<String> digests) throws IOException {
        if (has(sheet(dataset, revision), Layer.POINTS)) {
            DiskFiles.write(sheet(dataset, revision).resolve(SOURCES), partial -> Files.write(partial, digests));
        }
    }

    /** The digests of the point files that the dataset shows. */
    public Set<String> sources(Dataset dataset) throws IOException {
        Set<String> digests = new HashSet<>();
        for (Path sheet : sheets(dataset, dataset.model().number(), Layer.POINTS)) {
            if (Files.exists(sheet.resolve(SOURCES))) {
                digests.addAll(Files.readAllLines(sheet.resolve(SOURCES)));
            }
        }
        return digests;
    }

    private List<Path> sheets(Dataset dataset, int last, Layer layer) {
        List<Path> sheets = new ArrayList<>();
        for (int revision : lineage.of(dataset, last).toArray()) {
            Path sheet = sheet(dataset, revision);
            if (has(sheet, layer)) {
                sheets.add(sheet);
                if (!Files.exists(sheet.resolve(ADDED))) {
                    break;
                }
            }
        }
        return sheets;
    }

    private static boolean has(Path sheet, Layer layer) {
        return Files.isDirectory(sheet.resolve(layer.label()));
    }

    private Path sheet(Dataset dataset, int revision) {
        return data.dataset(dataset.id()).resolve("survey-" + revision);
    }
}
