package org.ridgeline.formats;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lengths and their units, as people and programs spell them. */
public final class Lengths {
    private static final double FOOT = 0.3048;
    private static final Pattern LENGTH =
            Pattern.compile("([-+]?[\\d.,]+)\\s*([^\\d.,]*?)\\.?\\s*(?:([\\d.,]+)\\s*(?:\"|″|''|in))?");

    private Lengths() {}

    /** The metres in a unit such as "ft" or "US survey foot". */
    public static OptionalDouble unit(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceAll("[\\s_()-]", "")) {
            case "m", "metre", "metres", "meter", "meters" -> OptionalDouble.of(1);
            case "dm", "decimetre", "decimetres", "decimeter", "decimeters" -> OptionalDouble.of(0.1);
            case "cm", "centimetre", "centimetres", "centimeter", "centimeters" -> OptionalDouble.of(0.01);
            case "mm", "millimetre", "millimetres", "millimeter", "millimeters" -> OptionalDouble.of(0.001);
            case "ft", "foot", "feet", "'", "′", "’", "internationalfoot" -> OptionalDouble.of(FOOT);
            case "ftus", "usft", "footus", "ussurveyfoot", "ussurveyfeet" -> OptionalDouble.of(1200.0 / 3937);
            default -> OptionalDouble.empty();
        };
    }

    /** An attribute such as 12.5, "12,5 m", "41 ft" or 41'3" in metres, else NaN. A bare number is in metres. */
    public static double metres(@Nullable Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        String text = String.valueOf(value).strip();
        Matcher length = LENGTH.matcher(text);
        if (text.length() > 50 || !length.matches()) {
            return Double.NaN;
        }
        double unit = length.group(2).isEmpty() ? 1 : unit(length.group(2)).orElse(Double.NaN);
        double inches = length.group(3) == null ? 0 : unit == FOOT ? Decimals.parse(length.group(3)) : Double.NaN;
        return unit * (Decimals.parse(length.group(1)) + inches / 12);
    }
}
