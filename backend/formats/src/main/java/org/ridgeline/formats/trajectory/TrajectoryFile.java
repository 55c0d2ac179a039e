package org.ridgeline.formats.trajectory;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.formats.Sources;
import org.ridgeline.formats.csv.CsvTable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * A sensor's path, from an SBET file or a table.
 *
 * @param records each a time, x, y and z
 * @param geographic whether they are an SBET's longitudes and latitudes in degrees, with heights above the ellipsoid
 */
public record TrajectoryFile(List<double[]> records, boolean geographic) {
    /** Seventeen numbers, of which the first are time, latitude, longitude and height. */
    private static final int SBET_RECORD = 136;

    /** In seconds. An SBET has up to 200 records a second, and an aircraft's path needs far fewer. */
    private static final double STEP = 0.02;

    /** The kind is told by content: text has no zero bytes, unless it says that it is UTF-16. */
    public static TrajectoryFile read(Path file) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            in.mark(SBET_RECORD);
            byte[] head = in.readNBytes(SBET_RECORD);
            in.reset();
            return isSbet(head) ? sbet(file, in) : table(file);
        } catch (IOException e) {
            throw Sources.unreadable(file, e);
        }
    }

    /** Text, read as numbers, gives no angle in radians: its exponents are far too large or too small. */
    private static boolean isSbet(byte[] head) {
        if (head.length < 32) {
            return false;
        }
        double[] first = record(head);
        return isPlausible(first) && Math.abs(first[1]) + Math.abs(first[2]) > 1e-3 && Math.abs(first[3]) > 1e-3;
    }

    private static boolean isPlausible(double[] record) {
        return Math.abs(record[0]) < 1e10
                && Math.abs(record[1]) <= 360
                && Math.abs(record[2]) <= 90
                && Math.abs(record[3]) < 1e5;
    }

    private static double[] record(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return new double[] {
            in.getDouble(0), Math.toDegrees(in.getDouble(16)), Math.toDegrees(in.getDouble(8)), in.getDouble(24)
        };
    }

    private static TrajectoryFile sbet(Path file, InputStream in) throws IOException {
        List<double[]> records = new ArrayList<>();
        for (byte[] bytes = in.readNBytes(SBET_RECORD); bytes.length > 0; bytes = in.readNBytes(SBET_RECORD)) {
            if (bytes.length < SBET_RECORD || !isPlausible(record(bytes))) {
                throw new InputException(
                        file.toString(), Message.of("formats.sbetFileCut"), Message.of("formats.copyExportAgain"));
            }
            int count = records.size();
            if (count > 1 && Math.abs(records.get(count - 1)[0] - records.get(count - 2)[0]) < STEP) {
                records.remove(count - 1);
            }
            records.add(record(bytes));
        }
        return new TrajectoryFile(records, true);
    }

    private static TrajectoryFile table(Path file) {
        String[] names = {
            "time|gpstime|t|timestamp", "x|easting|east", "y|northing|north", "z|height|elevation|altitude"
        };
        CsvTable table = CsvTable.read(file, names);
        int[] columns = Arrays.stream(names).mapToInt(table::column).toArray();
        if (table.size() < 2) {
            throw new InputException(
                    file.toString(), Message.of("formats.fewerThanTwo"), Message.of("formats.giveSensorsWhole"));
        }
        return new TrajectoryFile(
                IntStream.range(0, table.size())
                        .mapToObj(row -> Arrays.stream(columns)
                                .mapToDouble(column -> table.number(row, column))
                                .toArray())
                        .toList(),
                false);
    }
}
