package org.ridgeline.formats.geotiff;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.text.Message;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.SingleXZInputStream;

/** TIFF's compression schemes. Each fills its output, and returns how many bytes it made. */
final class Codecs {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int TABLE_SIZE = 4096;

    /** Enough for the tightest preset. */
    private static final int LZMA_KILOBYTES = 70_000;

    private Codecs() {}

    /** Each table entry is a stretch of the output so far, so that a code is one copy. */
    static int lzw(byte[] in, byte[] out) {
        int[] starts = new int[TABLE_SIZE];
        int[] lengths = new int[TABLE_SIZE];
        int next = END + 1;
        int width = 9;
        int bits = 0;
        int held = 0;
        int read = 0;
        int made = 0;
        int previous = 0;
        while (made < out.length) {
            while (held < width && read < in.length) {
                bits = (bits << 8) | (in[read++] & 0xff);
                held += 8;
            }
            int code = held < width ? END : (bits >> (held - width)) & ((1 << width) - 1);
            held -= width;
            if (code == END) {
                break;
            } else if (code == CLEAR) {
                next = END + 1;
                width = 9;
                previous = 0;
                continue;
            }
            if (previous > 0 && next < TABLE_SIZE) {
                starts[next] = made - previous;
                lengths[next++] = previous + 1;
                width += next + 1 == 1 << width && width < 12 ? 1 : 0;
            }
            if (code < CLEAR) {
                out[made++] = (byte) code;
                previous = 1;
            } else if (code < next) {
                previous = Math.min(lengths[code], out.length - made);
                for (int i = 0; i < previous; i++) {
                    out[made++] = out[starts[code] + i];
                }
            } else {
                throw new MalformedException(Message.of("formats.lzwDataDamaged"));
            }
        }
        return made;
    }

    static int deflate(byte[] in, byte[] out) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(in);
            return inflater.inflate(out);
        } catch (DataFormatException e) {
            throw new MalformedException(Message.of("formats.deflateDataDamaged"));
        } finally {
            inflater.end();
        }
    }

    static int zstd(byte[] in, byte[] out) {
        try (InputStream stream = new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(in))) {
            return stream.readNBytes(out, 0, out.length);
        } catch (IOException e) {
            throw new MalformedException(Message.of("formats.packedDataDamaged", "ZSTD"));
        }
    }

    static int lzma(byte[] in, byte[] out) {
        try (InputStream stream =
                new SingleXZInputStream(new ByteArrayInputStream(in), LZMA_KILOBYTES, BasicArrayCache.getInstance())) {
            return stream.readNBytes(out, 0, out.length);
        } catch (IOException e) {
            throw new MalformedException(Message.of("formats.packedDataDamaged", "LZMA"));
        }
    }

    /** A piece that is opaque throughout has no alpha of its own. */
    static int webp(byte[] in, int width, int bands, byte[] out) {
        ImageReader reader = new WebPImageReaderSpi().createReaderInstance(null);
        try {
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(in)));
            int rows = Math.min(reader.getHeight(0), out.length / (width * bands));
            if (reader.getWidth(0) != width || reader.getHeight(0) > rows + 4096 || bands > 4) {
                throw new MalformedException(Message.of("formats.packedDataDamaged", "WebP"));
            }
            int[] pixels = reader.read(0).getRGB(0, 0, width, rows, null, 0, width);
            for (int i = 0; i < pixels.length * bands; i++) {
                out[i] = (byte) Integer.rotateLeft(pixels[i / bands], 16 + 8 * (i % bands));
            }
            return pixels.length * bands;
        } catch (IOException e) {
            throw new MalformedException(Message.of("formats.packedDataDamaged", "WebP"));
        } finally {
            reader.dispose();
        }
    }

    static int packBits(byte[] in, byte[] out) {
        int made = 0;
        for (int read = 0; read < in.length - 1 && made < out.length; ) {
            int run = in[read++];
            if (run >= 0) {
                int count = Math.min(run + 1, Math.min(in.length - read, out.length - made));
                System.arraycopy(in, read, out, made, count);
                read += count;
                made += count;
            } else if (run > -128) {
                int end = Math.min(out.length, made + 1 - run);
                Arrays.fill(out, made, end, in[read++]);
                made = end;
            }
        }
        return made;
    }

    /** The shared tables go in front of the chunk's own stream. Only YCbCr is converted; other bands come as stored. */
    static int jpeg(byte[] tables, byte[] in, boolean ycbcr, int width, int bands, byte[] out) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        int skipped = tables.length > 4 ? 2 : 0;
        stream.write(tables, 0, skipped == 0 ? 0 : tables.length - 2);
        stream.write(in, skipped, in.length - skipped);
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try {
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(stream.toByteArray())));
            int rows = Math.min(reader.getHeight(0), out.length / (width * bands));
            if (reader.getWidth(0) != width || reader.getHeight(0) > rows + 4096) {
                throw new MalformedException(Message.of("formats.jpegDataWrong"));
            }
            var raster = ycbcr ? reader.read(0).getRaster() : reader.readRaster(0, null);
            int[] samples = raster.getPixels(0, 0, width, rows, (int[]) null);
            int count = Math.min(samples.length, out.length);
            for (int i = 0; i < count; i++) {
                out[i] = (byte) samples[i];
            }
            return count;
        } catch (IOException e) {
            throw new MalformedException(Message.of("formats.jpegDataDamaged"));
        } finally {
            reader.dispose();
        }
    }
}
