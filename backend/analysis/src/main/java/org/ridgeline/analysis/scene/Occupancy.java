package org.ridgeline.analysis.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a building's attributes say of its use. */
public enum Occupancy {
    /** One dwelling. */
    HOUSE("house|detached|semidetached_house|bungalow|(ein|einzel)familienhaus|reihenhaus|doppelhaush.lfte"),
    FLATS("apartments|dormitory|mehrfamilienhaus"),
    /** A house or flats. The codes are those of the German cadastre: homes, and other uses with homes. */
    HOMES("residential|terrace|mixed.*|woon.*|wohn.*|31001_(1\\d{3}|23[12]0|3100)"),
    OUTBUILDING(
            "shed|garages?|carport|hut|roof|greenhouse|barn|schuur|schuppen|overige gebruiksfunctie|31001_(246\\d|272\\d|274\\d)"),
    NO_HOMES(
            "office|commercial|retail|industrial|warehouse|hangar|church|cathedral|chapel|mosque|synagogue|temple|school|university"
                    + "|sports_hall|supermarket|parking|(kantoor|winkel|industrie|onderwijs|sport|bijeenkomst)functie|31001_[23]\\d{3}"),
    UNKNOWN("");

    private static final Set<String> ATTRIBUTES =
            Set.of("building", "building:use", "function", "usage", "use", "gebruiksdoel", "gebaeudefunktion");

    private final Pattern words;

    Occupancy(String words) {
        this.words = Pattern.compile(words);
    }

    /** Of several uses, living counts first. A word that is not known may mean living too. */
    static Occupancy of(Map<String, @Nullable Object> attributes) {
        List<Occupancy> uses = attributes.entrySet().stream()
                .filter(attribute -> attribute.getValue() != null
                        && ATTRIBUTES.contains(attribute.getKey().toLowerCase(Locale.ROOT)))
                .flatMap(attribute ->
                        Arrays.stream(String.valueOf(attribute.getValue()).split("[,;\\[\\]]", 0)))
                .map(word -> word.strip().toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty() && !word.equals("yes"))
                .map(word -> Arrays.stream(values())
                        .filter(use -> use.words.matcher(word).matches())
                        .findFirst()
                        .orElse(UNKNOWN))
                .toList();
        return Stream.of(FLATS, HOMES, HOUSE, UNKNOWN, NO_HOMES, OUTBUILDING)
                .filter(uses::contains)
                .findFirst()
                .orElse(UNKNOWN);
    }
}
