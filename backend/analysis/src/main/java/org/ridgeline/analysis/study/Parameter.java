package org.ridgeline.analysis.study;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that an analysis can be told. It is declared once: the command line's options, the API's fields and the
 * page's form all come from it.
 *
 * @param fallback its value if it is left out, or null
 * @param fileKind which of a city's planning files it takes, or ""
 * @param prominent whether a form shows it at once, and not among its further settings
 * @param aroundView whether a page sends the area around its view, where neither the user nor a variant says where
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
        String hint,
        String fileKind,
        boolean prominent,
        boolean aroundView) {

    /** The kind of file that holds points, lines or polygons with attributes. */
    public static final String VECTOR = "vector";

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
                    "difference")
            .shownAtOnce();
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
    public static final Parameter AREA = new Parameter(
            "area",
            "Area",
            Type.AREA,
            false,
            null,
            0,
            0,
            "",
            List.of(),
            "Default: around the variant, or else the whole model.",
            "",
            true,
            true);
    public static final Parameter REFRACTION = number(
            "refraction", "Refraction", 0.13, 0, 1, "", "The coefficient k, by which the air bends a line of sight.");

    /** A parameter that may be left out, and then has no value. */
    public static Parameter of(String name, String label, Type type, String hint) {
        return new Parameter(name, label, type, false, null, 0, 0, "", List.of(), hint, "", isPlace(type), false);
    }

    public static Parameter required(String name, String label, Type type, String hint) {
        return new Parameter(name, label, type, true, null, 0, 0, "", List.of(), hint, "", true, false);
    }

    public static Parameter number(
            String name, String label, @Nullable Number fallback, double min, double max, String unit, String hint) {
        return new Parameter(
                name, label, Type.NUMBER, false, fallback, min, max, unit, List.of(), hint, "", false, false);
    }

    /** The first choice is the default. */
    public static Parameter choice(String name, String label, String hint, String... choices) {
        return new Parameter(
                name, label, Type.CHOICE, false, choices[0], 0, 0, "", List.of(choices), hint, "", false, false);
    }

    /** A file of a kind of its own, which has the parameter's name. */
    public static Parameter file(String name, String label, String hint) {
        return new Parameter(name, label, Type.FILE, false, null, 0, 0, "", List.of(), hint, name, false, false);
    }

    /** A vector file, which the analysis gets from {@link StudyInputs#features(String)}. */
    public static Parameter features(String name, String label, String hint) {
        return new Parameter(name, label, Type.FILE, false, null, 0, 0, "", List.of(), hint, VECTOR, false, false);
    }

    public Parameter shownAtOnce() {
        return new Parameter(
                name, label, type, required, fallback, min, max, unit, choices, hint, fileKind, true, aroundView);
    }

    private static boolean isPlace(Type type) {
        return type == Type.POINT || type == Type.POINTS || type == Type.AREA;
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
