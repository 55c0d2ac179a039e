package org.ridgeline.model.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** Writes a file whole or not at all: beside its place first, and then moved there. */
public final class WholeFile {
    /** Writes a file's bytes. It need not close the stream, and must not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** Makes missing folders. If the content throws, a file that was there stays as it was. */
    public static void write(Path file, Content content) {
        Path target = file.toAbsolutePath();
        Path partial = partial(file);
        Thread cleaner = new Thread(() -> partial.toFile().delete());
        Runtime.getRuntime().addShutdownHook(cleaner);
        try {
            try (FileChannel channel = create(partial, file)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(file + " could not be written: " + e.getMessage(), e);
        } finally {
            partial.toFile().delete();
            forget(cleaner);
        }
    }

    /** Throws now what {@link #write} would, so that no long work is lost. */
    public static void requireWritable(Path file) {
        Path partial = partial(file);
        try {
            create(partial, file).close();
            Files.delete(partial);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path partial(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), Message.of("model.folder"), Message.of("model.nameFileWrite"));
        }
        return file.toAbsolutePath()
                .resolveSibling(".ridgeline-" + ProcessHandle.current().pid() + "-" + System.nanoTime());
    }

    private static FileChannel create(Path partial, Path file) {
        try {
            Path folder = partial.resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), Message.of("model.noFileCan"), Message.of("model.chooseFolderYou"));
        }
    }

    private static void forget(Thread cleaner) {
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running already, and does no harm.
        }
    }
}
