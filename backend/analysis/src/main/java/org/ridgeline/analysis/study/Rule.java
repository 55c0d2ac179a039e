package org.ridgeline.analysis.study;

import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.InputException;
import org.ridgeline.model.text.Message;

/**
 * A planning rule, as data.
 *
 * @param periods each must hold
 * @param pointHeight of a window's point above its floor, in metres
 * @param overSill the metres by which that point lies above the sill, at least
 * @param halfAngle how many degrees to either side a window's reveal admits the sun
 * @param minimum in percent: of the sky, of the year's sun, or of an open space
 * @param ratio a value under the minimum is adverse only if it is also less than this share of the former one
 * @param loss in percentage points: the year's probable sun must fall by more than this to be adverse
 * @param minHeight in metres: a tower rule applies to buildings higher than this
 */
public record Rule(
        String id,
        String name,
        Measure measure,
        List<Period> periods,
        double minAltitude,
        double pointHeight,
        double overSill,
        double halfAngle,
        double minimum,
        double winterMinimum,
        double ratio,
        double loss,
        double minHeight,
        String note) {

    /** What a rule measures. In a file, these are written in lower case with hyphens. */
    public enum Measure {
        WINDOW_SUN,
        SKY_COMPONENT,
        PROBABLE_SUN,
        OPEN_SPACE,
        TOWER_SHADOW;

        public boolean isAtWindows() {
            return this != OPEN_SPACE && this != TOWER_SHADOW;
        }
    }

    /** So many hours on every day from one to another, each written as MM-DD. */
    public record Period(String from, String to, double hours) {}

    private static final int MOST_PERIODS = 24;
    private static final List<Parameter> FIELDS = List.of(
            Parameter.required("id", "", Parameter.Type.TEXT, "Give the rule a short id."),
            Parameter.required("name", "", Parameter.Type.TEXT, "Give the rule a name."),
            Parameter.choice(
                    "measure", "", "", "window-sun", "sky-component", "probable-sun", "open-space", "tower-shadow"),
            Parameter.of("periods", "", Parameter.Type.TEXT, ""),
            Parameter.number("minAltitude", "", 0, 0, 89, "", ""),
            Parameter.number("pointHeight", "", 1.5, 0, 10, "", ""),
            Parameter.number("overSill", "", 0, 0, 10, "", ""),
            Parameter.number("halfAngle", "", 90, 1, 90, "", ""),
            Parameter.number("minimum", "", null, 0, 100, "", ""),
            Parameter.number("winterMinimum", "", 0, 0, 100, "", ""),
            Parameter.number("ratio", "", 1, 0, 1, "", ""),
            Parameter.number("loss", "", 0, 0, 100, "", ""),
            Parameter.number("minHeight", "", 0, 0, 1000, "", ""),
            Parameter.of("note", "", Parameter.Type.TEXT, ""));
    private static final List<Parameter> PERIOD_FIELDS = List.of(
            Parameter.required("from", "", Parameter.Type.TEXT, "Give the day as MM-DD."),
            Parameter.of("to", "", Parameter.Type.TEXT, ""),
            Parameter.number("hours", "", null, 0, 24, "", ""));

    /** Checks and reads a rule from JSON's values. Messages call its file {@code source}. */
    public static Rule of(@Nullable Object json, String source) {
        Values v = values(FIELDS, json, source);
        Measure measure =
                Measure.valueOf(v.text("measure").toUpperCase(Locale.ROOT).replace('-', '_'));
        List<?> given =
                json instanceof Map<?, ?> map && member(map, "periods") instanceof List<?> list ? list : List.of();
        boolean timed = measure != Measure.SKY_COMPONENT && measure != Measure.PROBABLE_SUN;
        if (given.size() > MOST_PERIODS || (timed && given.isEmpty())) {
            throw v.problem(
                    "periods",
                    "a rule needs from 1 to " + MOST_PERIODS,
                    "Write [{\"from\": \"03-21\", \"hours\": 2}].");
        }
        if (!v.has("minimum") && (!timed || measure == Measure.OPEN_SPACE)) {
            throw v.problem("minimum", "it is missing", "Give it in percent.");
        }
        return new Rule(
                v.text("id"),
                v.text("name"),
                measure,
                given.stream().map(item -> period(item, source)).toList(),
                v.number("minAltitude"),
                v.number("pointHeight"),
                v.number("overSill"),
                v.number("halfAngle"),
                v.has("minimum") ? v.number("minimum") : 0,
                v.number("winterMinimum"),
                v.number("ratio"),
                v.number("loss"),
                v.number("minHeight"),
                v.has("note") ? v.text("note") : "");
    }

    private static @Nullable Object member(Map<?, ?> map, String name) {
        return map.keySet().stream()
                .filter(key -> name.equalsIgnoreCase(String.valueOf(key)))
                .findFirst()
                .map(map::get)
                .orElse(null);
    }

    private static Period period(@Nullable Object json, String source) {
        Values v = values(PERIOD_FIELDS, json, source);
        if (!v.has("hours")) {
            throw v.problem("hours", "it is missing", "Give each period its hours.");
        }
        try {
            String to = v.text(v.has("to") ? "to" : "from");
            return new Period(Dates.day(v.text("from")), Dates.day(to), v.number("hours"));
        } catch (Dates.Ambiguous e) {
            throw new InputException(
                    source, Message.of("analysis.periodsDay", e.getMessage()), Message.of("analysis.writeDaysMm"));
        } catch (DateTimeException e) {
            throw new InputException(
                    source, Message.of("analysis.periodsDayCannot"), Message.of("analysis.writeDaysMm"));
        }
    }

    private static Values values(List<Parameter> fields, @Nullable Object json, String source) {
        if (!(json instanceof Map<?, ?> map)) {
            throw new InputException(source, Message.of("analysis.rulePeriodNo"), Message.of("analysis.writeBraces"));
        }
        Map<String, @Nullable Object> given = new HashMap<>();
        map.forEach((key, value) -> given.put(
                fields.stream()
                        .map(Parameter::name)
                        .filter(String.valueOf(key)::equalsIgnoreCase)
                        .findFirst()
                        .orElse(String.valueOf(key)),
                value));
        return new Values(fields, given, field -> source + ", " + field.name());
    }
}
