package org.ridgeline.app.store;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.app.settings.DataFolder;
import org.ridgeline.app.settings.Settings;
import org.ridgeline.model.files.DiskFiles;

/**
 * The revisions whose files a revision builds on. Each follows the one before it, but for one that returned to an earlier
 * revision: that follows the earlier one, which a file in the dataset's folder names.
 */
@Singleton
public final class Lineage {
    private final DataFolder data;

    Lineage(Settings settings) {
        data = settings.data();
    }

    /** From this revision, committed or not, back to the first. */
    public IntStream of(Dataset dataset, int revision) {
        return IntStream.iterate(
                revision, at -> at > 0, at -> returnedTo(dataset, at).orElse(at - 1));
    }

    /** The files or folders of the dataset's revision and of those that it builds on, the latest first. */
    public Stream<Path> files(Dataset dataset, IntFunction<Path> ofRevision) {
        return of(dataset, dataset.model().number()).mapToObj(ofRevision).filter(Files::exists);
    }

    /** The revision itself, or the one that it repeats. */
    public int original(Dataset dataset, int revision) {
        return returnedTo(dataset, revision)
                .map(earlier -> original(dataset, earlier))
                .orElse(revision);
    }

    /** Call this before the revision is committed. */
    void noteReturn(Dataset dataset, int revision, int target) throws IOException {
        DiskFiles.write(file(dataset, revision), partial -> Files.writeString(partial, Integer.toString(target)));
    }

    /** Removes what an unfinished attempt at this revision has left. */
    void clear(Dataset dataset, int revision) {
        DiskFiles.deleteTree(file(dataset, revision));
    }

    private Optional<Integer> returnedTo(Dataset dataset, int revision) {
        Path file = file(dataset, revision);
        try {
            return Files.exists(file) ? Optional.of(Integer.valueOf(Files.readString(file))) : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path file(Dataset dataset, int revision) {
        return data.dataset(dataset.id()).resolve("return-" + revision);
    }
}
