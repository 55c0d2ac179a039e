package org.ridgeline.analysis.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.analysis.noise.Levels.Indicator;
import org.ridgeline.analysis.result.BuildingName;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** Who hears how much: each home at its loudest window, and each address with its loudest and its quiet side. */
final class Residents {
    /** In dB: a lesser change is not noticed. */
    static final double NOTICED = 1;

    private static final int FIRST_BAND = 40;
    private static final int LAST_BAND = 75;

    /** At a home's loudest window. NaN where it is not there. */
    private record Home(boolean proposed, float ldenToday, float nightToday, float lden, float night) {
        float level(boolean atNight, boolean variant) {
            return variant ? (atNight ? night : lden) : atNight ? nightToday : ldenToday;
        }
    }

    private record Row(double order, List<Object> cells) {}

    private final Values values;
    private final boolean differs;
    private final Observer observer;
    private final List<Home> homes = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    Residents(Values values, boolean differs, Observer observer) {
        this.values = values;
        this.differs = differs;
        this.observer = observer;
    }

    void add(Listeners.House house, Listeners listeners, Levels levels) {
        Map<Integer, double[]> heard = new HashMap<>();
        Map<Integer, double[]> loudest = new TreeMap<>();
        for (Listeners.Window window : house.windows()) {
            double[] here = IntStream.range(0, 4)
                    .mapToDouble(i -> NoiseMap.level(
                            listeners, levels, i % 2 == 0 ? Indicator.LDEN : Indicator.LNIGHT, window.sample(), i >= 2))
                    .toArray();
            heard.put(window.sample(), here);
            double[] home = loudest.computeIfAbsent(window.home(), number -> nothing(4));
            Arrays.setAll(home, i -> louder(home[i], here[i]));
        }
        if (house.livedIn()) {
            loudest.values()
                    .forEach(at -> homes.add(
                            new Home(house.proposed(), (float) at[0], (float) at[1], (float) at[2], (float) at[3])));
        }
        house.byAddress()
                .forEach((name, windows) ->
                        addRow(name, house.livedIn() ? loudest.size() : 0, house.proposed(), windows, heard));
    }

    /** {@code heard} has each sample's Lden and Lnight, today and then with the variant. */
    private void addRow(
            BuildingName name,
            int homeCount,
            boolean proposed,
            List<Listeners.Window> windows,
            Map<Integer, double[]> heard) {
        double[] sides = nothing(8);
        double[] most = nothing(4);
        double change = 0;
        for (Listeners.Window window : windows) {
            double[] here = Objects.requireNonNull(heard.get(window.sample()));
            Arrays.setAll(most, i -> louder(most[i], here[i]));
            int side = (int) (Math.round(observer.bearing(new double[] {window.east(), window.north(), 0}) / 45) % 8);
            sides[side] = louder(sides[side], here[2]);
            change = Math.abs(here[2] - here[0]) > Math.abs(change) ? here[2] - here[0] : change;
        }
        if (!Double.isNaN(most[2])) {
            List<Integer> byLevel = IntStream.range(0, 8)
                    .filter(side -> !Double.isNaN(sides[side]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(side -> sides[side]))
                    .toList();
            List<Object> cells = new ArrayList<>(List.of(
                    name,
                    homeCount,
                    Quantities.compass(45.0 * byLevel.get(byLevel.size() - 1)),
                    rounded(most[2]),
                    rounded(most[3]),
                    Quantities.compass(45.0 * byLevel.get(0)),
                    rounded(sides[byLevel.get(0)])));
            cells.addAll(differs ? List.of(rounded(most[0]), proposed ? "" : rounded(change)) : List.of());
            rows.add(new Row(differs && Math.abs(change) >= NOTICED / 2 ? 1000 + Math.abs(change) : most[2], cells));
        }
    }

    void report(Findings findings) {
        long louder = count(home -> home.lden - home.ldenToday >= NOTICED);
        long quieter = count(home -> home.ldenToday - home.lden >= NOTICED);
        double lden = values.has("limitLden") ? values.number("limitLden") : NoiseOptions.WHO_LDEN;
        double night = values.has("limitLnight") ? values.number("limitLnight") : NoiseOptions.WHO_LNIGHT;
        findings.summary = homes.isEmpty()
                ? Message.of("noise.noHomes")
                : Message.sentences(
                        differs ? Message.of("noise.variantChanges", louder, quieter) : Message.NONE,
                        Message.of(
                                "noise.exposed",
                                people(home -> home.lden > lden),
                                people(home -> !Float.isNaN(home.lden)),
                                Quantities.plain(lden),
                                people(home -> home.night > night),
                                Quantities.plain(night),
                                differs ? "variant" : "today"));
        screen(Message.of("noise.overWho", "Lden", NoiseOptions.WHO_LDEN), false, NoiseOptions.WHO_LDEN, findings);
        screen(Message.of("noise.overWho", "Lnight", NoiseOptions.WHO_LNIGHT), true, NoiseOptions.WHO_LNIGHT, findings);
        if (values.has("limitLden")) {
            screen(Message.of("noise.overLimit", "Lden", lden), false, lden, findings);
        }
        if (values.has("limitLnight")) {
            screen(Message.of("noise.overLimit", "Lnight", night), true, night, findings);
        }
        if (homes.stream().anyMatch(Home::proposed)) {
            findings.fact(
                    Message.of("noise.newHomesOver", Quantities.plain(lden)),
                    Message.of(
                            "noise.someOf", count(home -> home.proposed && home.lden > lden), count(Home::proposed)));
        }
        if (!homes.isEmpty()) {
            bands(findings);
        }
        addresses(findings);
    }

    private void screen(Message label, boolean atNight, double limit, Findings findings) {
        long after = people(home -> home.level(atNight, true) > limit);
        findings.fact(
                label,
                differs
                        ? Message.of("noise.todayAndAfter", people(home -> home.level(atNight, false) > limit), after)
                        : Quantities.quantity((double) after, 0, ""));
    }

    private void bands(Findings findings) {
        List<Message> columns = new ArrayList<>(List.of(Message.verbatim("dB")));
        for (String symbol : List.of("Lden", "Lnight")) {
            columns.addAll(
                    differs
                            ? List.of(Message.of("noise.layerToday", symbol), Message.of("noise.layerVariant", symbol))
                            : List.of(Message.verbatim(symbol)));
        }
        List<List<Object>> table =
                findings.table("bands", Message.of("noise.bandsTitle"), columns.toArray(Message[]::new));
        for (int band = FIRST_BAND; band <= LAST_BAND; band += 5) {
            double from = band == FIRST_BAND ? -1 : band;
            double to = band == LAST_BAND ? 1000 : band + 5;
            List<Object> row = new ArrayList<>(List.of(NoiseMap.band(band, FIRST_BAND, LAST_BAND)));
            for (boolean atNight : List.of(false, true)) {
                for (boolean variant : differs ? List.of(false, true) : List.of(true)) {
                    row.add(people(home -> home.level(atNight, variant) >= from && home.level(atNight, variant) < to));
                }
            }
            table.add(row);
        }
    }

    private void addresses(Findings findings) {
        Stream<Message> columns = Stream.of(
                Message.of("analysis.building"),
                Message.of("noise.homes"),
                Message.of("noise.loudestSide"),
                Message.verbatim("Lden (dB)"),
                Message.verbatim("Lnight (dB)"),
                Message.of("noise.quietSide"),
                Message.of("noise.quietLevel"),
                Message.of("noise.ldenToday"),
                Message.of("noise.greatestChange"));
        List<List<Object>> table = findings.table(
                "addresses",
                Message.of("noise.addressesTitle"),
                columns.limit(differs ? 9 : 7).toArray(Message[]::new));
        rows.stream().sorted(Comparator.comparingDouble(row -> -row.order)).forEach(row -> table.add(row.cells));
    }

    private long count(Predicate<Home> test) {
        return homes.stream().filter(test).count();
    }

    private long people(Predicate<Home> test) {
        return Math.round((double) count(test) * values.number("residents"));
    }

    private static Object rounded(double level) {
        return Double.isNaN(level) ? "" : (Object) Quantities.round(level, 1);
    }

    private static double louder(double one, double other) {
        return Double.isNaN(one) || other > one ? other : one;
    }

    private static double[] nothing(int count) {
        double[] levels = new double[count];
        Arrays.fill(levels, Double.NaN);
        return levels;
    }
}
