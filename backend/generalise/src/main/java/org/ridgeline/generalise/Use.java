package org.ridgeline.generalise;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The few kinds of building that a small scale tells apart. */
public enum Use {
    OUTBUILDING("shed", "garage", "garages", "carport", "hut"),
    HOUSE("house", "detached", "semidetached_house", "terrace", "bungalow"),
    /** Flats, offices and shops of several storeys. */
    STOREYS("apartments", "office", "hotel"),
    HALL("industrial", "warehouse", "hangar", "sports_hall"),
    MONUMENT("church", "cathedral", "mosque", "synagogue", "temple", "castle", "palace", "townhall");

    private static final Set<String> ATTRIBUTES = Set.of("building", "function", "usage", "use");
    private static final double OUTBUILDING_AREA = 25;
    private static final double OUTBUILDING_HEIGHT = 4;
    private static final double HOUSE_AREA = 300;
    private static final double HOUSE_HEIGHT = 12;
    private static final double HALL_AREA = 600;

    private final String words;

    Use(String... words) {
        this.words = "," + String.join(",", words) + ",";
    }

    /** What an attribute says, or else what the size suggests; the height is the roof's mean. */
    static Use of(Map<String, @Nullable Object> attributes, double area, double height) {
        for (Map.Entry<String, @Nullable Object> attribute : attributes.entrySet()) {
            if (ATTRIBUTES.contains(attribute.getKey().toLowerCase(Locale.ROOT))) {
                String word = String.valueOf(attribute.getValue()).strip().toLowerCase(Locale.ROOT);
                for (Use use : values()) {
                    if (use.words.contains("," + word + ",")) {
                        return use;
                    }
                }
            }
        }
        if (height > HOUSE_HEIGHT) {
            return STOREYS;
        }
        if (area < OUTBUILDING_AREA && height < OUTBUILDING_HEIGHT) {
            return OUTBUILDING;
        }
        return area < HOUSE_AREA ? HOUSE : area < HALL_AREA ? STOREYS : HALL;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
