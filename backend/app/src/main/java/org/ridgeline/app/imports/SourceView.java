package org.ridgeline.app.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Source;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.delivery.Inspection;
import org.ridgeline.pipeline.ingest.InputFile;

/**
 * What a dataset's files are, and what must be chosen before they can be imported.
 *
 * @param folders those on the server that are read in place
 * @param crs the one chosen earlier, found or suggested
 * @param idFields the footprint attributes that tell all buildings apart
 * @param layers those whose classes can be assigned
 * @param problems what stops an import, whatever is chosen
 */
record SourceView(
        List<String> folders,
        List<FileView> files,
        @Nullable String crs,
        boolean needsCrs,
        List<String> idFields,
        @Nullable String idField,
        boolean needsIdField,
        boolean addMissing,
        boolean pointColours,
        List<LayerView> layers,
        List<Message> problems) {
    static final Message NO_FILES = Message.of("admin.noFilesYet");

    /**
     * @param kind "points", "footprints", "model", "terrain", "surface", "orthophoto", "picture", "photo",
     *     "orientation", "trees", "map", "scene" (InSAR), "radar" (its rasters), "companion" (as a Shapefile's .dbf), "archive", or
     *     "unused" for an upload that is none of these or is damaged
     * @param count of its points or footprints
     */
    record FileView(
            String name,

            @OneOf({
                "points",
                "footprints",
                "model",
                "terrain",
                "surface",
                "orthophoto",
                "scene",
                "radar",
                "picture",
                "photo",
                "orientation",
                "trees",
                "map",
                "companion",
                "archive",
                "unused"
            })
            String kind,

            long count,
            long bytes,
            @Nullable String crs,
            boolean uploaded) {}

    static SourceView of(Dataset dataset, DatasetFiles files) {
        List<Path> inputs = files.inputs(dataset);
        Source source = DatasetFiles.next(dataset);
        if (inputs.isEmpty()) {
            return new SourceView(
                    List.of(),
                    List.of(),
                    null,
                    false,
                    List.of(),
                    null,
                    false,
                    false,
                    false,
                    List.of(),
                    List.of(NO_FILES));
        }
        Inspection found;
        try (Delivery delivery = files.open(dataset)) {
            found = delivery.inspect();
        }
        return new SourceView(
                source.paths(),
                describe(found.files(), files.uploads(dataset)),
                source.crs() != null ? source.crs() : found.crs(),
                found.needsCrs(),
                found.idFields(),
                source.idField() != null ? source.idField() : found.idField(),
                found.needsIdField(),
                source.addMissing(),
                source.pointColours(),
                found.layers().stream().map(LayerView::of).toList(),
                found.problems().stream()
                        .map(problem -> files.reword(dataset, problem))
                        .toList());
    }

    private static List<FileView> describe(List<InputFile> used, List<Path> uploads) {
        Map<String, FileView> views = new TreeMap<>();
        for (Path file : uploads) {
            String kind = used.stream().anyMatch(input -> input.name().startsWith(file + "/"))
                    ? "archive"
                    : InputFile.isCompanion(file) ? "companion" : "unused";
            views.put(
                    file.toString(),
                    new FileView(
                            file.getFileName().toString(),
                            kind,
                            0,
                            file.toFile().length(),
                            null,
                            true));
        }
        for (InputFile file : used) {
            boolean uploaded = views.containsKey(file.name());
            // A textured city has a picture or more per building.
            if (uploaded || (file.kind() != InputFile.Kind.PICTURE && file.kind() != InputFile.Kind.PHOTO)) {
                String kind = file.kind().name().toLowerCase(Locale.ROOT);
                views.put(
                        file.name(),
                        new FileView(
                                file.path().getFileName().toString(),
                                kind,
                                file.count(),
                                file.bytes(),
                                file.crs(),
                                uploaded));
            }
        }
        return List.copyOf(views.values());
    }
}
