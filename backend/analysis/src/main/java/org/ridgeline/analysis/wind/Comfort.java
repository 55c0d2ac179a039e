package org.ridgeline.analysis.wind;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** A standard's classes of comfort and of danger. A place is in the first class whose limit it keeps, or else in the last. */
enum Comfort {
    NEN_8100(
            "nen-8100",
            "NEN 8100",
            List.of(new Limit(5, 2.5), new Limit(5, 5), new Limit(5, 10), new Limit(5, 20)),
            List.of(new Limit(Comfort.STORM, 0.05), new Limit(Comfort.STORM, 0.3))),
    LAWSON(
            "lawson",
            "Lawson",
            List.of(new Limit(4, 5), new Limit(6, 5), new Limit(8, 5), new Limit(10, 5)),
            List.of(new Limit(Comfort.STORM, 0.022))),
    LAWSON_LONDON(
            "lawson-london",
            "Lawson (City of London)",
            List.of(new Limit(2.5, 5), new Limit(4, 5), new Limit(6, 5), new Limit(8, 5)),
            List.of(new Limit(Comfort.STORM, 0.022)));

    /** A speed in m/s, and the per cent of the hours that may be windier. */
    record Limit(double speed, double percent) {
        Message words() {
            return Message.of("wind.limit", Quantities.plain(speed), Quantities.plain(percent));
        }
    }

    static final Parameter PARAMETER = Parameter.choice(
                    "standard",
                    Message.of("wind.standard"),
                    Message.of("wind.standardHint"),
                    Arrays.stream(values()).map(one -> one.id).toArray(String[]::new))
            .shownAtOnce();

    /** In m/s: the speed of every limit of danger. */
    static final double STORM = 15;

    static final int CLASSES = 5;
    private static final List<String> COLOURS = List.of("#d3e8d0", "#7fbf9b", Scale.YELLOW, Scale.ORANGE, "#a3200b");

    final String title;
    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<Limit> comfort;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<Limit> danger;

    Comfort(String id, String title, List<Limit> comfort, List<Limit> danger) {
        this.id = id;
        this.title = title;
        this.comfort = comfort;
        this.danger = danger;
    }

    static Comfort of(Values values) {
        return valueOf(values.text(PARAMETER.name()).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** From 0, the calmest. {@code ratios} are a place's speeds over the station's, by sector. */
    int comfort(Rose rose, float[] ratios) {
        return first(comfort, rose, ratios);
    }

    /** 0 is safe and 2 dangerous. Only NEN 8100 has a limited risk between them. */
    int danger(Rose rose, float[] ratios) {
        return 2 * first(danger, rose, ratios) / danger.size();
    }

    /** In m/s: the speed above which a place begins to be a nuisance to people who linger. */
    double nuisance() {
        return speedOf(1);
    }

    /** That of the limit between a class and the next. */
    double speedOf(int comfortClass) {
        return comfort.get(comfortClass).speed;
    }

    private static int first(List<Limit> limits, Rose rose, float[] ratios) {
        int kept = 0;
        while (kept < limits.size() && 100 * rose.over(limits.get(kept).speed, ratios) > limits.get(kept).percent) {
            kept++;
        }
        return kept;
    }

    static String letter(int comfortClass) {
        return "ABCDE".substring(comfortClass, comfortClass + 1);
    }

    /** Such as "A: good for sitting". */
    Message label(int comfortClass) {
        return Message.of("wind.class", id.replace('-', '_'), comfortClass, letter(comfortClass));
    }

    Scale scale() {
        return Scale.classes(
                Message.of("wind.comfortBy", title),
                0,
                IntStream.range(0, CLASSES)
                        .mapToObj(i -> new Scale.Category(COLOURS.get(i), label(i)))
                        .toArray(Scale.Category[]::new));
    }

    static Scale dangerScale() {
        return Scale.classes(
                Message.of("wind.danger"),
                0,
                new Scale.Category(Scale.UNCHANGED, Message.of("wind.dangerClass", 0)),
                new Scale.Category(Scale.ORANGE, Message.of("wind.dangerClass", 1)),
                new Scale.Category(COLOURS.get(CLASSES - 1), Message.of("wind.dangerClass", 2)));
    }

    /** The limits, since several tables go by the same names. */
    Message method() {
        return Message.of(
                "wind.methodClasses",
                title,
                Message.join(
                        "; ",
                        IntStream.range(0, comfort.size())
                                .mapToObj(i -> Message.join(
                                        ": ", List.of(letter(i), comfort.get(i).words())))
                                .toList()),
                danger.get(0).words(),
                danger.get(danger.size() - 1).words());
    }
}
