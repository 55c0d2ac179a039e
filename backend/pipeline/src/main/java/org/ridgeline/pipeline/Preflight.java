package org.ridgeline.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds what would stop a build, as far as that shows without reading the points. */
public final class Preflight {
    private Preflight() {}

    /** Throws the InputException that {@link CityBuilder} would, and else tells what the files hold. */
    public static Inspection check(List<Path> filesOrFolders, BuildOptions options) {
        Inputs inputs = new Inputs(filesOrFolders, null);
        if (!inputs.problems.isEmpty()) {
            throw inputs.problems.get(0);
        }
        List<String> notes = new ArrayList<>();
        Footprints unused = new Footprints(inputs, new Systems(inputs, options.crs(), notes), options.idField(), notes);
        return Inspection.of(filesOrFolders);
    }
}
