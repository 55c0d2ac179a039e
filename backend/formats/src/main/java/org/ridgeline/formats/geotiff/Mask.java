package org.ridgeline.formats.geotiff;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.text.Message;

/**
 * A band that is 0 where a raster is empty: a mask inside the TIFF, one in a .msk file beside it, or its alpha band.
 *
 * @param own the .msk file
 */
record Mask(Chunks chunks, int band, @Nullable FileChannel own) implements Closeable {
    static Optional<Mask> of(Path file, TiffDirectory tags, Chunks image) throws IOException {
        Optional<TiffDirectory> inside = tags.mask();
        Optional<Path> beside = Sources.appendix(file, ".msk");
        if (inside.isPresent()) {
            return Optional.of(new Mask(chunksOf(inside.get(), tags), 0, null));
        } else if (beside.isPresent()) {
            FileChannel channel = FileChannel.open(beside.get());
            try {
                return Optional.of(new Mask(chunksOf(new TiffDirectory(channel), tags), 0, channel));
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        }
        double[] extras = tags.numbers(TiffDirectory.EXTRA_SAMPLES);
        boolean alpha = extras.length > 0 && extras[extras.length - 1] > 0 && image.bands > 1;
        return alpha ? Optional.of(new Mask(image, image.bands - 1, null)) : Optional.empty();
    }

    private static Chunks chunksOf(TiffDirectory mask, TiffDirectory image) throws IOException {
        if (!mask.hasSizeOf(image)) {
            throw new MalformedException(Message.of("formats.maskOfOtherSize"));
        }
        return new Chunks(mask, mask.number(TiffDirectory.WIDTH, 0), mask.number(TiffDirectory.HEIGHT, 0));
    }

    @Override
    public void close() throws IOException {
        if (own != null) {
            own.close();
        }
    }
}
