package org.ridgeline.formats.terrain;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.ridgeline.model.raster.TileKey;

/** A tile's heights without loss: each float's bits less those of the one before, byte by byte from the highest, in zlib. */
final class TileCodec {
    private static final int CELLS = TileKey.SIDE * TileKey.SIDE;

    private TileCodec() {}

    /** The SHA-256 of the heights, and not of their packed bytes, which may differ from one zlib to the next. */
    static String digest(float[] heights) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(planes(heights)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static byte[] encode(float[] heights) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            out.write(planes(heights));
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    static float[] decode(byte[] packed) throws IOException {
        byte[] planes;
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            planes = in.readNBytes(Float.BYTES * CELLS + 1);
        }
        if (planes.length != Float.BYTES * CELLS) {
            throw new EOFException();
        }
        float[] heights = new float[CELLS];
        for (int at = 0, bits = 0; at < CELLS; at++) {
            int step = 0;
            for (int plane = 0; plane < Float.BYTES; plane++) {
                step = (step << 8) | (planes[plane * CELLS + at] & 0xff);
            }
            bits += (step >>> 1) ^ -(step & 1);
            heights[at] = Float.intBitsToFloat(bits);
        }
        return heights;
    }

    private static byte[] planes(float[] heights) {
        byte[] planes = new byte[Float.BYTES * CELLS];
        for (int at = 0, before = 0; at < CELLS; at++) {
            int bits = Float.floatToIntBits(heights[at]);
            // The sign goes to the lowest bit, so that a small step down has zeros in front too.
            int step = ((bits - before) << 1) ^ ((bits - before) >> 31);
            for (int plane = 0; plane < Float.BYTES; plane++) {
                planes[plane * CELLS + at] = (byte) (step >> (24 - 8 * plane));
            }
            before = bits;
        }
        return planes;
    }
}
