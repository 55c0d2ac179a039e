package org.ridgeline.formats.las;

import com.github.mreutegg.laszip4j.laszip.LASzip;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.ridgeline.model.text.Message;

/** Holds the sizes inside compressed points against the file's, since laszip4j sets aside whatever they ask for. */
final class LazSizes {
    private static final int LAYERED = 3;
    private static final int POINT14 = 10;
    private static final int RGBNIR14 = 12;
    private static final int BYTE14 = 14;

    private LazSizes() {}

    /** {@code description} is the content of the LASzip record. */
    static void check(Path file, LasHeader header, ByteBuffer description, FileChannel channel) throws IOException {
        int layers = 0;
        int length = 0;
        for (int i = 0; i < description.getChar(32); i++) {
            int type = description.getChar(LazDecoder.FIRST_ITEM + 6 * i);
            int size = description.getChar(LazDecoder.FIRST_ITEM + 6 * i + 2);
            layers += type == POINT14 ? 9 : type == RGBNIR14 ? 2 : type == BYTE14 ? size : 1;
            length += size;
        }
        if (length != header.recordLength()) {
            throw LasHeader.damaged(file, Message.of("formats.compressionDoesNot"));
        } else if (description.getChar(0) == LASzip.LASZIP_COMPRESSOR_POINTWISE || header.count() == 0) {
            return;
        }
        long table = LasHeader.bytes(channel, header.pointOffset(), 8).getLong(0);
        // A writer that cannot seek puts the table's place at the end.
        table = table == -1 ? LasHeader.bytes(channel, channel.size() - 8, 8).getLong(0) : table;
        if (table > header.pointOffset()
                && table <= channel.size() - 8
                && Integer.toUnsignedLong(LasHeader.bytes(channel, table, 8).getInt(4)) > channel.size() / length) {
            throw LasHeader.damaged(file, Message.of("formats.listsMoreChunks"));
        }
        if (description.getChar(0) == LAYERED) {
            checkLayers(file, header, layers, channel);
        }
    }

    /** A chunk has its first point, its count, the sizes of its layers, and those. */
    private static void checkLayers(Path file, LasHeader header, int layers, FileChannel channel) throws IOException {
        long at = header.pointOffset() + 8;
        for (long points = 0; points < header.count(); ) {
            ByteBuffer sizes = LasHeader.bytes(channel, at + header.recordLength(), 4 + 4 * layers);
            at += header.recordLength() + 4 + 4L * layers;
            for (int i = 4; i + 4 <= sizes.limit(); i += 4) {
                at += Integer.toUnsignedLong(sizes.getInt(i));
            }
            if (at > channel.size()) {
                throw LasHeader.damaged(file, LasHeader.counts(points, header.count()));
            }
            points += Integer.toUnsignedLong(sizes.getInt(0));
        }
    }
}
