package org.ridgeline.analysis.study;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an analysis can be told. It is declared once: the command line's options, the API's fields and the
 * page's form all come from it.
 *
 * @param fallback its value if it is left out, or null
 *
 */
public record Parameter(
        String name,
        String label,
        Type type,
        boolean required,
        @Nullable Object fallback,
        double min,
        double max,
        String unit,
        List<String> choices,
        String hint) {

    /** A point is x, y and perhaps z. An area is the corners of a polygon, or two corners of a box. */
    public enum Type {
        NUMBER,
        DATE,
        TIME,
        CHOICE,
        TEXT,
        POINT,
        POINTS,
        AREA,
        FILE,
        RULE,
        BUILDING
    }

    public static final Parameter COMPARE = choice(
            "compare",
            "Show",
            "Which state of the city, or the change between them.",
            "variant",
            "today",
            "difference");
    public static final Parameter TREES = file(
            "trees",
            "Trees",
            "Trees as CSV or GeoJSON points, or a canopy GeoTIFF. They then cast shadows and block views.");
    public static final Parameter VEGETATION = choice(
            "vegetation",
            "Surveyed trees",
            "Whether the trees found in the dataset's survey count. Their crowns let more light through in winter.",
            "ignore",
            "seasonal");
    public static final Parameter HORIZON =
            file("horizon", "Wider terrain", "A coarse GeoTIFF of the hills beyond the terrain's edge.");
    public static final Parameter WEATHER = file("weather", "Weather", "An EPW weather file.");
    public static final Parameter AREA =
            of("area", "Area", Type.AREA, "Default: around the variant, or else the whole model.");
    public static final Parameter REFRACTION = number(
            "refraction", "Refraction", 0.13, 0, 1, "", "The coefficient k, by which the air bends a line of sight.");

    /** A parameter that may be left out, and then has no value. */
    public static Parameter of(String name, String label, Type type, String hint) {
        return new Parameter(name, label, type, false, null, 0, 0, "", List.of(), hint);
    }

    public static Parameter required(String name, String label, Type type, String hint) {
        return new Parameter(name, label, type, true, null, 0, 0, "", List.of(), hint);
    }

    public static Parameter number(
            String name, String label, @Nullable Number fallback, double min, double max, String unit, String hint) {
        return new Parameter(name, label, Type.NUMBER, false, fallback, min, max, unit, List.of(), hint);
    }

    /** The first choice is the default. */
    public static Parameter choice(String name, String label, String hint, String... choices) {
        return new Parameter(name, label, Type.CHOICE, false, choices[0], 0, 0, "", List.of(choices), hint);
    }

    public static Parameter file(String name, String label, String hint) {
        return of(name, label, Type.FILE, hint);
    }

    public static Parameter cell(double fallback) {
        return number("cell", "Cell size", fallback, 0.1, 100, "m", "The distance between samples.");
    }

    public static Parameter eyeHeight(String name, String label) {
        return number(name, label, 1.6, 0, 1000, "m", "Above the ground or the roof, where a point has no z.");
    }

    /** The command line's name for it: "minAltitude" is "--min-altitude". */
    public String option() {
        return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}
