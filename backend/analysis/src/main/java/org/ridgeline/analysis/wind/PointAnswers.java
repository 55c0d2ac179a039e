package org.ridgeline.analysis.wind;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/** A table with a row for each point of a file, whose columns have the same names in every language. */
public final class PointAnswers {
    /** Of a place that is in the open. */
    @FunctionalInterface
    public interface Cell {
        Object of(int state, int place);
    }

    private final Study study;
    private final Spots spots;
    private final int states;
    private final Map<String, Cell> columns = new LinkedHashMap<>();

    /** {@code differs} says whether today's values are others. */
    public PointAnswers(Study study, Spots spots, boolean differs) {
        states = differs ? 2 : 1;
        this.study = study;
        this.spots = spots;
    }

    /** With a variant, today's values follow in a column whose name ends in "_today". */
    public void column(String name, Cell cell) {
        columns.put(name, cell);
    }

    /** Adds the table, and shows and sums up one value. */
    public void report(Message label, String unit, IntToDoubleFunction shown, Findings findings) {
        List<Footprint> points = study.inputs().features("points");
        List<Message> names = new ArrayList<>(List.of(Message.verbatim("id")));
        List<List<Object>> rows = points.stream()
                .<List<Object>>map(point -> new ArrayList<>(List.of(point.id())))
                .toList();
        for (int state = 0; state < states; state++) {
            float[] open = spots.read(state, probe -> 1);
            for (Map.Entry<String, Cell> column : columns.entrySet()) {
                names.add(Message.verbatim(column.getKey() + (state == Tunnel.TODAY ? "_today" : "")));
                for (int i = 0; i < open.length; i++) {
                    rows.get(i)
                            .add(Float.isNaN(open[i]) ? "" : column.getValue().of(state, i));
                }
            }
        }
        findings.table("points", Message.of("noise.points"), names.toArray(Message[]::new))
                .addAll(rows);
        DoubleSummaryStatistics values = IntStream.range(0, points.size())
                .mapToDouble(shown)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
        findings.patches = spots.patches(3, 0, shown);
        findings.scale = Scale.rising(label, unit, Math.max(0.1, values.getMax()));
        findings.summary = values.getCount() == 0
                ? Message.of("wind.noPointOpen")
                : Message.of(
                        "wind.atPoints",
                        label,
                        values.getCount(),
                        Quantities.quantity(values.getMin(), 1, unit),
                        Quantities.quantity(values.getMax(), 1, unit));
        if (values.getCount() < points.size()) {
            findings.warnings.add(Message.of("wind.pointsWithout", points.size() - values.getCount()));
        }
    }
}
