package org.ridgeline.analysis.heat;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/** The heat at the points of a file. Its tables have the same columns in every language. */
final class HeatAtPoints implements Answers {
    static final double BYTES_PER_HOUR = 300;

    private static final List<String> COLUMNS = List.of("utci", "tmrt", "utci_max", "stress_hours", "shade_percent");

    private final Study study;
    private final List<String> ids;
    private final HeatMethod method;
    private final List<Felt> states = new ArrayList<>();
    private Samples open = new Samples();

    /** The air's temperature in each counted hour, by its start. */
    private final SortedMap<LocalDateTime, Double> air;

    /** Of the last state. */
    private final Map<LocalDateTime, Felt> hours = new HashMap<>();

    HeatAtPoints(Study study, List<List<Moment>> days, HeatMethod method) {
        this.study = study;
        this.method = method;
        ids = study.inputs().features("points").stream().map(Footprint::id).toList();
        air = days.stream()
                .flatMap(List::stream)
                .filter(Moment::counted)
                .collect(Collectors.groupingBy(
                        HeatAtPoints::hourOf, TreeMap::new, Collectors.averagingDouble(Moment::air)));
    }

    private static LocalDateTime hourOf(Moment moment) {
        return moment.time().truncatedTo(ChronoUnit.HOURS);
    }

    @Override
    public Spell.Listener begin(Places places) {
        Felt all = new Felt(ids.size());
        states.add(all);
        open = places.samples.where(places::hasPerson);
        air.keySet().forEach(hour -> hours.put(hour, new Felt(ids.size())));
        return (key, moment, radiant, utci, sun) -> {
            all.feel(key, moment, radiant, utci, sun);
            Objects.requireNonNull(hours.get(hourOf(moment))).feel(key, moment, radiant, utci, sun);
        };
    }

    @Override
    public void report(Findings findings) {
        Felt after = states.get(states.size() - 1);
        List<List<Object>> byHour =
                table("hours", Message.of("heat.byHour"), Stream.of("id", "time", "air", "utci", "tmrt"), findings);
        List<List<Object>> rows = table(
                "points",
                Message.of("noise.points"),
                Stream.of(
                                Stream.of("id"),
                                COLUMNS.stream(),
                                COLUMNS.stream()
                                        .filter(name -> states.size() > 1)
                                        .map(name -> name + "_today"))
                        .flatMap(names -> names),
                findings);
        for (int key = 0; key < ids.size(); key++) {
            List<Object> row = new ArrayList<>(List.of(ids.get(key)));
            row.addAll(cells(after, key));
            row.addAll(states.size() > 1 ? cells(states.get(0), key) : List.of());
            rows.add(row);
            for (Map.Entry<LocalDateTime, Double> hour : air.entrySet()) {
                Felt then = Objects.requireNonNull(hours.get(hour.getKey()));
                byHour.add(List.of(
                        ids.get(key),
                        hour.getKey().toString(),
                        cell(hour.getValue()),
                        cell(then.utci(key)),
                        cell(then.radiant(key))));
            }
        }
        show(after, findings);
        if (open.size() < ids.size()) {
            findings.warnings.add(Message.of("heat.pointsWithout", ids.size() - open.size()));
        }
    }

    private void show(Felt after, Findings findings) {
        Indicator shown = Indicator.of(study.values());
        findings.scale = shown.scale(method.hours());
        Samples level = new Samples();
        float[] values = new float[open.size()];
        List<Message> labels = new ArrayList<>();
        DoubleSummaryStatistics felt = new DoubleSummaryStatistics();
        for (int i = 0; i < values.length; i++) {
            level.add(open.x(i), open.y(i), open.z(i), new double[] {0, 0, 1}, Scene.NOTHING, i);
            values[i] = (float) Quantities.round(shown.of(after, open.key(i)), 1);
            labels.add(Message.verbatim(ids.get(open.key(i))));
            felt.accept(after.utci(open.key(i)));
        }
        findings.patches = values.length == 0 ? null : Result.Patches.of(level, 3, values, labels);
        long least = Math.round(felt.getMin());
        long most = Math.round(felt.getMax());
        findings.summary = values.length == 0
                ? Message.of("heat.noPointOutdoors")
                : Message.sentences(
                        method.weather(),
                        Message.of(
                                "heat.atPoints",
                                values.length,
                                least == most
                                        ? Quantities.plain((double) least)
                                        : Message.of("analysis.to", least, most)));
    }

    private static List<List<Object>> table(String id, Message title, Stream<String> columns, Findings findings) {
        return findings.table(id, title, columns.map(Message::verbatim).toArray(Message[]::new));
    }

    private static List<Object> cells(Felt felt, int key) {
        return DoubleStream.of(
                        felt.utci(key), felt.radiant(key), felt.highest(key), felt.stress(key), 100 * felt.shade(key))
                .mapToObj(HeatAtPoints::cell)
                .toList();
    }

    private static Object cell(double value) {
        return Double.isNaN(value) ? "" : (Object) Quantities.round(value, 1);
    }
}
