package org.ridgeline.formats.mesh;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A texture's picture as JPEG or PNG, which is all that glTF and browsers take. */
public final class Picture {
    private static final long MOST_PIXELS = 1 << 26;

    private final byte[] bytes;

    private Picture(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Converts TIFF, GIF and BMP. Nothing, if the file is gone or damaged. */
    public static Optional<Picture> read(Path file) {
        try {
            byte[] content = Files.readAllBytes(file);
            try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
                Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
                if (!readers.hasNext()) {
                    return Optional.empty();
                }
                ImageReader reader = readers.next();
                try {
                    reader.setInput(in);
                    if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                        return Optional.empty();
                    }
                    if (reader.getFormatName().matches("(?i)jpeg|png")) {
                        return Optional.of(new Picture(content));
                    }
                    ByteArrayOutputStream png = new ByteArrayOutputStream();
                    return ImageIO.write(reader.read(0), "png", png)
                            ? Optional.of(new Picture(png.toByteArray()))
                            : Optional.empty();
                } finally {
                    reader.dispose();
                }
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unusable) {
            return Optional.empty();
        }
    }

    /** Shared, so nobody may change them. */
    public byte[] bytes() {
        return bytes;
    }

    public String mediaType() {
        return bytes[1] == 'P' ? "image/png" : "image/jpeg";
    }
}
