package org.ridgeline.formats.image;

import java.awt.image.BufferedImage;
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
            return decode(content, reader -> {
                boolean jpeg = reader.getFormatName().equalsIgnoreCase("jpeg");
                if (step(reader, pixels) <= 1 && (jpeg || reader.getFormatName().equalsIgnoreCase("png"))) {
                    return Optional.of(new Picture(content));
                }
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                return ImageIO.write(thinned(reader, pixels), jpeg ? "jpeg" : "png", out)
                        ? Optional.of(new Picture(out.toByteArray()))
                        : Optional.empty();
            });
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    /** At most about so many pixels of a picture in any format. Nothing, if it is damaged. */
    public static Optional<BufferedImage> thinned(byte[] content, long pixels) {
        return decode(content, reader -> Optional.of(thinned(reader, pixels)));
    }

    private interface Decoding<T> {
        Optional<T> from(ImageReader reader) throws IOException;
    }

    private static <T> Optional<T> decode(byte[] content, Decoding<T> decoding) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return decoding.from(reader);
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException unusable) {
            return Optional.empty();
        }
    }

    private static int step(ImageReader reader, long pixels) throws IOException {
        return (int) Math.ceil(Math.sqrt((double) reader.getWidth(0) * reader.getHeight(0) / pixels));
    }

    private static BufferedImage thinned(ImageReader reader, long pixels) throws IOException {
        ImageReadParam thinning = reader.getDefaultReadParam();
        thinning.setSourceSubsampling(step(reader, pixels), step(reader, pixels), 0, 0);
        return reader.read(0, thinning);
    }

    /** Shared, so nobody may change them. */
    public byte[] bytes() {
        return bytes;
    }

    public String mediaType() {
        return bytes[1] == 'P' ? "image/png" : "image/jpeg";
    }
}
