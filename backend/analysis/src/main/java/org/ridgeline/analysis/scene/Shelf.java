package org.ridgeline.analysis.scene;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ridgeline.model.blocks.Block;

/**
 * Where an analysis that goes block by block keeps the finished ones: an interrupted run takes them up again, and exports
 * read them one at a time. Only the thread that runs the analysis uses it.
 */
public interface Shelf {
    Shelf NONE = new Shelf() {
        @Override
        public List<Block> blocks() {
            return List.of();
        }

        @Override
        public Optional<byte[]> read(Block block) {
            return Optional.empty();
        }

        @Override
        public void write(Block block, byte[] content) {}
    };

    /** Once the analysis has ended: all its blocks, in their order. */
    List<Block> blocks();

    Optional<byte[]> read(Block block);

    void write(Block block, byte[] content);

    /** Lets other machines make the blocks that are missing, if there are any such machines. Each gets a task as bytes. */
    default void fillAhead(Collection<Block> blocks, Function<Block, byte[]> task) {}

    /** Says that the result holds everything, so that no export is to read the blocks. */
    default void release() {}
}
