package org.ridgeline.app.imports;

import java.nio.file.Path;
import java.util.List;
import org.ridgeline.model.InputException;
import org.ridgeline.model.Progress;

/** Stands in until the pipeline can generate its town. */
final class Demo {
    static final String NAME = "Demo";
    static final String TIME_ZONE = "UTC";
    static final List<String> PUBLIC_ATTRIBUTES = List.of();

    private Demo() {}

    @SuppressWarnings("DoNotCallSuggester")
    static List<Path> write(Path folder, int threads, Progress progress) {
        throw new InputException("The demo", "this build cannot generate it", "Give serve your own files.");
    }
}
