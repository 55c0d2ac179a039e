package org.ridgeline.analysis.noise;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.ridgeline.analysis.noise.propagation.Attenuations;
import org.ridgeline.analysis.noise.propagation.Receiver;
import org.ridgeline.analysis.noise.propagation.Soundscape;
import org.ridgeline.analysis.noise.propagation.Tracer;
import org.ridgeline.analysis.noise.propagation.Walls;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.text.Message;

/** Tracing one district, with all that it reads. As bytes, it can be done on another machine that has the same build. */
public final class NoiseTask implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Receivers that a thread takes at a time. */
    private static final int BATCH = 128;

    private static final ObjectInputFilter OWN_CLASSES = ObjectInputFilter.Config.createFilter(
            "org.ridgeline.analysis.noise.**;java.lang.Object;java.lang.Enum;java.util.ArrayList;java.util.CollSer;"
                    + "java.util.ImmutableCollections$*;!*");

    private final Soundscape scape;
    private final List<Receiver> receivers;
    private final Levels.Recipe recipe;

    NoiseTask(Soundscape scape, List<Receiver> receivers, Levels.Recipe recipe) {
        this.scape = scape;
        this.receivers = receivers;
        this.recipe = recipe;
    }

    /** Does the task that {@link #toBytes} gave, on this thread. Returns its levels. */
    public static byte[] run(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(OWN_CLASSES);
            NoiseTask task = (NoiseTask) in.readObject();
            Walls walls = new Walls(task.scape.obstacles(), task.scape.soil());
            return task.trace(walls, Work.QUIET, Message.NONE, (traced, receiver) -> {})
                    .toBytes();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalArgumentException("This is no noise task", e);
        }
    }

    byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(this);
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
        return bytes.toByteArray();
    }

    /** {@code keeper} is handed each receiver's attenuations, on any thread. */
    Levels trace(Walls walls, Work work, Message stage, ObjIntConsumer<Attenuations> keeper) {
        ThreadLocal<Tracer> tracers = ThreadLocal.withInitial(() -> new Tracer(scape, walls));
        return hear(receivers, recipe, work, stage, scape.settings().exact() ? 4 : BATCH, number -> {
            Workers.stopIfCancelled();
            Attenuations traced = tracers.get().trace(receivers.get(number));
            keeper.accept(traced, number);
            return traced;
        });
    }

    /** From attenuations that were kept. */
    static Levels hear(List<Receiver> receivers, Attenuations[] kept, Levels.Recipe recipe, Work work, Message stage) {
        return hear(receivers, recipe, work, stage, 8 * BATCH, number -> kept[number]);
    }

    private static Levels hear(
            List<Receiver> receivers,
            Levels.Recipe recipe,
            Work work,
            Message stage,
            int batch,
            IntFunction<Attenuations> attenuations) {
        int[] firstSamples = new int[receivers.size() + 1];
        for (int i = 0; i < receivers.size(); i++) {
            firstSamples[i + 1] = firstSamples[i] + receivers.get(i).elevations().length;
        }
        Levels levels = new Levels(recipe, firstSamples[receivers.size()]);
        work.each(stage, (receivers.size() + batch - 1) / batch, task -> {
            for (int i = task * batch; i < Math.min(receivers.size(), (task + 1) * batch); i++) {
                levels.hear(firstSamples[i], firstSamples[i + 1] - firstSamples[i], attenuations.apply(i));
            }
        });
        return levels;
    }
}
