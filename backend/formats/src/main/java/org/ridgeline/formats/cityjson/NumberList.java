package org.ridgeline.formats.cityjson;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.text.Message;

/** A file's vertices or texture coordinates. All but the first million numbers lie in temporary files. */
final class NumberList {
    private static final int ON_HEAP = 1 << 20;
    private static final int CHUNK = 1 << 23;

    private final int width;
    private final List<DoubleBuffer> chunks = new ArrayList<>();
    private double[] head = new double[256];
    private long size;

    NumberList(int width) {
        this.width = width;
    }

    /** Reads an array of tuples, from its opening bracket. Missing numbers are 0. */
    void read(JsonParser in) throws IOException {
        if (in.currentToken() != JsonToken.START_ARRAY) {
            in.skipChildren();
            return;
        }
        while (in.nextToken() == JsonToken.START_ARRAY) {
            int count = 0;
            for (; in.nextToken() != JsonToken.END_ARRAY; count++) {
                double value = in.getDoubleValue();
                if (count < width) {
                    add(value);
                }
            }
            for (; count < width; count++) {
                add(0);
            }
        }
        if (in.currentToken() != JsonToken.END_ARRAY) {
            throw new JsonParseException(in, "a vertex is not a list of numbers");
        }
    }

    /** Throws an IllegalArgumentException if there is no such tuple. */
    double get(long tuple, int axis) {
        if (tuple < 0 || tuple >= size / width) {
            throw new MalformedException(Message.of("formats.refersVertex", tuple, size / width));
        }
        long at = tuple * width + axis;
        return at < ON_HEAP
                ? head[(int) at]
                : chunks.get((int) ((at - ON_HEAP) / CHUNK)).get((int) ((at - ON_HEAP) % CHUNK));
    }

    private void add(double value) throws IOException {
        if (size < ON_HEAP) {
            if (size == head.length) {
                head = Arrays.copyOf(head, 2 * head.length);
            }
            head[(int) size++] = value;
            return;
        }
        if ((size++ - ON_HEAP) % CHUNK == 0) {
            try (FileChannel file = FileChannel.open(
                    Files.createTempFile("ridgeline-", ".vertices"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE)) {
                chunks.add(file.map(FileChannel.MapMode.READ_WRITE, 0, 8L * CHUNK)
                        .order(ByteOrder.nativeOrder())
                        .asDoubleBuffer());
            }
        }
        chunks.get(chunks.size() - 1).put(value);
    }
}
