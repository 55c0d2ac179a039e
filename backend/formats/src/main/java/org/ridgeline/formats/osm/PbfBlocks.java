package org.ridgeline.formats.osm;

import com.github.luben.zstd.Zstd;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import net.jpountz.lz4.LZ4Factory;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** The blocks of a PBF file in turn. The library's own stream takes a file that is cut off for a whole one, and lacks LZ4. */
final class PbfBlocks implements Closeable {
    /** In bytes, as the format has them. */
    private static final int LARGEST_HEADER = 64 << 10;

    private static final int LARGEST_BLOCK = 32 << 20;
    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

    private final Path file;
    private final DataInputStream in;
    private int unread;

    PbfBlocks(Path file) throws IOException {
        this.file = file;
        in = new DataInputStream(Sources.open(file));
    }

    /** Moves on to the next block of data, if there is one. */
    boolean next() throws IOException {
        while (true) {
            in.skipNBytes(unread);
            in.mark(1);
            if (in.read() < 0) {
                return false;
            }
            in.reset();
            Fileformat.BlobHeader header =
                    Fileformat.BlobHeader.parseFrom(take(Objects.checkIndex(in.readInt(), LARGEST_HEADER)));
            unread = Objects.checkIndex(header.getDatasize(), LARGEST_BLOCK + 1);
            if (header.getType().equals("OSMData")) {
                return true;
            } else if (header.getType().equals("OSMHeader")) {
                check(Osmformat.HeaderBlock.parseFrom(unpacked()));
            }
        }
    }

    Osmformat.PrimitiveBlock decode() throws IOException {
        return Osmformat.PrimitiveBlock.parseFrom(unpacked());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void check(Osmformat.HeaderBlock header) {
        for (String feature : header.getRequiredFeaturesList()) {
            if (!KNOWN_FEATURES.contains(feature)) {
                throw unsupported(feature);
            }
        }
    }

    private byte[] take(int count) throws IOException {
        return Sources.exactly(file, in, count, LARGEST_BLOCK);
    }

    private byte[] unpacked() throws IOException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(take(unread));
        unread = 0;
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        int size = Objects.checkIndex(blob.getRawSize(), LARGEST_BLOCK + 1);
        byte[] bytes;
        if (blob.hasZlibData()) {
            try (InputStream zipped = new InflaterInputStream(blob.getZlibData().newInput())) {
                // One byte more, so that the checksum is reached.
                bytes = zipped.readNBytes(size + 1);
            }
        } else if (blob.hasLz4Data()) {
            bytes = LZ4Factory.safeInstance()
                    .safeDecompressor()
                    .decompress(blob.getLz4Data().toByteArray(), size);
        } else if (blob.hasZstdData()) {
            bytes = Zstd.decompress(blob.getZstdData().toByteArray(), size);
        } else {
            throw unsupported(blob.getDataCase().name());
        }
        if (bytes.length != size) {
            throw new EOFException();
        }
        return bytes;
    }

    private InputException unsupported(String feature) {
        return new InputException(
                Sources.name(file), Message.of("formats.pbfNeeds", feature), Message.of("formats.pbfPlainExtract"));
    }
}
