package org.ridgeline.formats.las;

import com.github.mreutegg.laszip4j.laszip.ByteStreamInFile;
import com.github.mreutegg.laszip4j.laszip.LASitem;
import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASquantizer;
import com.github.mreutegg.laszip4j.laszip.LASreadPoint;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.ridgeline.model.InputException;
import org.ridgeline.model.points.PointSink;
import org.ridgeline.model.text.Message;

/**
 * Decompresses LAZ and COPC with laszip4j's point reader. Its file reader is not used: that one prints warnings, ends
 * a cut-off file in silence, and offers no way to skip layers.
 */
final class LazDecoder {
    /** Those that every use needs. */
    private static final int LAYERS = LASzip.LASZIP_DECOMPRESS_SELECTIVE_Z
            | LASzip.LASZIP_DECOMPRESS_SELECTIVE_CLASSIFICATION
            | LASzip.LASZIP_DECOMPRESS_SELECTIVE_FLAGS;

    static final int FIRST_ITEM = 34;

    private final Path file;
    private final LasHeader header;
    private final ByteBuffer description;
    private final long pointsEnd;

    /** Tells most cut-off files without decoding: their chunk table, which follows the points, is missing. */
    LazDecoder(Path file, LasHeader header, FileChannel channel) throws IOException {
        this.file = file;
        this.header = header;
        ByteBuffer record = header.records().get(LasHeader.LASZIP);
        if (record == null || record.limit() < FIRST_ITEM || record.limit() < FIRST_ITEM + 6 * record.getChar(32)) {
            throw LasHeader.damaged(file, Message.of("formats.doesNotSayHow"));
        }
        description = record;
        ByteBuffer start = LasHeader.bytes(channel, header.pointOffset(), 8);
        boolean chunked = record.getChar(0) != LASzip.LASZIP_COMPRESSOR_POINTWISE;
        long table = chunked && start.limit() == 8 ? start.getLong(0) : -1;
        if (header.count() > 0 && (start.limit() < 8 || table > channel.size())) {
            throw LasHeader.cutOff(file, Message.of("formats.endsAfterBytes", channel.size(), header.count()));
        }
        pointsEnd = table > header.pointOffset() + 8 ? table : channel.size();
    }

    void read(PointSink sink) throws IOException {
        int classMask = header.isExtended() ? 255 : 31;
        boolean coloured = header.colourOffset() > 0;
        Consumer<LASpoint> passer = point -> {
            if (point.getWithheld_flag() == 0) {
                sink.accept(
                        header.coordinate(0, point.getX()),
                        header.coordinate(1, point.getY()),
                        header.coordinate(2, point.getZ()),
                        point.getClassification() & classMask,
                        point.getReturn_number(),
                        point.getNumber_of_returns(),
                        coloured ? LasFile.colour(point.get_R(), point.get_G(), point.get_B()) : 0);
            }
        };
        decode(coloured ? LAYERS | LASzip.LASZIP_DECOMPRESS_SELECTIVE_RGB : LAYERS, passer);
    }

    /** Passes on every point as its uncompressed record, in a buffer that is used again. */
    void readRecords(Consumer<ByteBuffer> sink) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(header.recordLength()).order(ByteOrder.LITTLE_ENDIAN);
        decode(LASzip.LASZIP_DECOMPRESS_SELECTIVE_ALL, point -> sink.accept(LazRecords.pack(point, record.clear())));
    }

    private void decode(int layers, Consumer<LASpoint> sink) throws IOException {
        try (RandomAccessFile source = new RandomAccessFile(file.toFile(), "r")) {
            LazSizes.check(file, header, description, source.getChannel());
            ByteStreamInFile in = new ByteStreamInFile(source);
            LASreadPoint reader = new LASreadPoint(layers);
            LASpoint point = new LASpoint();
            in.seek(header.pointOffset());
            if (!prepare(reader, point) || !reader.init(in)) {
                throw new InputException(
                        file.toString(), Message.of("formats.kindCompressionNot"), Message.of("formats.saveLasLaszip"));
            }
            LazRepairs repairs = new LazRepairs(reader, point, layers == LASzip.LASZIP_DECOMPRESS_SELECTIVE_ALL);
            for (long i = 0; i < header.count(); i++) {
                if (!next(reader, point)) {
                    throw LasHeader.damaged(file, LasHeader.counts(i, header.count()));
                }
                repairs.afterPoint();
                sink.accept(point);
            }
            if (in.tell() > pointsEnd) {
                throw LasHeader.damaged(file, Message.of("formats.holdsFewerPoints"));
            }
        }
    }

    private static boolean next(LASreadPoint reader, LASpoint point) {
        try {
            return reader.read(point.PointRecords);
        } catch (IllegalArgumentException seekPastTheEnd) {
            return false;
        }
    }

    private boolean prepare(LASreadPoint reader, LASpoint point) {
        LASzip zip = new LASzip();
        zip.compressor = description.getChar(0);
        zip.coder = description.getChar(2);
        zip.chunk_size = description.getInt(12);
        zip.num_items = description.getChar(32);
        zip.items = new LASitem[zip.num_items];
        for (int i = 0; i < zip.items.length; i++) {
            int at = FIRST_ITEM + 6 * i;
            if (description.getChar(at) >= LASitem.Type.values().length) {
                return false;
            }
            LASitem.Type type = LASitem.Type.fromOrdinal(description.getChar(at));
            // The older waveform packets have one coding, which laz-rs numbers 2.
            zip.items[i] = new LASitem(
                    type,
                    description.getChar(at + 2),
                    type == LASitem.Type.WAVEPACKET13 ? 1 : description.getChar(at + 4));
        }
        return zip.items.length > 0
                && zip.compressor != LASzip.LASZIP_COMPRESSOR_NONE
                && zip.items[0].type == (header.isExtended() ? LASitem.Type.POINT14 : LASitem.Type.POINT10)
                && reader.setup(zip.num_items, zip.items, zip)
                && point.init(new LASquantizer(), zip.num_items, zip.items, null);
    }
}
