package org.ridgeline.analysis.rules;

import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.analysis.sun.SkyBins;
import org.ridgeline.analysis.sun.SunHours;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** A rule at one place: the skies that it measures, and what each must come to. */
public record Criteria(Rule rule, List<Check> checks, String unit, List<Message> method, List<Message> warnings) {
    public static final Parameter DATE = Parameter.of(
            "date", Message.of("analysis.anotherDay"), Parameter.Type.DATE, Message.of("analysis.replacesDayRule"));
    public static final Parameter MIN_ALTITUDE = Parameter.number(
            "minAltitude", Message.of("analysis.lowestSun"), null, 0, 89, "°", Message.of("analysis.replacesRulesOwn"));
    public static final Parameter STEP = Parameter.number(
            "step", Message.of("analysis.timeStep"), 2, 0.5, 60, "min", Message.of("analysis.howOftenSuns"));

    /** A rule's days have no year; the sun differs too little from one to the next. */
    private static final int YEAR = 2025;

    private static final int DAYS_BETWEEN_SAMPLES = 31;
    private static final int SKY_DIRECTIONS = 1597;

    /** In W/m²: the World Meteorological Organization's threshold of sunshine. */
    private static final double SUNSHINE = 120;

    /** The share of a limit from which a loss is mentioned. */
    private static final double NOTICEABLE = 0.05;

    /** One measurement and the least that it may be. */
    public record Check(Message label, Sky sky, double limit) {}

    /** The study's rule, with the changes that its parameters make. */
    public static Criteria of(Study study, Observer observer) {
        Values values = study.values();
        Rule rule = study.rule();
        if (values.has("date")
                && (rule.periods().size() != 1
                        || !rule.periods()
                                .get(0)
                                .from()
                                .equals(rule.periods().get(0).to()))) {
            throw values.problem(
                    "date", Message.of("analysis.doesNotRest", rule.name()), Message.of("analysis.leaveDayOut"));
        }
        return switch (rule.measure()) {
            case SKY_COMPONENT ->
                new Criteria(
                        rule,
                        List.of(new Check(Message.of("analysis.verticalSkyComponent"), overcast(), rule.minimum())),
                        "%",
                        List.of(Message.of("analysis.verticalSkyComponentLight", SKY_DIRECTIONS)),
                        List.of());
            case PROBABLE_SUN -> probable(rule, study, observer);
            default -> timed(rule, values, observer);
        };
    }

    /** The CIE overcast sky, in percent. */
    public static Sky overcast() {
        return Sky.dome(SKY_DIRECTIONS, true, up -> 1 + 2 * up).times(100);
    }

    private static Criteria timed(Rule rule, Values values, Observer observer) {
        double altitude = values.has("minAltitude") ? values.number("minAltitude") : rule.minAltitude();
        List<Check> checks = new ArrayList<>();
        for (Rule.Period period : rule.periods()) {
            LocalDate first = values.has("date")
                    ? values.date("date")
                    : MonthDay.parse("--" + period.from()).atYear(YEAR);
            LocalDate last = values.has("date")
                    ? first
                    : MonthDay.parse("--" + period.to()).atYear(YEAR);
            long days = ChronoUnit.DAYS.between(first, last.isBefore(first) ? last.plusYears(1) : last);
            long gaps = (days + DAYS_BETWEEN_SAMPLES - 1) / DAYS_BETWEEN_SAMPLES;
            for (int i = 0; i <= gaps; i++) {
                LocalDate day = first.plusDays(i * days / Math.max(1, gaps));
                Observer.Span span = observer.daylight(day, altitude).orElse(new Observer.Span(0, 0));
                if (rule.measure() == Rule.Measure.TOWER_SHADOW) {
                    double noon = observer.noon(day);
                    span = new Observer.Span(
                            Math.max(span.from(), noon - 4 * 3600), Math.min(span.to(), noon + 4 * 3600));
                }
                checks.add(new Check(
                        Quantities.day(day),
                        observer.track(span, values.number("step")).through(rule.halfAngle()),
                        period.hours()));
            }
        }
        List<Message> warnings = new ArrayList<>();
        if (observer.latitude() < 0 && !values.has("date")) {
            warnings.add(Message.of("analysis.rulesDaysTaken"));
        }
        checks.stream()
                .filter(check -> check.sky.total() < check.limit)
                .findFirst()
                .ifPresent(check -> warnings.add(Message.of(
                        "analysis.sunStandsHigh", check.label, Quantities.quantity(check.sky.total(), 1, "h"))));
        Message days = Message.join(
                ", ",
                checks.stream()
                        .map(check -> Message.of("analysis.dayWithHours", check.label, Quantities.plain(check.limit)))
                        .toList());
        return new Criteria(
                rule,
                checks,
                "h",
                List.of(
                        SunHours.method(observer, altitude),
                        Message.of("analysis.testedStepsMost", Quantities.plain(values.number("step")), days)),
                warnings);
    }

    private static Criteria probable(Rule rule, Study study, Observer observer) {
        Weather weather = study.inputs().weather();
        if (weather == null) {
            throw study.values()
                    .problem(
                            "weather",
                            Message.of("analysis.probableSunlightHours"),
                            Message.of("analysis.giveEpwWeather"));
        }
        Observer station = new Observer(weather.longitude(), observer.latitude(), observer.north());
        SkyBins year = new SkyBins();
        SkyBins winter = new SkyBins();
        int hours = 0;
        for (Weather.Hour hour : weather.hours()) {
            hours += hour.direct() >= SUNSHINE ? 1 : 0;
            MonthDay day = MonthDay.from(Instant.ofEpochSecond(hour.middle()).atOffset(ZoneOffset.UTC));
            boolean northernWinter = !day.isBefore(MonthDay.of(9, 21)) || !day.isAfter(MonthDay.of(3, 21));
            for (int third = -1; third <= 1 && hour.direct() >= SUNSHINE; third++) {
                double[] direction = station.direction(station.sun(hour.middle() + 1200.0 * third));
                year.add(direction, 1);
                winter.add(direction, northernWinter == (observer.latitude() >= 0) ? 1 : 0);
            }
        }
        double percent = 100 / Math.max(1, year.toSky(false).total());
        return new Criteria(
                rule,
                List.of(
                        new Check(Message.of("analysis.year"), year.toSky(false).times(percent), rule.minimum()),
                        new Check(
                                Message.of("analysis.winter"),
                                winter.toSky(false).times(percent),
                                rule.winterMinimum())),
                "%",
                List.of(Message.of(
                        "analysis.probableSunlightShare", Message.of("analysis.hourCount", hours), weather.name())),
                weather.warningFor(observer.longitude(), observer.latitude()).stream()
                        .toList());
    }

    /** A day that shows what the rule is about: its first, or else an equinox. */
    LocalDate day(Values values) {
        return values.has("date")
                ? values.date("date")
                : MonthDay.parse("--"
                                + (rule.periods().isEmpty()
                                        ? "03-21"
                                        : rule.periods().get(0).from()))
                        .atYear(YEAR);
    }

    /** The directions of all checks. */
    public Sky sky() {
        return Sky.sum(checks.stream().map(Check::sky).toList());
    }

    public int directions() {
        return checks.stream().mapToInt(check -> check.sky.size()).sum();
    }

    /** In degrees: the altitude of the lowest direction that counts. */
    public double lowest() {
        return Math.toDegrees(Math.asin(checks.stream()
                .flatMapToDouble(check -> IntStream.range(0, check.sky.size())
                        .mapToDouble(i -> check.sky.directions()[3 * i + 2]))
                .min()
                .orElse(1)));
    }

    /** Takes a value for each check. */
    public boolean passes(double[] values) {
        return values[decisive(values)] >= checks.get(decisive(values)).limit;
    }

    /** Whether a change from some values to others is what the rule forbids. */
    public boolean isAdverse(double[] before, double[] after) {
        if (rule.measure() == Rule.Measure.WINDOW_SUN && rule.ratio() == 1) {
            return passes(before) && !passes(after);
        }
        for (int i = 0; i < after.length; i++) {
            if (after[i] < checks.get(i).limit && after[i] < rule.ratio() * before[i]) {
                return rule.loss() == 0 || before[0] - after[0] > rule.loss();
            }
        }
        return false;
    }

    /** Whether values that failed already have lost a noticeable part of what a check asks for, and fail that check. */
    public boolean isWorse(double[] before, double[] after) {
        return !passes(before)
                && IntStream.range(0, after.length)
                        .anyMatch(i -> after[i] < checks.get(i).limit && loses(before, after, i));
    }

    /** Whether any check has lost noticeably. */
    public boolean loses(double[] before, double[] after) {
        return IntStream.range(0, after.length).anyMatch(i -> loses(before, after, i));
    }

    private boolean loses(double[] before, double[] after, int check) {
        return before[check] - after[check] > NOTICEABLE * checks.get(check).limit;
    }

    /** By how much the decisive check is passed; negative if it is failed. */
    public double margin(double[] values) {
        return values[decisive(values)] - checks.get(decisive(values)).limit;
    }

    /** The check that is furthest under its limit, or least above it. */
    public int decisive(double[] values) {
        int worst = 0;
        for (int i = 1; i < values.length; i++) {
            worst = values[i] - checks.get(i).limit < values[worst] - checks.get(worst).limit ? i : worst;
        }
        return worst;
    }

    /** Says what was tested, and how little a result may claim. */
    public void describe(Findings findings) {
        findings.method.add(Message.sentences(Message.of("analysis.screeningNote", rule.name()), rule.note()));
        findings.method.addAll(method);
        findings.warnings.addAll(warnings);
    }
}
