package org.ridgeline.formats.terrain;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.ridgeline.formats.FileKind;
import org.ridgeline.model.InputException;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.model.text.Message;

/**
 * Ridgeline's own terrain file, big-endian: "RLTR", the version, min x, min y and the cell size as doubles, the numbers
 * of columns and rows, the heights as floats row by row from the south, and a CRC-32 of all that.
 */
public final class TerrainFile {
    private static final int MAGIC = 0x524C5452;
    private static final int VERSION = 1;

    private TerrainFile() {}

    public static void write(Terrain terrain, OutputStream stream) throws IOException {
        CRC32 checksum = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(stream, checksum));
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
        out.writeDouble(terrain.bounds().minX());
        out.writeDouble(terrain.bounds().minY());
        out.writeDouble(terrain.cellSize());
        out.writeInt(terrain.columns());
        out.writeInt(terrain.rows());
        byte[] bytes = new byte[terrain.columns() * Float.BYTES];
        for (int row = 0; row < terrain.rows(); row++) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            for (int column = 0; column < terrain.columns(); column++) {
                buffer.putFloat(terrain.node(column, row));
            }
            out.write(bytes);
        }
        out.writeInt((int) checksum.getValue());
    }

    public static Terrain read(Path file) {
        CRC32 checksum = new CRC32();
        try (DataInputStream in = new DataInputStream(new CheckedInputStream(Files.newInputStream(file), checksum))) {
            if (in.readInt() != MAGIC) {
                throw damaged(file);
            }
            if (in.readInt() != VERSION) {
                throw new InputException(
                        file.toString(),
                        Message.of("formats.terrainWrittenNewer"),
                        Message.of("formats.updateRidgeline"));
            }
            double minX = in.readDouble();
            double minY = in.readDouble();
            double cellSize = in.readDouble();
            int columns = in.readInt();
            int rows = in.readInt();
            if (columns < 2 || rows < 2 || (long) columns * rows > Files.size(file) / Float.BYTES) {
                throw damaged(file);
            }
            float[] heights = new float[columns * rows];
            byte[] bytes = new byte[columns * Float.BYTES];
            for (int row = 0; row < rows; row++) {
                in.readFully(bytes);
                ByteBuffer.wrap(bytes).asFloatBuffer().get(heights, row * columns, columns);
            }
            if ((int) checksum.getValue() != in.readInt()) {
                throw damaged(file);
            }
            return new Terrain(minX, minY, cellSize, columns, rows, heights);
        } catch (EOFException e) {
            throw damaged(file);
        } catch (IOException e) {
            throw FileKind.unreadable(file, e);
        }
    }

    private static InputException damaged(Path file) {
        return new InputException(
                file.toString(), Message.of("formats.terrainFileDamaged"), Message.of("formats.restoreFromBackup"));
    }
}
