package org.ridgeline.formats.cityjson;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** The items of a JSON array, waiting on disk until their turn comes. */
final class Spool implements Closeable {
    private final FileChannel file = FileChannel.open(
            Files.createTempFile("ridgeline-", ".vertices"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    private final OutputStream buffer = new BufferedOutputStream(Channels.newOutputStream(file));
    private long size;

    Spool() throws IOException {}

    void add(String item) throws IOException {
        if (size++ > 0) {
            buffer.write(',');
        }
        buffer.write(item.getBytes(StandardCharsets.US_ASCII));
    }

    long size() {
        return size;
    }

    void copyTo(OutputStream target) throws IOException {
        buffer.flush();
        Channels.newInputStream(file.position(0)).transferTo(target);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
