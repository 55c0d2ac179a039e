package org.ridgeline.formats.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.ridgeline.model.camera.Pixels;

/** A texture's picture as JPEG or PNG, which is all that glTF and browsers take. */
public final class Picture {
    private static final long MOST_PIXELS = 1 << 26;

    private final byte[] bytes;

    private Picture(byte[] bytes) {
        this.bytes = bytes;
    }

    /** As a JPEG. */
    public static Picture of(Pixels pixels) {
        return new Picture(Jpeg.atlas(pixels));
    }

    /** Converts TIFF, GIF and BMP. Nothing, if the file is gone or damaged. */
    public static Optional<Picture> read(Path file) {
        return read(file, MOST_PIXELS);
    }

    /** As above; one with more than {@code pixels} is thinned. */
    public static Optional<Picture> read(Path file, long pixels) {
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
                    double size = (double) reader.getWidth(0) * reader.getHeight(0);
                    int step = (int) Math.ceil(Math.sqrt(size / pixels));
                    boolean jpeg = reader.getFormatName().equalsIgnoreCase("jpeg");
                    if (step <= 1 && (jpeg || reader.getFormatName().equalsIgnoreCase("png"))) {
                        return Optional.of(new Picture(content));
                    }
                    ImageReadParam thinning = reader.getDefaultReadParam();
                    thinning.setSourceSubsampling(step, step, 0, 0);
                    ByteArrayOutputStream out = new ByteArrayOutputStream();
                    return ImageIO.write(reader.read(0, thinning), jpeg ? "jpeg" : "png", out)
                            ? Optional.of(new Picture(out.toByteArray()))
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
