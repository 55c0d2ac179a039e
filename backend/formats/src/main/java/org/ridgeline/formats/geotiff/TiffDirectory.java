package org.ridgeline.formats.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ridgeline.model.MalformedException;
import org.ridgeline.model.text.Message;

/** The tags of one image of a TIFF or BigTIFF. */
final class TiffDirectory {
    static final int SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int STRIP_OFFSETS = 273;
    static final int BANDS = 277;
    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_BYTES = 279;
    static final int PLANAR = 284;
    static final int PREDICTOR = 317;
    static final int COLOUR_MAP = 320;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_OFFSETS = 324;
    static final int TILE_BYTES = 325;
    static final int EXTRA_SAMPLES = 338;
    static final int SAMPLE_FORMAT = 339;
    static final int JPEG_TABLES = 347;
    static final int PIXEL_SCALE = 33550;
    static final int TIE_POINTS = 33922;
    static final int TRANSFORMATION = 34264;
    static final int GEO_KEYS = 34735;
    static final int GEO_TEXT = 34737;
    static final int GDAL_METADATA = 42112;
    static final int NO_DATA = 42113;

    /** The bytes of one value, by the number of its type. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int MAX_TAG_BYTES = 1 << 27;

    /** A mask comes after the overviews at the latest. */
    private static final int MOST_IMAGES = 40;

    /** Canada's datum shift has over a hundred. */
    private static final int MOST_GRIDS = 500;

    private record Tag(int type, long count, long position) {}

    final ByteOrder order;
    private final FileChannel channel;
    private final Map<Integer, Tag> tags = new HashMap<>();

    /** Where the file says where its next image is. */
    private final long link;

    private final int word;

    /** The first. Throws IllegalArgumentException, with a clause for the user, where the file is damaged. */
    TiffDirectory(FileChannel channel) throws IOException {
        this(channel, 0);
    }

    private TiffDirectory(FileChannel channel, long offset) throws IOException {
        this.channel = channel;
        order = read(0, 8).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        ByteBuffer header = read(0, 8).order(order);
        int version = header.getChar(2);
        if ((header.getChar(0) != 0x4949 && header.getChar(0) != 0x4d4d) || (version != 42 && version != 43)) {
            throw new MalformedException(Message.of("formats.doesNotBeginLike"));
        }
        word = version == 43 ? 8 : 4;
        long start = offset == 0 ? unsigned(word, word) : offset;
        long count = unsigned(start, word == 8 ? 8 : 2);
        long at = start + (word == 8 ? 8 : 2);
        for (int i = 0; i < Math.min(count, 4096); i++, at += 4 + 2L * word) {
            int type = (int) unsigned(at + 2, 2);
            long values = unsigned(at + 4, word);
            if (type < TYPE_BYTES.length && values > 0 && values <= MAX_TAG_BYTES) {
                long field = at + 4 + word;
                long position = values * TYPE_BYTES[type] <= word ? field : unsigned(field, word);
                tags.put((int) unsigned(at, 2), new Tag(type, values, position));
            }
        }
        link = at;
    }

    /** The image that tells which cells of this one are empty, if the file has one. */
    Optional<TiffDirectory> mask() throws IOException {
        for (TiffDirectory image : chain(MOST_IMAGES)) {
            if (!image.equals(this) && image.isMask() && image.hasSizeOf(this)) {
                return Optional.of(image);
            }
        }
        return Optional.empty();
    }

    /** This image and the later ones that are no overview or mask. */
    List<TiffDirectory> images() throws IOException {
        List<TiffDirectory> images = new ArrayList<>();
        for (TiffDirectory image : chain(MOST_GRIDS)) {
            if ((image.number(SUBFILE_TYPE, 0) & 5) == 0) {
                images.add(image);
            }
        }
        return images;
    }

    private List<TiffDirectory> chain(int most) throws IOException {
        List<TiffDirectory> chain = new ArrayList<>(List.of(this));
        for (TiffDirectory image = this; chain.size() <= most && image.link + word <= fileSize(); ) {
            long next = unsigned(image.link, word);
            if (next <= 0 || next >= fileSize()) {
                break;
            }
            image = new TiffDirectory(channel, next);
            chain.add(image);
        }
        return chain;
    }

    boolean isMask() throws IOException {
        return (number(SUBFILE_TYPE, 0) & 4) != 0;
    }

    boolean hasSizeOf(TiffDirectory other) throws IOException {
        return number(WIDTH, 0) == other.number(WIDTH, 0) && number(HEIGHT, 0) == other.number(HEIGHT, 0);
    }

    long fileSize() throws IOException {
        return channel.size();
    }

    boolean has(int tag) {
        return tags.containsKey(tag);
    }

    /** A tag's values, or none. Doubles hold file offsets exactly up to nine petabytes. */
    double[] numbers(int number) throws IOException {
        Tag tag = tags.get(number);
        if (tag == null) {
            return new double[0];
        }
        ByteBuffer bytes = ByteBuffer.wrap(bytes(number)).order(order);
        double[] values = new double[TYPE_BYTES[tag.type] == 0 ? 0 : (int) tag.count];
        for (int i = 0; i < values.length; i++) {
            values[i] = switch (tag.type) {
                case 3 -> bytes.getChar();
                case 4, 13 -> Integer.toUnsignedLong(bytes.getInt());
                case 5, 10 -> (double) bytes.getInt() / bytes.getInt();
                case 8 -> bytes.getShort();
                case 9 -> bytes.getInt();
                case 11 -> bytes.getFloat();
                case 12 -> bytes.getDouble();
                case 16, 17, 18 -> (double) bytes.getLong();
                default -> bytes.get() & 0xff;
            };
        }
        return values;
    }

    int number(int tag, int fallback) throws IOException {
        double[] values = numbers(tag);
        return values.length == 0 ? fallback : (int) values[0];
    }

    byte[] bytes(int number) throws IOException {
        Tag tag = tags.get(number);
        return tag == null
                ? new byte[0]
                : read(tag.position, tag.count * TYPE_BYTES[tag.type]).array();
    }

    String text(int tag) throws IOException {
        return new String(bytes(tag), StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .strip();
    }

    ByteBuffer read(long position, long length) throws IOException {
        if (position < 0 || length < 0 || length > 1 << 30 || position > channel.size() - length) {
            throw new MalformedException(Message.of("formats.endsBeforeData"));
        }
        ByteBuffer buffer = ByteBuffer.allocate((int) length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new MalformedException(Message.of("formats.endsBeforeData"));
            }
        }
        return buffer.flip();
    }

    private long unsigned(long position, int bytes) throws IOException {
        ByteBuffer buffer = read(position, bytes).order(order);
        return bytes == 2 ? buffer.getChar() : bytes == 4 ? Integer.toUnsignedLong(buffer.getInt()) : buffer.getLong();
    }
}
