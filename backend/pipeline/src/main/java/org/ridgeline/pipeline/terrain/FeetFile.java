package org.ridgeline.pipeline.terrain;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ridgeline.model.files.TemporaryFolder;

/** Keeps the feet of a {@link ModelGround}'s buildings on disk until it is closed, so that a city takes no memory for them. */
public final class FeetFile extends FeetStore implements AutoCloseable {
    private final TemporaryFolder scratch = new TemporaryFolder();
    private final Path file = scratch.folder.resolve("feet");
    private final DataOutputStream out;
    private int count;

    public FeetFile() {
        try {
            out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    void add(Feet feet) {
        try {
            feet.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        count++;
    }

    @Override
    boolean isEmpty() {
        return count == 0;
    }

    @Override
    void forEach(Consumer<Feet> sink) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            out.flush();
            for (int i = 0; i < count; i++) {
                sink.accept(Feet.read(in));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try (scratch) {
            out.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
