package org.ridgeline.pipeline.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.terrain.LayersFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.ingest.Inputs;

/** Refuses an output before any work is done for it. */
public final class OutputFiles {
    private OutputFiles() {}

    public static void requireEnding(@Nullable Path file, String... endings) {
        if (file != null && Stream.of(endings).noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
            throw new InputException(
                    file.toString(), Message.of("pipeline.kindFileCannot"), Message.of("pipeline.endName", endings[0]));
        }
    }

    /** A model that was written without terrain and trees must not inherit those of the one that it replaced. */
    public static void dropLayers(Path model) {
        try {
            Files.deleteIfExists(LayersFile.beside(model));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void refuseToReplace(List<Path> inputs, Path output) {
        if (Files.exists(output) && inputs.stream().anyMatch(input -> Inputs.isSame(input, output))) {
            throw new InputException(
                    output.toString(), Message.of("pipeline.fileAlsoInput"), Message.of("pipeline.giveResultAnother"));
        }
    }
}
