package org.ridgeline.cluster;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.pipeline.engine.Engine;
import org.ridgeline.pipeline.tasks.Tasks;

/**
 * Runs the pipeline's tasks on Spark. They go out as files in a folder that the workers reach, in waves that bound both that folder
 * and the results which come back. A task only reads, so Spark may repeat it anywhere.
 */
record SparkEngine(
        Supplier<JavaSparkContext> spark, Configuration hadoop, Supplier<Path> work, int threads, PrintWriter err)
        implements Engine {
    private static final long WAVE_BYTES = 4L << 30;
    private static final int WAVE_TASKS = 5000;

    @Override
    public <T> void run(String stage, List<T> items, Function<T, byte[]> pack, BiConsumer<T, byte[]> receiver) {
        try {
            FileSystem files = work.get().getFileSystem(hadoop);
            Path folder = files.makeQualified(new Path(work.get(), ".ridgeline-" + UUID.randomUUID()));
            try (Workers workers = new Workers(threads)) {
                for (int done = 0; done < items.size(); ) {
                    List<String> wave = send(items.subList(done, items.size()), pack, files, folder, workers);
                    err.println("Spark makes " + stage + ": " + (done + 1) + " to " + (done + wave.size()) + " of "
                            + items.size());
                    for (byte[] result : compute(stage, wave)) {
                        receiver.accept(items.get(done++), result);
                    }
                    files.delete(folder, true);
                }
            } finally {
                files.delete(folder, true);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the tasks of the first items, as many as make a wave, and returns their addresses. */
    private static <T> List<String> send(
            List<T> items, Function<T, byte[]> pack, FileSystem files, Path folder, Workers workers) {
        List<String> wave = new ArrayList<>();
        long[] bytes = {0};
        for (int next = 0; next < Math.min(items.size(), WAVE_TASKS) && bytes[0] < WAVE_BYTES; next++) {
            T item = items.get(next);
            Path file = new Path(folder, "task-" + next);
            wave.add(file.toString());
            workers.submit(() -> write(files, file, pack.apply(item)), size -> bytes[0] += size, 1);
        }
        workers.finish();
        return wave;
    }

    private static int write(FileSystem files, Path file, byte[] task) {
        try (OutputStream out = files.create(file)) {
            out.write(task);
            return task.length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<byte[]> compute(String stage, List<String> tasks) {
        JavaSparkContext context = spark.get();
        context.setJobDescription(stage);
        Broadcast<SerializableConfiguration> settings = context.broadcast(new SerializableConfiguration(hadoop));
        try {
            return context.parallelize(tasks, tasks.size())
                    .map(task ->
                            Tasks.work(read(new Path(task), settings.value().value())))
                    .collect();
        } finally {
            settings.unpersist(false);
        }
    }

    private static byte[] read(Path task, Configuration settings) throws IOException {
        try (InputStream in = task.getFileSystem(settings).open(task)) {
            return in.readAllBytes();
        } catch (FileNotFoundException e) {
            throw new IOException(
                    "A worker cannot reach " + task.getParent() + ". Name a shared folder with --work.", e);
        }
    }
}
