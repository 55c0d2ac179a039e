package org.ridgeline.formats.las;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.Head;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.xyz.XyzText;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.text.Message;

/** A LAS, LAZ or COPC file, or XYZ text in place of one, whose header has been read. It holds nothing open. */
public final class LasFile {
    private static final int BATCH_BYTES = 1 << 18;

    /** The normalised difference vegetation index from which an aerial photo shows plants. */
    private static final double LEAST_NDVI = 0.1;

    private final Path path;
    private final LasHeader header;
    private final int colourOffset;
    private final @Nullable LazDecoder decoder;
    private final @Nullable TextPoints text;

    private LasFile(Path path, FileChannel channel) throws IOException {
        this.path = path;
        boolean isText = !LasHeader.isSigned(LasHeader.bytes(channel, 0, 4))
                && Head.unpacked(path).filter(XyzText::recognises).isPresent();
        text = isText ? TextPoints.open(path) : null;
        header = text != null ? text.header() : LasHeader.read(channel, path);
        colourOffset = header.colourOffset();
        decoder = header.compressed() ? new LazDecoder(path, header, channel) : null;
    }

    public static boolean recognises(Head head) {
        return head.has("LASF", 0);
    }

    public static LasFile open(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            return new LasFile(path, channel);
        } catch (IOException e) {
            throw Sources.unreadable(path, e);
        }
    }

    /** The lines of XYZ text that hold no point. */
    public List<Message> notes() {
        return text == null ? List.of() : text.notes();
    }

    public Path path() {
        return path;
    }

    /** The number of points, withheld ones included. */
    public long count() {
        return header.count();
    }

    /** As the header gives them, which is not always true. */
    public Bounds bounds() {
        return header.bounds();
    }

    /** The system that the file names. Throws an InputException if it names one that cannot be used. */
    public Optional<CoordinateSystem> system() {
        return text != null ? text.system() : LasSystem.of(header, path.toString());
    }

    /** A system that stands in for the file's, with what the file still says of its heights. */
    public CoordinateSystem withOwnHeights(CoordinateSystem standIn) {
        return text != null ? standIn : LasSystem.keys(header).withHeights(standIn);
    }

    /** Passes on every point that is not withheld, in the file's order, system and units. */
    public void read(PointSink sink) {
        try {
            if (text != null) {
                text.read(sink);
            } else if (decoder != null) {
                decoder.read(sink);
            } else {
                readPlain((records, at) -> decode(records, at, sink));
            }
        } catch (IOException e) {
            throw Sources.unreadable(path, e);
        }
    }

    /** Packs a colour for a {@link PointSink}. LAS asks for 16 bits a channel, but many files fill only the lower 8. */
    static int colour(int red, int green, int blue) {
        int shift = (red | green | blue) > 255 ? 8 : 0;
        int packed = (red >> (shift + 3)) << 11 | (green >> (shift + 2)) << 5 | blue >> (shift + 3);
        return packed == 0 && (red | green | blue) != 0 ? 1 : packed;
    }

    /** What the near-infrared adds to a colour. Many files have the field and leave it empty. */
    private static int vigour(int red, int infrared) {
        if (red == 0 || infrared == 0) {
            return 0;
        }
        return infrared - red > LEAST_NDVI * (infrared + red) ? PointSink.LUSH : PointSink.BARREN;
    }

    /** For text, the header and the records that a LAS file of it would have. */
    @Nullable
    ByteBuffer madeHead() {
        return text == null ? null : text.head();
    }

    LasHeader header() {
        return header;
    }

    /** Passes on every point's uncompressed record, as a buffer that is used again and the record's place in it. */
    void readRecords(ObjIntConsumer<ByteBuffer> sink) {
        try {
            if (text != null) {
                text.readRecords(sink);
            } else if (decoder != null) {
                decoder.readRecords(record -> sink.accept(record, 0));
            } else {
                readPlain(sink);
            }
        } catch (IOException e) {
            throw Sources.unreadable(path, e);
        }
    }

    private void readPlain(ObjIntConsumer<ByteBuffer> sink) throws IOException {
        int length = header.recordLength();
        try (FileChannel channel = FileChannel.open(path)) {
            for (long done = 0; done < count(); ) {
                int batch = (int) Math.min(count() - done, BATCH_BYTES / length);
                ByteBuffer records = LasHeader.bytes(channel, header.pointOffset() + done * length, batch * length);
                if (records.limit() < batch * length) {
                    throw LasHeader.cutOff(path, LasHeader.counts(done + records.limit() / length, count()));
                }
                for (int at = 0; at < records.limit(); at += length) {
                    sink.accept(records, at);
                }
                done += batch;
            }
        }
    }

    private void decode(ByteBuffer records, int at, PointSink sink) {
        double x = header.coordinate(0, records.getInt(at));
        double y = header.coordinate(1, records.getInt(at + 4));
        double z = header.coordinate(2, records.getInt(at + 8));
        int returns = records.get(at + 14);
        int flags = records.get(at + 15);
        int rgb = at + colourOffset;
        int colour = colourOffset == 0
                ? 0
                : colour(records.getChar(rgb), records.getChar(rgb + 2), records.getChar(rgb + 4));
        if (header.hasInfrared()) {
            colour |= vigour(records.getChar(rgb), records.getChar(rgb + 6));
        }
        if (header.isExtended()) {
            if ((flags & 4) == 0) {
                sink.accept(x, y, z, records.get(at + 16) & 255, returns & 15, (returns >> 4) & 15, colour);
            }
        } else if ((flags & 128) == 0) {
            sink.accept(x, y, z, flags & 31, returns & 7, (returns >> 3) & 7, colour);
        }
    }
}
