package org.ridgeline.model.city;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * A postal address at a place in the city's coordinates.
 *
 * @param town the postcode and the locality, as far as they are known
 * @param numberFirst whether the house number is written before the street
 * @param building the id of the building that carries it, where that is known
 */
public record Address(
        String street,
        String number,
        String town,
        boolean numberFirst,
        double x,
        double y,
        @Nullable String building) implements GroundFeature {
    private static final String NUMBER = "\\d{1,5}(?: ?\\p{L})?(?: ?[-/–] ?\\d{0,5}\\p{L}?)?";
    private static final Pattern TRAILING = Pattern.compile("(.*\\p{L}.*?) ?(?<![-/–\\d])(?<![-/–] )(" + NUMBER + ")");
    private static final Pattern LEADING = Pattern.compile("(" + NUMBER + "),? (.*\\p{L}.*)");
    private static final Pattern ENGLISH =
            Pattern.compile("(?i).* (street|st|road|rd|lane|ln|avenue|ave|way|drive|close|square|place|gate)\\.?");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cntrl}\\p{Z}]+");
    private static final int LONGEST = 200;

    /** From its parts. Without a number, the street may be a whole line such as "12 Mill Lane, Ulm". */
    public static Address of(String street, String number, String town, double x, double y, @Nullable String building) {
        String name = tidy(street);
        if (!number.isBlank()) {
            return new Address(
                    name, tidy(number), tidy(town), ENGLISH.matcher(name).matches(), x, y, building);
        }
        int comma = name.replaceFirst("^(\\d+\\p{L}?),", "$1 ").indexOf(',');
        String line = comma < 0 ? name : name.substring(0, comma).strip();
        String place = tidy(town.isBlank() && comma >= 0 ? name.substring(comma + 1) : town);
        Matcher trailing = TRAILING.matcher(line);
        Matcher leading = LEADING.matcher(line);
        if (trailing.matches()) {
            return new Address(trailing.group(1).strip(), trailing.group(2), place, false, x, y, building);
        }
        return leading.matches()
                ? new Address(leading.group(2), leading.group(1), place, true, x, y, building)
                : new Address(line, "", place, false, x, y, building);
    }

    @Override
    public Envelope box() {
        return new Envelope(x, x, y, y);
    }

    public String label() {
        return (numberFirst ? number + " " + street : street + " " + number).strip()
                + (town.isEmpty() ? "" : ", " + town);
    }

    /** In metres. */
    public double distance(double otherX, double otherY) {
        return Math.hypot(x - otherX, y - otherY);
    }

    private static String tidy(String text) {
        return BLANKS.matcher(text.substring(0, Math.min(LONGEST, text.length())))
                .replaceAll(" ")
                .strip();
    }
}
