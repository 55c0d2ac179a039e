package org.ridgeline.model.city;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    /** In metres: how far from its building an address may lie. */
    public static final double REACH = 25;

    private static final String NUMBER = "\\d{1,5}(?: ?\\p{L})?(?: ?[-/–] ?\\d{0,5}\\p{L}?)?";
    private static final Pattern TRAILING = Pattern.compile("(.*\\p{L}.*?) ?(?<![-/–\\d])(?<![-/–] )(" + NUMBER + ")");
    private static final Pattern LEADING = Pattern.compile("(" + NUMBER + "),? (.*\\p{L}.*)");
    private static final Pattern ENGLISH =
            Pattern.compile("(?i).* (street|st|road|rd|lane|ln|avenue|ave|way|drive|close|square|place|gate)\\.?");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cntrl}\\p{Z}]+");
    private static final int LONGEST = 200;

    /** In a building's name. More numbers than so many are given as a range. */
    private static final int MOST_STREETS = 2;

    private static final int MOST_NUMBERS = 3;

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
        return line(number) + (town.isEmpty() ? "" : ", " + town);
    }

    /** What people call a building with these addresses, such as "Markt 7, 9 / Ufer 2"; "" without any. */
    public static String nameOf(Collection<Address> addresses) {
        Map<String, List<Address>> byStreet = addresses.stream()
                .sorted(Comparator.comparingInt((Address address) -> house(address.number))
                        .thenComparing(Address::number))
                .collect(Collectors.groupingBy(Address::street, TreeMap::new, Collectors.toList()));
        return byStreet.values().stream()
                .sorted(Comparator.comparingInt(same -> -same.size()))
                .limit(MOST_STREETS)
                .map(same -> {
                    List<String> numbers = same.stream()
                            .map(Address::number)
                            .filter(Predicate.not(String::isEmpty))
                            .distinct()
                            .toList();
                    return same.get(0)
                            .line(
                                    numbers.size() > MOST_NUMBERS
                                            ? numbers.get(0) + "–" + numbers.get(numbers.size() - 1)
                                            : String.join(", ", numbers));
                })
                .collect(Collectors.joining(" / "));
    }

    /** The figures that a house number begins with, or 0. */
    public static int house(String number) {
        int house = 0;
        for (int i = 0; i < Math.min(5, number.length()) && Character.isDigit(number.charAt(i)); i++) {
            house = 10 * house + Character.digit(number.charAt(i), 10);
        }
        return house;
    }

    public Address at(@Nullable String other) {
        return new Address(street, number, town, numberFirst, x, y, other);
    }

    private String line(String numbers) {
        return (numberFirst ? numbers + " " + street : street + " " + numbers).strip();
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
