package org.ridgeline.formats.epw;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ridgeline.formats.TextFile;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/** An EnergyPlus weather file: a year of hours at one station. */
public record EpwFile(String station, double longitude, double latitude, List<Row> rows) {
    /**
     * An hour by its middle, in seconds since 1970. Irradiances are in W/m², the air's temperature in °C, its humidity in per
     * cent, and the wind in degrees and m/s. The last four are NaN where the file has none.
     */
    public record Row(
            long middle,
            double global,
            double direct,
            double diffuse,
            double temperature,
            double humidity,
            double infrared,
            double windFrom,
            double windSpeed) {}

    /** A typical year mixes months of several, so every row is put in this one. */
    private static final int YEAR = 2025;

    private static final int HOURS = 8760;
    private static final double MISSING = 9999;

    public static EpwFile read(Path file) {
        List<String> lines = TextFile.read(file)
                .lines()
                .map(line -> line.replace("\"", "").strip())
                .filter(line -> !line.isEmpty())
                .dropWhile(line -> !line.matches("(?is)LOCATION\\s*[,;].*"))
                .toList();
        if (lines.isEmpty()) {
            throw new InputException(
                    file.toString(), Message.of("formats.doesNotBeginLocation"), Message.of("formats.giveEpwWeather"));
        }
        String separator = lines.get(0).matches("(?i)LOCATION\\s*;.*") ? ";" : ",";
        String current = lines.get(0);
        try {
            String[] head = current.split(separator, 0);
            double offset = number(head[head.length - 2]);
            Map<Long, Row> rows = new TreeMap<>();
            int missing = 0;
            for (String line : lines.stream()
                    .filter(line -> Character.isDigit(line.charAt(0)))
                    .toList()) {
                current = line;
                String[] f = line.split(separator, -1);
                MonthDay day = MonthDay.of((int) number(f[1]), (int) number(f[2]));
                // A row is the hour that ends then, on a clock without daylight saving.
                long middle = day.atYear(YEAR).atStartOfDay().toEpochSecond(ZoneOffset.UTC)
                        + Math.round((number(f[3]) - 0.5 - offset) * 3600);
                double[] light = IntStream.rangeClosed(13, 15)
                        .mapToDouble(i -> f[i].isBlank() ? MISSING : number(f[i]))
                        .toArray();
                missing += Arrays.stream(light).anyMatch(value -> value >= MISSING) ? 1 : 0;
                Arrays.setAll(light, i -> light[i] >= MISSING ? 0 : Math.max(0, light[i]));
                if (day.isValidYear(YEAR)) {
                    rows.put(
                            middle,
                            new Row(
                                    middle,
                                    light[0],
                                    light[1],
                                    light[2],
                                    number(f[6]) > 70 ? 15 : number(f[6]),
                                    upTo(110, f, 8),
                                    upTo(1000, f, 12),
                                    upTo(360, f, 20),
                                    upTo(75, f, 21)));
                }
            }
            if (rows.size() < HOURS - 24 || missing > HOURS / 50) {
                throw new InputException(
                        file.toString(),
                        Message.of("formats.sunlightOnlyYears", rows.size() - missing),
                        Message.of("formats.giveWholeYear"));
            }
            return new EpwFile(
                    head[1].strip(),
                    number(head[head.length - 3]),
                    number(head[head.length - 4]),
                    List.copyOf(rows.values()));
        } catch (NumberFormatException | IndexOutOfBoundsException | DateTimeException e) {
            throw new InputException(
                    file.toString(),
                    Message.of("formats.lineCannotRead", current.substring(0, Math.min(40, current.length()))),
                    Message.of("formats.downloadFileAgain"));
        }
    }

    /** The format marks a missing value with nines, above any real one. */
    private static double upTo(double most, String[] fields, int index) {
        double value = index < fields.length && !fields[index].isBlank() ? number(fields[index]) : Double.NaN;
        return value >= 0 && value <= most ? value : Double.NaN;
    }

    private static double number(String text) {
        return new BigDecimal(text.strip().replace(',', '.')).doubleValue();
    }
}
