package org.ridgeline.pipeline.planning;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.formats.packed.Packer;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.pipeline.engine.Checkpoints;
import org.ridgeline.pipeline.engine.Engine;

/** A command's finished blocks, beside its output until that is whole. */
public final class FolderShelf implements Shelf {
    /** That of the tasks which it hands to an engine. Only noise has any. */
    public static final String KIND = "noise";

    private static final String STAGE = "analysis";

    private final Supplier<Checkpoints> opener;
    private final Set<Block> blocks = new TreeSet<>();
    private @Nullable Checkpoints checkpoints;

    /** Blocks count only for the same files and options, whose text is asked for once a block is. */
    public FolderShelf(Path output, List<Path> inputs, Supplier<String> options, @Nullable Engine engine) {
        opener = () -> Checkpoints.in(Checkpoints.beside(output), inputs, options.get())
                .filledBy(engine);
    }

    @Override
    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    @Override
    public Optional<byte[]> read(Block block) {
        blocks.add(block);
        return opened().read(STAGE, block);
    }

    @Override
    public void write(Block block, byte[] content) {
        opened().write(STAGE, block, content);
    }

    @Override
    public void fillAhead(Collection<Block> wanted, Function<Block, byte[]> task) {
        opened().fillAhead(STAGE, wanted, block -> {
            Packer out = new Packer();
            out.text(KIND);
            out.bytes(task.apply(block));
            return out.toBytes();
        });
    }

    @Override
    public void release() {
        blocks.clear();
    }

    /** Once the outputs are whole. */
    public void remove() {
        if (checkpoints != null) {
            checkpoints.remove();
        }
    }

    private Checkpoints opened() {
        if (checkpoints == null) {
            checkpoints = opener.get();
        }
        return checkpoints;
    }
}
