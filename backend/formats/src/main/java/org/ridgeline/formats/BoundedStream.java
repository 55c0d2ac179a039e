package org.ridgeline.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.ridgeline.model.InputException;

/** Refuses to give more than so many bytes. */
final class BoundedStream extends InputStream {
    private final InputStream in;
    private final Supplier<InputException> refusal;
    private long left;

    BoundedStream(InputStream in, long most, Supplier<InputException> refusal) {
        this.in = in;
        this.refusal = refusal;
        left = most;
    }

    @Override
    public int read() throws IOException {
        int value = in.read();
        count(value < 0 ? 0 : 1);
        return value;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count = in.read(bytes, from, length);
        count(Math.max(0, count));
        return count;
    }

    /** By this, gzip tells whether another member follows. */
    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void count(int bytes) {
        left -= bytes;
        if (left < 0) {
            throw refusal.get();
        }
    }
}
