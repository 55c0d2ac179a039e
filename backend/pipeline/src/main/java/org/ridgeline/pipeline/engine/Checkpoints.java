package org.ridgeline.pipeline.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.blocks.Block;

/**
 * Keeps the results of finished blocks in a folder, so that an interrupted run need not make them again. They count only
 * for the same files, options and program. Safe for concurrent use.
 */
public final class Checkpoints {
    public static final Checkpoints NONE = new Checkpoints(null, "", null);

    private final @Nullable Path folder;
    private final String run;

    private final @Nullable Engine engine;

    private Checkpoints(@Nullable Path folder, String run, @Nullable Engine engine) {
        this.engine = engine;
        this.folder = folder;
        this.run = run;
    }

    /** The hidden folder for an output's checkpoints. */
    public static Path beside(Path output) {
        return output.toAbsolutePath().resolveSibling("." + output.getFileName() + ".resume");
    }

    /** The options' text must change whenever they do. */
    public static Checkpoints in(Path folder, List<Path> inputs, String options) {
        URL program = Checkpoints.class.getProtectionDomain().getCodeSource().getLocation();
        String identity = Stream.concat(inputs.stream(), Stream.of(Path.of(URI.create(program.toString()))))
                .map(Checkpoints::stamp)
                .collect(Collectors.joining("", options, ""));
        return new Checkpoints(
                folder, UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString(), null);
    }

    /** With an engine for {@link #fillAhead}, if there is one. */
    public Checkpoints filledBy(@Nullable Engine other) {
        return new Checkpoints(folder, run, other);
    }

    /** Has the engine make the blocks that are missing. The run then finds them finished, as after an interruption. */
    public void fillAhead(String stage, Collection<Block> blocks, Function<Block, byte[]> task) {
        if (engine != null) {
            engine.run(
                    stage,
                    blocks.stream()
                            .filter(block -> read(stage, block).isEmpty())
                            .toList(),
                    task,
                    (block, result) -> write(stage, block, result));
        }
    }

    public static String stamp(Path file) {
        try {
            return List.of(file.toUri(), Files.size(file), Files.getLastModifiedTime(file))
                    .toString();
        } catch (IOException unreadable) {
            return file.toString(); // Whoever reads the file says what is wrong.
        }
    }

    /** What an earlier run left, or else what {@code work} makes now. */
    public byte[] get(String stage, Block block, Supplier<byte[]> work) {
        return read(stage, block).orElseGet(() -> {
            byte[] result = work.get();
            write(stage, block, result);
            return result;
        });
    }

    /** A file that an interruption cut off fails its checksum, and so counts as missing. */
    public Optional<byte[]> read(String stage, Block block) {
        if (folder == null) {
            return Optional.empty();
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(name(stage, block))))) {
            return Optional.of(in.readAllBytes());
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    public void write(String stage, Block block, byte[] result) {
        if (folder != null) {
            try (OutputStream out = new GZIPOutputStream(
                    Files.newOutputStream(Files.createDirectories(folder).resolve(name(stage, block))), 1 << 16)) {
                out.write(result);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Once the output is whole. */
    public void remove() {
        if (folder != null && Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
                Files.delete(folder);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private String name(String stage, Block block) {
        return run + "_" + stage + "_" + block.column() + "_" + block.row() + ".gz";
    }
}
