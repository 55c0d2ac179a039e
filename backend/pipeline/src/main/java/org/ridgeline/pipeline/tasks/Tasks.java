package org.ridgeline.pipeline.tasks;

import org.ridgeline.analysis.noise.NoiseTask;
import org.ridgeline.formats.packed.Unpacker;
import org.ridgeline.pipeline.buildings.RoofTask;
import org.ridgeline.pipeline.classes.ClassTask;
import org.ridgeline.pipeline.planning.FolderShelf;
import org.ridgeline.pipeline.tiles.TileTask;

/** One block's or one tile's work as bytes, with all that it reads. Only the same build opens a task, and none is kept. */
public final class Tasks {
    private Tasks() {}

    /** Does a task's work, with the code that a local run uses. */
    public static byte[] work(byte[] task) {
        Unpacker in = new Unpacker(task);
        return switch (in.text()) {
            case ClassTask.KIND -> ClassTask.run(in);
            case RoofTask.KIND -> RoofTask.run(in);
            case TileTask.KIND -> TileTask.run(in);
            case FolderShelf.KIND -> NoiseTask.run(in.bytes());
            default -> throw new IllegalArgumentException("This is no task");
        };
    }
}
