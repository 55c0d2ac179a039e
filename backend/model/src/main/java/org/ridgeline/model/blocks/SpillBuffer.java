package org.ridgeline.model.blocks;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps arrays in memory up to a budget, and the rest in a temporary file. Safe for concurrent use. */
public final class SpillBuffer implements AutoCloseable {
    private long freeBytes;
    private @Nullable FileChannel file;

    public SpillBuffer(long budgetBytes) {
        freeBytes = budgetBytes;
    }

    /** Takes a copy of the array, and returns the way to get one back. */
    public Supplier<float[]> put(float[] values) {
        int[] bits = new int[values.length];
        Arrays.setAll(bits, i -> Float.floatToIntBits(values[i]));
        Supplier<int[]> kept = put(bits);
        return () -> {
            int[] read = kept.get();
            float[] copy = new float[read.length];
            for (int i = 0; i < copy.length; i++) {
                copy[i] = Float.intBitsToFloat(read[i]);
            }
            return copy;
        };
    }

    /** Takes over the array, and returns the way to get it back. */
    public synchronized Supplier<int[]> put(int[] values) {
        int length = values.length;
        if (freeBytes >= 4L * length) {
            freeBytes -= 4L * length;
            return () -> values;
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("ridgeline-", ".spool"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            FileChannel channel = file;
            long position = channel.position();
            ByteBuffer bytes = buffer(length);
            bytes.asIntBuffer().put(values);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            return () -> read(channel, position, length);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static int[] read(FileChannel channel, long position, int length) {
        ByteBuffer bytes = buffer(length);
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw failure(e);
        }
        int[] values = new int[length];
        bytes.flip().asIntBuffer().get(values);
        return values;
    }

    private static ByteBuffer buffer(int ints) {
        return ByteBuffer.allocate(4 * ints).order(ByteOrder.nativeOrder());
    }

    private static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                "Working data could not be kept in " + System.getProperty("java.io.tmpdir") + ": " + cause.getMessage()
                        + ". Name a folder with room through JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                cause);
    }
}
