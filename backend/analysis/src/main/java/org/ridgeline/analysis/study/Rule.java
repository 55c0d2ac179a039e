package org.ridgeline.analysis.study;

import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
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
 *
 * @param own whether the city has added it
 */
public record Rule(
        String id,
        Message name,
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
        Message note,
        Judges judges,
        Trees trees,
        boolean own) {
    /** In metres, for a rule that names none. */
    public static final double USUAL_POINT_HEIGHT = 1.5;

    /** What must pass. */
    public enum Judges {
        /** Each window, but those of sheds. */
        WINDOW,
        /** One window of each home. */
        DWELLING,
        /** Each window of every building. */
        ALL
    }

    public boolean byDwelling() {
        return judges == Judges.DWELLING;
    }

    /** Which trees cast shade. */
    public enum Trees {
        IGNORE,
        EVERGREEN,
        SEASONAL
    }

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
            Parameter.required("id", Message.NONE, Parameter.Type.TEXT, Message.of("analysis.giveRuleShort")),
            Parameter.required("name", Message.NONE, Parameter.Type.TEXT, Message.of("analysis.giveRuleName")),
            Parameter.choice(
                    "measure",
                    Message.NONE,
                    Message.NONE,
                    "window-sun",
                    "sky-component",
                    "probable-sun",
                    "open-space",
                    "tower-shadow"),
            Parameter.of("periods", Message.NONE, Parameter.Type.TEXT, Message.NONE),
            Parameter.number("minAltitude", Message.NONE, 0, 0, 89, "", Message.NONE),
            Parameter.number("pointHeight", Message.NONE, Rule.USUAL_POINT_HEIGHT, 0, 10, "", Message.NONE),
            Parameter.number("overSill", Message.NONE, 0, 0, 10, "", Message.NONE),
            Parameter.number("halfAngle", Message.NONE, 90, 1, 90, "", Message.NONE),
            Parameter.number("minimum", Message.NONE, null, 0, 100, "", Message.NONE),
            Parameter.number("winterMinimum", Message.NONE, 0, 0, 100, "", Message.NONE),
            Parameter.number("ratio", Message.NONE, 1, 0, 1, "", Message.NONE),
            Parameter.number("loss", Message.NONE, 0, 0, 100, "", Message.NONE),
            Parameter.number("minHeight", Message.NONE, 0, 0, 1000, "", Message.NONE),
            Parameter.choice("judges", Message.NONE, Message.NONE, "window", "dwelling", "all"),
            Parameter.choice("trees", Message.NONE, Message.NONE, "ignore", "evergreen", "seasonal"),
            Parameter.of("note", Message.NONE, Parameter.Type.TEXT, Message.NONE));
    private static final List<Parameter> PERIOD_FIELDS = List.of(
            Parameter.required("from", Message.NONE, Parameter.Type.TEXT, Message.of("analysis.giveDayMm")),
            Parameter.of("to", Message.NONE, Parameter.Type.TEXT, Message.NONE),
            Parameter.number("hours", Message.NONE, null, 0, 24, "", Message.NONE));

    /** Checks and reads a rule from JSON's values. Messages call its file {@code source}, and the name and note of one that is not the city's {@code own} are keys of messages. */
    public static Rule of(@Nullable Object json, String source, boolean own) {
        Function<String, Message> wording = own ? Message::verbatim : Message::of;
        Values v = values(FIELDS, json, source);
        Measure measure =
                Measure.valueOf(v.text("measure").toUpperCase(Locale.ROOT).replace('-', '_'));
        List<?> given =
                json instanceof Map<?, ?> map && member(map, "periods") instanceof List<?> list ? list : List.of();
        boolean timed = measure != Measure.SKY_COMPONENT && measure != Measure.PROBABLE_SUN;
        if (given.size() > MOST_PERIODS || (timed && given.isEmpty())) {
            throw v.problem(
                    "periods", Message.of("analysis.ruleNeedsFrom", MOST_PERIODS), Message.of("analysis.write"));
        }
        if (!v.has("minimum") && (!timed || measure == Measure.OPEN_SPACE)) {
            throw v.problem("minimum", Message.of("analysis.missing"), Message.of("analysis.givePercent"));
        }
        return new Rule(
                v.text("id"),
                wording.apply(v.text("name")),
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
                v.has("note") ? wording.apply(v.text("note")) : Message.NONE,
                Judges.valueOf(v.text("judges").toUpperCase(Locale.ROOT)),
                Trees.valueOf(v.text("trees").toUpperCase(Locale.ROOT)),
                own);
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
            throw v.problem("hours", Message.of("analysis.missing"), Message.of("analysis.giveEachPeriod"));
        }
        try {
            String to = v.text(v.has("to") ? "to" : "from");
            return new Period(Dates.day(v.text("from")), Dates.day(to), v.number("hours"));
        } catch (Dates.Ambiguous e) {
            throw new InputException(
                    source, Message.of("analysis.periodsDay", e.message()), Message.of("analysis.writeDaysMm"));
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
