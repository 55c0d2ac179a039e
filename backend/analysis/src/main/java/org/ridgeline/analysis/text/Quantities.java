package org.ridgeline.analysis.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.ridgeline.model.text.Message;

/** Numbers and dates as results say them. */
public final class Quantities {
    /** By their number of decimals. */
    private static final List<String> NUMBERS = List.of(
            "analysis.decimals0",
            "analysis.decimals1",
            "analysis.decimals2",
            "analysis.decimals3",
            "analysis.decimals4");

    private Quantities() {}

    public static double round(double value, int decimals) {
        double power = Math.pow(10, decimals);
        return Math.rint(value * power) / power + 0.0;
    }

    /** With at most three decimals, and none that are zero. */
    public static Message plain(double value) {
        return Message.of("analysis.plainNumber", round(value, 3));
    }

    /** Such as "1,204.5 m²". */
    public static Message quantity(double value, int decimals, String unit) {
        Message number = Message.of(NUMBERS.get(decimals), round(value, decimals));
        return Message.join(unit.equals("°") ? "" : " ", List.of(number, unit));
    }

    /** Without its year. */
    public static Message day(LocalDate date) {
        return Message.of("analysis.dayAndMonth", milliseconds(date));
    }

    public static Message date(LocalDate date) {
        return Message.of("analysis.wholeDate", milliseconds(date));
    }

    /** To the minute. */
    public static Message moment(LocalDateTime time) {
        return Message.join(
                ", ",
                List.of(
                        date(time.toLocalDate()),
                        time.toLocalTime().truncatedTo(ChronoUnit.MINUTES).toString()));
    }

    /** The nearest of eight directions to a bearing in degrees. */
    public static Message compass(double bearing) {
        return Message.of("analysis.compass", Math.floorMod(Math.round(bearing / 45), 8));
    }

    private static long milliseconds(LocalDate date) {
        return date.atStartOfDay(ZoneOffset.UTC).toInstant().toEpochMilli();
    }
}
