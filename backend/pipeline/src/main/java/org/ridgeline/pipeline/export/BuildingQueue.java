package org.ridgeline.pipeline.export;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.CityLayer;

/** Buildings in a file, to be read again in their order. Unlike a {@code BuildingSpool}, it holds no index of them. */
final class BuildingQueue implements CityLayer<Building>, AutoCloseable {
    private final Path file;
    private final DataOutputStream out;
    private int count;

    BuildingQueue(Path folder) {
        file = folder.resolve("buildings");
        try {
            out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void add(Building building) {
        byte[] content = BuildingCodec.encode(building);
        ModelWriter.unchecked(() -> {
            out.writeInt(content.length);
            out.write(content);
        });
        count++;
    }

    @Override
    public void forEach(@Nullable Envelope area, Consumer<Building> sink) {
        ModelWriter.unchecked(() -> {
            out.flush();
            try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
                for (int i = 0; i < count; i++) {
                    Building building = BuildingCodec.decode(in.readNBytes(in.readInt()));
                    if (area == null || area.intersects(building.bounds().envelope())) {
                        sink.accept(building);
                    }
                }
            }
        });
    }

    @Override
    public void close() {
        ModelWriter.unchecked(out::close);
    }
}
