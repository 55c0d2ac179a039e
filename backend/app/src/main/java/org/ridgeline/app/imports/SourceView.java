package org.ridgeline.app.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.Source;
import org.ridgeline.pipeline.InputFile;
import org.ridgeline.pipeline.Inspection;

/**
 * What a dataset's files are, and what must be chosen before they can be imported.
 *
 * @param folders those on the server that are read in place
 * @param crs the one chosen earlier, found or suggested
 * @param idFields the footprint attributes that tell all buildings apart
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
        List<String> problems) {
    static final String NO_FILES = "There are no files yet. Add the laser points and the footprints.";

    /**
     * @param kind "points", "footprints", or "unused" for an upload that is neither or is damaged
     * @param count of its points or footprints
     */
    record FileView(
            String name,
            String kind,
            long count,
            long bytes,
            @Nullable String crs,
            boolean uploaded) {}

    static SourceView of(Dataset dataset, DatasetFiles files) {
        List<Path> inputs = files.inputs(dataset);
        Source source = dataset.source();
        if (inputs.isEmpty()) {
            return new SourceView(List.of(), List.of(), null, false, List.of(), null, false, List.of(NO_FILES));
        }
        Inspection found = Inspection.of(inputs);
        return new SourceView(
                source.paths(),
                describe(found.files(), files.uploads(dataset)),
                source.crs() != null ? source.crs() : found.crs(),
                found.needsCrs(),
                found.idFields(),
                source.idField() != null ? source.idField() : found.idField(),
                found.needsIdField(),
                found.problems().stream()
                        .map(problem -> files.reword(dataset, problem))
                        .toList());
    }

    private static List<FileView> describe(List<InputFile> used, List<Path> uploads) {
        Map<Path, FileView> views = new TreeMap<>();
        uploads.forEach(file -> views.put(file, view(file, "unused", 0, null, true)));
        for (InputFile file : used) {
            String kind = file.kind().name().toLowerCase(Locale.ROOT);
            views.put(file.path(), view(file.path(), kind, file.count(), file.crs(), views.containsKey(file.path())));
        }
        return List.copyOf(views.values());
    }

    private static FileView view(Path file, String kind, long count, @Nullable String crs, boolean uploaded) {
        return new FileView(
                file.getFileName().toString(), kind, count, file.toFile().length(), crs, uploaded);
    }
}
