package org.ridgeline.analysis.scene;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** The threads that an analysis may use, who hears its progress, and where it keeps finished blocks. */
public record Work(int threads, Progress progress, Shelf shelf) {
    public static final Work QUIET = new Work(1, Progress.NONE);

    public Work(int threads, Progress progress) {
        this(threads, progress, Shelf.NONE);
    }

    /** Runs tasks 0 to count - 1 in parallel. Each must write to places of its own. */
    public void each(Message stage, int count, IntConsumer task) {
        progress.report(stage, 0, count);
        if (threads == 1) {
            // Many a task takes less time than starting a thread does.
            for (int i = 0; i < count; i++) {
                Workers.stopIfCancelled();
                task.accept(i);
                progress.report(stage, i + 1L, count);
            }
            return;
        }
        try (Workers workers = new Workers(threads)) {
            workers.map(
                    IntStream.range(0, count).boxed().toList(),
                    i -> {
                        task.accept(i);
                        return i;
                    },
                    i -> progress.report(stage, i + 1L, count));
        }
    }

    /** As {@link #each}, for tasks so small that a thread takes many at a time. */
    public void eachOfMany(Message stage, int count, IntConsumer task) {
        int batch = 4096;
        each(stage, (count + batch - 1) / batch, part -> {
            for (int i = part * batch; i < Math.min(count, (part + 1) * batch); i++) {
                task.accept(i);
            }
        });
    }

    /** A value for each of many small questions, each of which is handed a ray to cast. */
    public float[] values(Message stage, int count, Question question) {
        int batch = 512;
        float[] values = new float[count];
        each(stage, (count + batch - 1) / batch, task -> {
            Ray ray = new Ray();
            for (int i = task * batch; i < Math.min(count, (task + 1) * batch); i++) {
                values[i] = (float) question.answer(i, ray);
            }
        });
        return values;
    }

    /** One of many questions. */
    @FunctionalInterface
    public interface Question {
        double answer(int index, Ray ray);
    }
}
