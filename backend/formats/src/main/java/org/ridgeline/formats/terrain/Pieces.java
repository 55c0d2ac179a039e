package org.ridgeline.formats.terrain;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.ridgeline.formats.Limits;
import org.ridgeline.formats.Sources;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** A file of pieces, each in zlib. It begins with a mark and a version, and ends with the position of its directory. */
final class Pieces {
    /** "RLLY". */
    private static final int MAGIC = 0x524C4C59;

    private static final int VERSION = 2;

    /** Where some bytes are. */
    record Piece(long start, int length) {
        static Piece read(DataInputStream in) throws IOException {
            return new Piece(in.readLong(), in.readInt());
        }

        void write(DataOutputStream out) throws IOException {
            out.writeLong(start);
            out.writeInt(length);
        }
    }

    private final Path file;

    Pieces(Path file) {
        this.file = file;
    }

    DataInputStream directory() throws IOException {
        ByteBuffer head = ByteBuffer.wrap(bytes(new Piece(0, 2 * Integer.BYTES)));
        if (head.getInt() != MAGIC) {
            throw new EOFException();
        } else if (head.getInt() != VERSION) {
            throw new InputException(
                    Sources.name(file),
                    Message.of("formats.terrainWrittenNewer"),
                    Message.of("formats.updateRidgeline"));
        }
        long end = Files.size(file) - Long.BYTES;
        long start = ByteBuffer.wrap(bytes(new Piece(end, Long.BYTES))).getLong();
        return new DataInputStream(new ByteArrayInputStream(unpacked(new Piece(start, (int) (end - start)))));
    }

    /** All of it is unpacked first, so that its checksum is tested before anything is believed. */
    byte[] unpacked(Piece piece) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes(piece)))) {
            byte[] plain = in.readNBytes((int) Math.min(1 << 28, Limits.unpacked(piece.length)));
            if (in.read() >= 0) {
                throw new EOFException();
            }
            return plain;
        }
    }

    byte[] bytes(Piece piece) throws IOException {
        if (piece.start < 0 || piece.length < 0 || piece.start > Files.size(file) - piece.length) {
            throw new EOFException();
        }
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(piece.start);
            return in.readNBytes(piece.length);
        }
    }

    RuntimeException failure(IOException cause) {
        return cause instanceof EOFException || cause instanceof ZipException
                ? new InputException(
                        Sources.name(file), Message.of("formats.layersDamaged"), Message.of("formats.copyLayersAgain"))
                : Sources.unreadable(file, cause);
    }

    /** Streams such a file. The stream stays open. */
    static final class Writer {
        private final DataOutputStream out;
        private long position = 2L * Integer.BYTES;

        Writer(OutputStream stream) throws IOException {
            out = new DataOutputStream(stream);
            out.writeInt(MAGIC);
            out.writeInt(VERSION);
        }

        Piece pack(byte[] plain) throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream to = new DeflaterOutputStream(bytes)) {
                to.write(plain);
            }
            return append(bytes.toByteArray());
        }

        /** For bytes that are packed already. */
        Piece append(byte[] bytes) throws IOException {
            Piece piece = new Piece(position, bytes.length);
            out.write(bytes);
            position += bytes.length;
            return piece;
        }

        void finish(byte[] directory) throws IOException {
            out.writeLong(pack(directory).start());
        }
    }
}
