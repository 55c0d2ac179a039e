package org.ridgeline.tiles.buildings;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ridgeline.generalise.Generalised;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Surface;
import org.ridgeline.tiles.buildings.WindowPlan.Purpose;

/** The manner in which a viewer illustrates a building. It follows use and age where those are public, and else the form. */
enum Style {
    /** Tall windows with bars, in brick or plaster, under a cornice. */
    TRADITIONAL(1),
    /** Wide windows in a plain wall. */
    MODERN(2),
    /** Bands of glass. */
    OFFICE(3),
    /** Boards, and small windows. */
    SHED(4);

    private static final Set<String> YEARS = Set.of(
            "yearofconstruction",
            "construction_year",
            "year_built",
            "start_date",
            "bouwjaar",
            "oorspronkelijkbouwjaar",
            "oorspronkelijk_bouwjaar",
            "baujahr");
    private static final Pattern YEAR = Pattern.compile("[12]\\d{3}");
    private static final int MODERN_FROM = 1945;

    /** In square metres and metres. */
    private static final double SHED_AREA = 30;

    private static final double SHED_HEIGHT = 4;
    private static final double LARGE_AREA = 500;
    private static final double TOWER_HEIGHT = 35;

    private static final int SEEDS = 256;

    /** As the viewer's shader has it. */
    private final int number;

    Style(int number) {
        this.number = number;
    }

    static Style of(Generalised feature, Purpose purpose) {
        double area = Measures.of(feature.building()).footprintArea()
                / feature.members().size();
        if (purpose == Purpose.OUTBUILDING || (area < SHED_AREA && feature.height() < SHED_HEIGHT)) {
            return SHED;
        }
        OptionalInt year = year(feature.building().attributes());
        boolean modern = year.isPresent() ? year.getAsInt() >= MODERN_FROM : area >= LARGE_AREA && isFlat(feature);
        if (!modern) {
            return TRADITIONAL;
        }
        return purpose == Purpose.WORK || (purpose == Purpose.UNKNOWN && feature.height() >= TOWER_HEIGHT)
                ? OFFICE
                : MODERN;
    }

    /** One of 256 numbers that the id gives, so that a building keeps its colour at each scale, and the style. */
    int code(String id) {
        return ((id.hashCode() * 0x9E3779B9) >>> 24) + SEEDS * number;
    }

    private static boolean isFlat(Generalised feature) {
        double sloped = 0;
        double level = 0;
        for (Surface surface : feature.building().parts().stream()
                .flatMap(part -> part.finest().surfaces().stream())
                .toList()) {
            double upward = surface.normal()[2];
            level += upward > 0.97 ? surface.area() : 0;
            sloped += upward > 0.2 && upward <= 0.97 ? surface.area() : 0;
        }
        return level > 3 * sloped;
    }

    private static OptionalInt year(Map<String, @Nullable Object> attributes) {
        return attributes.entrySet().stream()
                .filter(attribute -> YEARS.contains(attribute.getKey().toLowerCase(Locale.ROOT)))
                .map(attribute -> YEAR.matcher(String.valueOf(attribute.getValue())))
                .filter(Matcher::find)
                .mapToInt(found -> Integer.parseInt(found.group()))
                .min();
    }
}
