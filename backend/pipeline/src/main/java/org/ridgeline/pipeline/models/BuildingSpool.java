package org.ridgeline.pipeline.models;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.BuildingLayer.Entry;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.geometry.Bounds;

/** Buildings in a temporary file, for a command that needs them by place. Add them all, then load from any thread. */
public final class BuildingSpool implements BuildingLayer, AutoCloseable {
    private final List<Entry> index = new ArrayList<>();
    private final FileChannel file;
    private final Images images;
    private boolean textured;

    /** The file goes into a folder, and is gone when this is closed. */
    public BuildingSpool(Path folder) {
        this(folder, Images.NONE);
    }

    public BuildingSpool(Path folder, Images images) {
        this.images = images;
        try {
            file = FileChannel.open(
                    Files.createTempFile(folder, ".buildings", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A building's version is its place in the file. */
    public void add(Building building) {
        Bounds bounds = building.bounds();
        if (bounds.isEmpty()) {
            return;
        }
        textured = textured || building.isTextured();
        byte[] content = BuildingCodec.encode(building);
        ByteBuffer record = ByteBuffer.allocate(Integer.BYTES + content.length)
                .putInt(content.length)
                .put(content)
                .flip();
        try {
            index.add(new Entry(building.id(), file.position(), bounds));
            while (record.hasRemaining()) {
                file.write(record);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a part of a city that has textures elsewhere. */
    public void assumeTextured() {
        textured = true;
    }

    @Override
    public Images images() {
        return images;
    }

    @Override
    public boolean mayBeTextured() {
        return textured;
    }

    @Override
    public List<Entry> index() {
        return Collections.unmodifiableList(index);
    }

    @Override
    public List<Building> load(List<Entry> entries) {
        return entries.stream()
                .map(entry -> read(
                        entry.version() + Integer.BYTES,
                        ByteBuffer.wrap(read(entry.version(), Integer.BYTES)).getInt()))
                .map(BuildingCodec::decode)
                .toList();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] read(long from, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, from + bytes.position()) < 0) {
                    throw new IOException("The temporary file of buildings is cut off");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.array();
    }
}
