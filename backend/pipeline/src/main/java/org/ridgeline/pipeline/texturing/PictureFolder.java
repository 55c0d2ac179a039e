package org.ridgeline.pipeline.texturing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Images;
import org.ridgeline.model.files.TemporaryFolder;
import org.ridgeline.pipeline.models.PictureNames;
import org.ridgeline.texture.PictureStore;

/** A temporary folder for the atlases that a run makes. Each is named by a digest of its content, as a model's pictures are. */
public final class PictureFolder implements PictureStore, Images, AutoCloseable {
    private static final int LONGEST_NAME = 60;

    private final TemporaryFolder scratch = new TemporaryFolder();
    private final Map<String, Path> files = new ConcurrentHashMap<>();

    @Override
    public String put(String building, Pixels atlas) {
        byte[] jpeg = Jpeg.atlas(atlas);
        String stem = building.substring(Math.max(0, building.length() - LONGEST_NAME))
                .replaceAll("^\\.", "_");
        try {
            String name = PictureNames.of(new ByteArrayInputStream(jpeg), stem + ".jpg");
            files.put(name, Files.write(Files.createTempFile(scratch.folder, null, null), jpeg));
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<Path> find(String name) {
        return Optional.ofNullable(files.get(name));
    }

    /** Finds these pictures, and those that others find. */
    Images and(Images others) {
        return name -> find(name).or(() -> others.find(name));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
