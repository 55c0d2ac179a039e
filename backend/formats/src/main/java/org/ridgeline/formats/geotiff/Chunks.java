package org.ridgeline.formats.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Limits;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.text.Message;

/** A TIFF's strips or tiles, decoded on demand. The last few are kept, so that neighbouring windows share them. */
final class Chunks {
    private static final int NONE = 1;
    private static final int LZW = 5;
    private static final int JPEG = 7;
    private static final int PACK_BITS = 32773;
    private static final int LZMA = 34925;
    private static final int ZSTD = 50000;
    private static final int WEBP = 50001;
    private static final Set<Integer> KNOWN = Set.of(NONE, LZW, JPEG, 8, 32946, PACK_BITS, LZMA, ZSTD, WEBP);
    private static final Map<Integer, String> NAMES = Map.of(34887, "LERC", 50002, "JPEG XL", 52546, "JPEG XL");
    private static final long MAX_CHUNK_BYTES = 1 << 29;
    /** No compression that is read packs more tightly. */
    private static final double TIGHTEST = 65536;

    private static final long CACHE_BYTES = 1 << 25;

    final int width;
    final int height;
    final int bands;

    /** How many bands lie side by side in a chunk. */
    final int interleaved;

    private final TiffDirectory tags;
    private final int imageRows;
    private final int across;
    private final int down;
    private final int bytes;

    /** Whether the file has one bit for each sample, as in a mask. Decoding gives each a byte. */
    private final boolean bitmap;

    private final int format;
    private final int compression;
    private final int predictor;
    private final double[] offsets;
    private final double[] lengths;

    /** Uncompressed strips are read row by row, however long they are: this many rows to the stored strip. */
    private final int split;

    private final Map<Integer, ByteBuffer> cache = new LinkedHashMap<>(16, 0.75f, true);

    Chunks(TiffDirectory tags, int columns, int rows) throws IOException {
        this.tags = tags;
        imageRows = rows;
        boolean tiled = tags.has(TiffDirectory.TILE_OFFSETS);
        compression = tags.number(TiffDirectory.COMPRESSION, NONE);
        predictor = compression == NONE ? 1 : tags.number(TiffDirectory.PREDICTOR, 1);
        format = tags.number(TiffDirectory.SAMPLE_FORMAT, 1);
        bands = tags.number(TiffDirectory.BANDS, 1);
        interleaved = tags.number(TiffDirectory.PLANAR, 1) == 2 ? 1 : bands;
        int bits = tags.number(TiffDirectory.BITS, 1);
        bitmap = bits == 1 && bands == 1 && tags.isMask();
        bytes = bitmap ? 1 : bits / 8;
        int stored = tiled
                ? tags.number(TiffDirectory.TILE_HEIGHT, 0)
                : Math.min(rows, tags.number(TiffDirectory.ROWS_PER_STRIP, rows));
        split = !tiled && compression == NONE && !bitmap ? stored : 1;
        width = tiled ? tags.number(TiffDirectory.TILE_WIDTH, 0) : columns;
        height = split > 1 ? 1 : stored;
        if (!KNOWN.contains(compression)) {
            throw new UnsupportedTiffException(
                    Message.of("formats.compressed", NAMES.getOrDefault(compression, "scheme " + compression)));
        }
        if ((!bitmap && !Set.of(8, 16, 32, 64).contains(bits)) || format > 4 || (format == 3 && bits < 32)) {
            throw new UnsupportedTiffException(Message.of("formats.bitKindSample", bits));
        }
        if (width < 1 || height < 1 || bands < 1 || bands > 4096) {
            throw new MalformedException(Message.of("formats.headerDamaged"));
        }
        if ((double) width * height * interleaved * bytes > MAX_CHUNK_BYTES) {
            throw new UnsupportedTiffException(Message.of("formats.storedPiecesMore"));
        }
        across = (columns - 1) / width + 1;
        down = (rows - 1) / stored + 1;
        offsets = tags.numbers(tiled ? TiffDirectory.TILE_OFFSETS : TiffDirectory.STRIP_OFFSETS);
        lengths = tags.numbers(tiled ? TiffDirectory.TILE_BYTES : TiffDirectory.STRIP_BYTES);
        if (Math.min(offsets.length, lengths.length) < (double) across * down * (bands / (double) interleaved)) {
            throw new MalformedException(Message.of("formats.headerListsToo"));
        }
        long size = tags.fileSize();
        for (int i = 0; i < Math.min(offsets.length, lengths.length); i++) {
            if (offsets[i] + lengths[i] > size) {
                throw new MalformedException(Message.of("formats.endsBeforeData"));
            }
        }
    }

    /** Whether the file has a chunk of the first band. */
    boolean has(int chunkColumn, int chunkRow) {
        return lengths[chunkRow / split * across + chunkColumn] > 0;
    }

    /** The samples of one chunk, or null where the file leaves it out as empty. */
    @Nullable
    ByteBuffer get(int band, int chunkColumn, int chunkRow) throws IOException {
        int index = ((interleaved == 1 ? band * down : 0) + chunkRow / split) * across + chunkColumn;
        int rowBytes = width * interleaved * bytes;
        if (lengths[index] == 0) {
            return null;
        } else if (split > 1) {
            return tags.read((long) offsets[index] + (long) (chunkRow % split) * rowBytes, rowBytes)
                    .order(tags.order);
        }
        synchronized (cache) {
            ByteBuffer kept = cache.get(index);
            if (kept != null) {
                return kept;
            }
        }
        long size = (long) rowBytes * Math.min(height, imageRows - chunkRow * height);
        if (size > TIGHTEST * lengths[index]) {
            throw new MalformedException(Message.of("formats.pieceDataShorter"));
        } else if (size > Limits.inHeap(MAX_CHUNK_BYTES, 4)) {
            throw new UnsupportedTiffException(Message.of("formats.storedPiecesToo"));
        }
        int rows = Math.min(height, imageRows - chunkRow * height);
        ByteBuffer chunk = bitmap ? spread(decode(index, (width + 7) / 8, rows), rows) : decode(index, rowBytes, rows);
        synchronized (cache) {
            if ((long) cache.size() * rowBytes * height > CACHE_BYTES) {
                cache.remove(cache.keySet().iterator().next());
            }
            cache.put(index, chunk);
        }
        return chunk;
    }

    /** The value of a chunk's sample. */
    double sample(ByteBuffer chunk, int index) {
        boolean signed = format == 2;
        return switch (bytes) {
            case 1 -> signed ? chunk.get(index) : chunk.get(index) & 0xff;
            case 2 -> signed ? chunk.getShort(2 * index) : (int) chunk.getChar(2 * index);
            case 4 ->
                format == 3
                        ? chunk.getFloat(4 * index)
                        : (double) (signed ? chunk.getInt(4 * index) : Integer.toUnsignedLong(chunk.getInt(4 * index)));
            default -> format == 3 ? chunk.getDouble(8 * index) : (double) chunk.getLong(8 * index);
        };
    }

    int bitsPerSample() {
        return 8 * bytes;
    }

    private ByteBuffer decode(int index, int rowBytes, int rows) throws IOException {
        byte[] in = tags.read((long) offsets[index], (long) lengths[index]).array();
        byte[] out = compression == NONE ? in : new byte[rowBytes * rows];
        int made = switch (compression) {
            case NONE -> in.length;
            case LZW -> Codecs.lzw(in, out);
            case PACK_BITS -> Codecs.packBits(in, out);
            case ZSTD -> Codecs.zstd(in, out);
            case LZMA -> Codecs.lzma(in, out);
            case WEBP -> Codecs.webp(in, width, interleaved, out);
            case JPEG ->
                Codecs.jpeg(
                        tags.bytes(TiffDirectory.JPEG_TABLES),
                        in,
                        tags.number(TiffDirectory.PHOTOMETRIC, 1) == 6,
                        width,
                        interleaved,
                        out);
            default -> Codecs.deflate(in, out);
        };
        if (made < rowBytes * rows) {
            throw new MalformedException(Message.of("formats.pieceDataToo"));
        }
        ByteBuffer chunk = ByteBuffer.wrap(out).order(predictor == 3 ? ByteOrder.BIG_ENDIAN : tags.order);
        for (int row = 0; row < rows; row++) {
            if (predictor == 2) {
                sumSamples(chunk, row * rowBytes, rowBytes);
            } else if (predictor == 3) {
                sumBytePlanes(out, row * rowBytes, rowBytes);
            }
        }
        return chunk;
    }

    private ByteBuffer spread(ByteBuffer bits, int rows) {
        byte[] samples = new byte[width * rows];
        for (int i = 0; i < samples.length; i++) {
            int column = i % width;
            samples[i] = (byte) (bits.get(i / width * ((width + 7) / 8) + column / 8) >> (7 - column % 8) & 1);
        }
        return ByteBuffer.wrap(samples);
    }

    private void sumSamples(ByteBuffer chunk, int start, int length) {
        int step = interleaved * bytes;
        for (int at = start + step; at < start + length; at += bytes) {
            switch (bytes) {
                case 1 -> chunk.put(at, (byte) (chunk.get(at) + chunk.get(at - step)));
                case 2 -> chunk.putShort(at, (short) (chunk.getShort(at) + chunk.getShort(at - step)));
                case 4 -> chunk.putInt(at, chunk.getInt(at) + chunk.getInt(at - step));
                default -> chunk.putLong(at, chunk.getLong(at) + chunk.getLong(at - step));
            }
        }
    }

    /** The floating-point predictor stores a row's most significant bytes first, and then differences all bytes. */
    private void sumBytePlanes(byte[] data, int start, int length) {
        byte[] row = Arrays.copyOfRange(data, start, start + length);
        for (int i = interleaved; i < length; i++) {
            row[i] = (byte) (row[i] + row[i - interleaved]);
        }
        int samples = length / bytes;
        for (int plane = 0; plane < bytes; plane++) {
            for (int i = 0; i < samples; i++) {
                data[start + i * bytes + plane] = row[plane * samples + i];
            }
        }
    }
}
