package org.ridgeline.analysis.study;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Message;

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
        Message label,
        Type type,
        boolean required,
        @Nullable Object fallback,
        double min,
        double max,
        String unit,
        List<String> choices,
        Message hint,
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
        BUILDING,
        /** Other variants, separated by commas: their ids on a server, their files on the command line. */
        VARIANTS
    }

    public static final Parameter COMPARE = choice(
                    "compare",
                    Message.of("analysis.show"),
                    Message.of("analysis.whichStateCity"),
                    "variant",
                    "today",
                    "difference")
            .shownAtOnce();
    public static final Parameter TREES =
            file("trees", Message.of("analysis.trees"), Message.of("analysis.treesCsvGeojson"));
    public static final Parameter VEGETATION = choice(
            "vegetation",
            Message.of("analysis.surveyedTrees"),
            Message.of("analysis.whetherTreesFound"),
            "seasonal",
            "ignore");

    /** In place of {@link #VEGETATION}, where a rule is applied. */
    public static final Parameter VEGETATION_BY_RULE = choice(
            "vegetation",
            Message.of("analysis.surveyedTrees"),
            Message.of("analysis.treesByRule"),
            "rule",
            "ignore",
            "seasonal");

    public static final Parameter HORIZON =
            file("horizon", Message.of("analysis.widerTerrain"), Message.of("analysis.coarseGeotiffHills"));
    public static final Parameter WEATHER =
            file("weather", Message.of("analysis.weather"), Message.of("analysis.epwWeatherFile"));
    public static final Parameter AREA = new Parameter(
            "area",
            Message.of("analysis.area"),
            Type.AREA,
            false,
            null,
            0,
            0,
            "",
            List.of(),
            Message.of("analysis.defaultAroundVariant"),
            "",
            true,
            true);
    public static final Parameter REFRACTION = number(
            "refraction", Message.of("analysis.refraction"), 0.13, 0, 1, "", Message.of("analysis.coefficientKWhich"));

    /** A parameter that may be left out, and then has no value. */
    public static Parameter of(String name, Message label, Type type, Message hint) {
        return new Parameter(name, label, type, false, null, 0, 0, "", List.of(), hint, "", isPlace(type), false);
    }

    public static Parameter required(String name, Message label, Type type, Message hint) {
        return new Parameter(name, label, type, true, null, 0, 0, "", List.of(), hint, "", true, false);
    }

    public static Parameter number(
            String name, Message label, @Nullable Number fallback, double min, double max, String unit, Message hint) {
        return new Parameter(
                name, label, Type.NUMBER, false, fallback, min, max, unit, List.of(), hint, "", false, false);
    }

    public static Parameter text(String name, Message label, String fallback, Message hint) {
        return new Parameter(name, label, Type.TEXT, false, fallback, 0, 0, "", List.of(), hint, "", false, false);
    }

    /** The first choice is the default. */
    public static Parameter choice(String name, Message label, Message hint, String... choices) {
        return new Parameter(
                name, label, Type.CHOICE, false, choices[0], 0, 0, "", List.of(choices), hint, "", false, false);
    }

    /** Off or on. On the command line, its name alone turns it on. */
    public static Parameter toggle(String name, Message label, Message hint) {
        return choice(name, label, hint, "off", "on");
    }

    /** A file of a kind of its own, which has the parameter's name. */
    public static Parameter file(String name, Message label, Message hint) {
        return new Parameter(name, label, Type.FILE, false, null, 0, 0, "", List.of(), hint, name, false, false);
    }

    /** A vector file, which the analysis gets from {@link StudyInputs#features(String)}. */
    public static Parameter features(String name, Message label, Message hint) {
        return new Parameter(name, label, Type.FILE, false, null, 0, 0, "", List.of(), hint, VECTOR, false, false);
    }

    /** What a form calls each of the choices. */
    public List<Message> getChoiceLabels() {
        return choices.stream().map(Parameter::labelOf).toList();
    }

    public static Message labelOf(String choice) {
        return Message.of("analysis.choice", choice.replace('-', '_'));
    }

    public Parameter shownAtOnce() {
        return new Parameter(
                name, label, type, required, fallback, min, max, unit, choices, hint, fileKind, true, aroundView);
    }

    private static boolean isPlace(Type type) {
        return type == Type.POINT || type == Type.POINTS || type == Type.AREA;
    }

    public static Parameter cell(double fallback) {
        return number(
                "cell",
                Message.of("analysis.cellSize"),
                fallback,
                0.1,
                100,
                "m",
                Message.of("analysis.distanceBetweenSamples"));
    }

    public static Parameter eyeHeight(String name, Message label) {
        return number(name, label, 1.6, 0, 1000, "m", Message.of("analysis.aboveGroundRoofWhere"));
    }

    /** The command line's name for it: "minAltitude" is "--min-altitude". */
    public String option() {
        return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }
}
