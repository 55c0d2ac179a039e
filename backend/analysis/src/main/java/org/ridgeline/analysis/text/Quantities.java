package org.ridgeline.analysis.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Numbers and dates as results say them. */
public final class Quantities {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);
    private static final List<String> COMPASS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    private Quantities() {}

    public static double round(double value, int decimals) {
        double power = Math.pow(10, decimals);
        return Math.rint(value * power) / power + 0.0;
    }

    /** With at most three decimals, and none that are zero. */
    public static String plain(double value) {
        return BigDecimal.valueOf(round(value, 3)).stripTrailingZeros().toPlainString();
    }

    /** Such as "1,204.5 m²". */
    public static String quantity(double value, int decimals, String unit) {
        String number = String.format(Locale.ROOT, "%,." + decimals + "f", round(value, decimals));
        return unit.isEmpty() || unit.equals("°") ? number + unit : number + " " + unit;
    }

    /** Such as "1 building" or "1,204 buildings". */
    public static String count(long count, String noun) {
        return quantity((double) count, 0, count == 1 ? noun : noun + "s");
    }

    public static String day(LocalDate date) {
        return DAY.format(date);
    }

    /** The nearest of eight directions to a bearing in degrees. */
    public static String compass(double bearing) {
        return COMPASS.get(Math.floorMod(Math.round(bearing / 45), 8));
    }
}
