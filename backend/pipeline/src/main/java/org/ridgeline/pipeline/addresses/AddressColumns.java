package org.ridgeline.pipeline.addresses;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;

/** Which of a table's columns, or of a building's attributes, hold the parts of an address. A missing one is -1. */
public record AddressColumns(int street, int number, int suffix, int postcode, int locality, int village) {
    /** The names of a street, and after them those of a whole address. */
    static final String STREETS = "street|streetname|addr:street|thoroughfarename|road|strasse|straße|strassenname"
            + "|straßenname|str|straat|straatnaam|openbareruimte|openbareruimtenaam|rue|nomvoie"
            + "|address|adresse|adres|anschrift|lagebezeichnung|text";

    private static final String NUMBERS = "housenumber|addr:housenumber|thoroughfarenumber|hausnummer|hausnr|hnr"
            + "|huisnummer|number|nummer|numero|nr|no";
    private static final String SUFFIXES = "suffix|adz|zusatz|adresszusatz|hausnummernzusatz|huisletter";
    private static final String POSTCODES = "postcode|postalcode|addr:postcode|plz|postleitzahl|postplz|zip|zipcode";
    private static final String LOCALITIES =
            "locality|localityname|city|addr:city|town|ort|ortsname|postonm|gemeinde|woonplaats|woonplaatsnaam"
                    + "|municipality|plaats|stadt";
    private static final String VILLAGES =
            "village|addr:village|hamlet|addr:hamlet|suburb|addr:suburb|ortsteil|ortsteilname|ott|postott|stadtteil|dorp";

    private static final Set<String> VAGUE = Set.of("text");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.-]");

    /** Nothing, if no name is that of a street or of an address. */
    static Optional<AddressColumns> among(List<String> names) {
        List<String> keys = names.stream().map(AddressColumns::key).toList();
        return Optional.of(new AddressColumns(
                        find(keys, STREETS),
                        find(keys, NUMBERS),
                        find(keys, SUFFIXES),
                        find(keys, POSTCODES),
                        find(keys, LOCALITIES),
                        find(keys, VILLAGES)))
                .filter(columns -> columns.street >= 0);
    }

    /** Whether buildings with attributes of these names may carry addresses. */
    public static boolean mayBeAmong(List<String> names) {
        return among(names).isPresent();
    }

    /**
     * The streets and house numbers that a building carries, and any other address in the attributes that are {@code open}. A
     * private attribute that only may be an address, as a free text may, gives nothing.
     */
    public static List<Address> published(Building building, Collection<String> open) {
        Map<String, @Nullable Object> shown = new LinkedHashMap<>(building.attributes());
        Map<String, @Nullable Object> plain = new LinkedHashMap<>(shown);
        shown.keySet().retainAll(open);
        plain.keySet().removeIf(name -> !open.contains(name) && VAGUE.contains(key(name)));
        List<Address> numbered = of(building.withAttributes(plain)).stream()
                .filter(address -> !address.number().isEmpty())
                .toList();
        return numbered.isEmpty() ? of(building.withAttributes(shown)) : numbered;
    }

    /** Those that a building carries: as CityGML or CityJSON gave them, or in its footprint's attributes. */
    public static List<Address> of(Building building) {
        Bounds box = building.bounds();
        List<Address> found = new ArrayList<>();
        Object listed = building.attributes().get("address");
        List<?> sources = listed instanceof List<?> list ? list : List.of(building.attributes());
        for (Object source : box.isEmpty() ? List.of() : sources) {
            Map<?, ?> fields = source instanceof Map<?, ?> map ? map : Map.of("address", String.valueOf(source));
            List<String> names = fields.keySet().stream().map(String::valueOf).toList();
            among(names)
                    .flatMap(columns ->
                            columns.read(i -> fields.get(names.get(i)), box.centreX(), box.centreY(), building.id()))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** Nothing, if the row names no street. */
    Optional<Address> read(IntFunction<@Nullable Object> row, double x, double y, @Nullable String building) {
        String name = text(row, street);
        String town = text(row, postcode) + " " + text(row, locality);
        String part = text(row, village);
        if (!town.contains(part)) {
            town = town.isBlank() ? part : town + " (" + part + ")";
        }
        String addition = text(row, suffix);
        String house = text(row, number)
                + (!addition.isEmpty() && Character.isDigit(addition.charAt(0)) ? "-" : "")
                + addition;
        return name.isEmpty() ? Optional.empty() : Optional.of(Address.of(name, house, town, x, y, building));
    }

    private static String text(IntFunction<@Nullable Object> row, int column) {
        Object value = column < 0 ? null : row.apply(column);
        if (value instanceof Number figure && Double.isFinite(figure.doubleValue())) {
            return new BigDecimal(figure.toString()).stripTrailingZeros().toPlainString();
        }
        return value instanceof String words ? words.strip() : "";
    }

    private static String key(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static int find(List<String> keys, String names) {
        return Stream.of(names.split("\\|", -1))
                .mapToInt(keys::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }
}
