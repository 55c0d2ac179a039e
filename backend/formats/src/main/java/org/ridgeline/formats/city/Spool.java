package org.ridgeline.formats.city;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A part of a file that waits on disk until its turn comes. */
public final class Spool implements Closeable {
    private final FileChannel file = FileChannel.open(
            Files.createTempFile("ridgeline-", ".spool"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    private final OutputStream buffer = new BufferedOutputStream(Channels.newOutputStream(file));
    private long size;
    private long bytes;

    public Spool() throws IOException {}

    /** Adds an item of a JSON array, and returns its index. */
    public long add(String item) throws IOException {
        write(((size > 0 ? "," : "") + item).getBytes(StandardCharsets.UTF_8));
        return size++;
    }

    public void write(byte[] content) throws IOException {
        buffer.write(content);
        bytes += content.length;
    }

    /** The number of items. */
    public long size() {
        return size;
    }

    public long bytes() {
        return bytes;
    }

    public void copyTo(OutputStream target) throws IOException {
        buffer.flush();
        Channels.newInputStream(file.position(0)).transferTo(target);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
