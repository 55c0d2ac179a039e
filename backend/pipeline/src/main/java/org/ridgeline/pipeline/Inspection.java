package org.ridgeline.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.geojson.FootprintLayer;
import org.ridgeline.formats.las.LasFile;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.pipeline.InputFile.Kind;

/**
 * What some files hold, and what the user must still say before a build. Of point files, only the headers are read.
 *
 * @param ignored the names of files that are neither points nor footprints
 * @param crs the points' system; if they name none, a suggestion from the footprints, or null
 * @param idFields the attributes that could serve as the id
 * @param idField the one that is used unless the user chooses another, or null if the footprints would be numbered
 * @param attributes the names of all footprint attributes
 * @param problems messages on what stops a build, whatever the options
 */
public record Inspection(
        List<InputFile> files,
        List<String> ignored,
        @Nullable String crs,
        List<String> idFields,
        @Nullable String idField,
        List<String> attributes,
        List<String> problems) {

    public static Inspection of(List<Path> filesOrFolders) {
        return of(new Inputs(filesOrFolders, null));
    }

    static Inspection of(Inputs inputs) {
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
                    layer.path(), Kind.FOOTPRINTS, layer.footprints().size(), code(layer::system)));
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
                inputs.problems.stream()
                        .map(problem -> String.valueOf(problem.getMessage()))
                        .toList());
    }

    /** Whether a build fails unless the user names a coordinate system. */
    public boolean needsCrs() {
        return files.stream().anyMatch(file -> file.kind() == Kind.POINTS && file.count() > 0 && file.crs() == null);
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
