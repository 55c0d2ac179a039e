package org.ridgeline.formats.image;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.text.Message;

/**
 * A JPEG, PNG or TIFF photo. Opening reads the header alone, and refuses a picture past the limit before any of it is
 * decoded. Pixels are as stored: an EXIF orientation is not applied. Safe for concurrent use.
 */
public final class ImageFile {
    /** Enough for large-format aerial cameras. */
    public static final long MOST_PIXELS = 500_000_000;

    private static final int LONGEST_SIDE = 65_500;
    private static final Set<String> FORMATS = Set.of("jpeg", "png", "tif", "tiff");
    private static final Message REMEDY = Message.of("formats.copyAgainSave");

    private interface Opener {
        ImageInputStream open() throws IOException;
    }

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private final String name;
    private final Opener opener;
    private final int width;
    private final int height;

    private ImageFile(String name, Opener opener, long mostPixels) {
        this.name = name;
        this.opener = opener;
        int[] size = with(reader -> new int[] {reader.getWidth(0), reader.getHeight(0)});
        width = size[0];
        height = size[1];
        if (width < 1 || height < 1) {
            throw new InputException(name, Message.of("formats.pictureNoPixels"), REMEDY);
        }
        if ((long) width * height > mostPixels || Math.max(width, height) > LONGEST_SIDE) {
            throw new InputException(
                    name,
                    Message.of("formats.picturePixelsLimit", width, height, mostPixels / 1_000_000, LONGEST_SIDE),
                    Message.of("formats.scaleDown"));
        }
    }

    public static ImageFile open(Path file) {
        return open(file, Sources.name(file), MOST_PIXELS);
    }

    /** With a limit of its own, and the {@code name} that messages call it by. */
    public static ImageFile open(Path file, String name, long mostPixels) {
        try (InputStream in = Files.newInputStream(file)) {
            if (in.read() < 0) {
                throw new InputException(name, Message.of("formats.fileEmpty"), REMEDY);
            }
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
        return new ImageFile(
                name,
                () -> Sources.isInArchive(file)
                        ? owning(Files.newInputStream(file))
                        : new FileImageInputStream(file.toFile()),
                mostPixels);
    }

    public static ImageFile of(byte[] content, String name, long mostPixels) {
        return new ImageFile(name, () -> owning(new ByteArrayInputStream(content)), mostPixels);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Takes three bytes a pixel. */
    public Pixels read() {
        return read(0, 0, width, height, 1);
    }

    /** Every {@code step}th column and row of a window, beginning with its first. Only those are held in memory. */
    public Pixels read(int column, int row, int columns, int rows, int step) {
        return with(reader -> {
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            ImageReadParam window = reader.getDefaultReadParam();
            window.setSourceRegion(new Rectangle(column, row, columns, rows));
            window.setSourceSubsampling(step, step, 0, 0);
            BufferedImage image = reader.read(0, window);
            // The JPEG decoder only warns of missing data, and paints the rest grey.
            if (warnings.stream()
                    .anyMatch(warning -> warning.matches("(?is).*(premature end|truncated|bad huffman).*"))) {
                throw new InputException(name, Message.of("formats.pictureCutOff"), REMEDY);
            }
            return pixelsOf(image);
        });
    }

    private static Pixels pixelsOf(BufferedImage image) {
        int columns = image.getWidth();
        if (image.getType() == BufferedImage.TYPE_3BYTE_BGR) {
            return new Pixels(
                    columns,
                    image.getHeight(),
                    ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        }
        // Java takes grey as linear light, and would brighten it.
        boolean grey = image.getColorModel().getNumColorComponents() == 1;
        double white = Math.pow(2, image.getColorModel().getComponentSize(0)) - 1;
        Pixels pixels = new Pixels(columns, image.getHeight());
        int[] line = new int[columns];
        for (int row = 0; row < pixels.height(); row++) {
            if (grey) {
                image.getRaster().getSamples(0, row, columns, 1, 0, line);
            } else {
                image.getRGB(0, row, columns, 1, line, 0, columns);
            }
            for (int column = 0; column < columns; column++) {
                pixels.set(
                        column, row, grey ? 0x010101 * (int) Math.round(255.0 * line[column] / white) : line[column]);
            }
        }
        return pixels;
    }

    private <T> T with(Reading<T> reading) {
        try (ImageInputStream in = opener.open()) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw new InputException(name, Message.of("formats.notJpegPng"), Message.of("formats.saveOneThose"));
            }
            try {
                reader.setInput(in, true, true);
                return reading.from(reader);
            } finally {
                reader.dispose();
            }
        } catch (InputException refused) {
            throw refused;
        } catch (IOException | RuntimeException e) {
            // The decoders answer a damaged file with exceptions of every kind.
            String detail = e.getMessage() == null ? "" : " (" + e.getMessage() + ")";
            throw new InputException(name, Message.of("formats.pictureDamagedKind", detail), REMEDY);
        }
    }

    private static ImageInputStream owning(InputStream in) {
        return new MemoryCacheImageInputStream(in) {
            @Override
            public void close() throws IOException {
                try (in) {
                    super.close();
                }
            }
        };
    }
}
