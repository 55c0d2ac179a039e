package org.ridgeline.app.analyses;

import static org.ridgeline.app.store.Unis.await;

import java.util.List;
import java.util.Optional;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.blocks.Block;

/** An analysis' blocks in the database. Those that an interrupted job made of another revision do not count. */
record StoredShelf(Rows rows, String analysis, int revision) implements Shelf {
    @Override
    public List<Block> blocks() {
        return await(rows.selectSql(
                        "select id, revision from analysis_block where analysis_id = ?1 and revision = ?2",
                        analysis,
                        revision))
                .stream()
                .map(row -> ((String) row[0]).split(" ", -1))
                .map(words -> new Block(Integer.parseInt(words[1]), Integer.parseInt(words[2])))
                .sorted()
                .toList();
    }

    @Override
    public Optional<byte[]> read(Block block) {
        return await(rows.first(BlockRow.class, "where id = ?1 and revision = ?2", idOf(block), revision))
                .map(row -> row.content);
    }

    @Override
    public void write(Block block, byte[] content) {
        BlockRow row = new BlockRow();
        row.id = idOf(block);
        row.analysisId = analysis;
        row.revision = revision;
        row.content = content;
        await(rows.together(
                same -> same.change("delete BlockRow where id = ?1", row.id).call(() -> same.insert(row))));
    }

    @Override
    public void release() {
        await(rows.change("delete BlockRow where analysisId = ?1", analysis));
    }

    private String idOf(Block block) {
        return analysis + " " + block.column() + " " + block.row();
    }
}
