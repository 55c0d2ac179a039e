package org.ridgeline.analysis.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.CityLayer;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** A result while an analysis gathers it. */
public final class Findings {
    public final List<Feature> features = new ArrayList<>();
    public final List<Feature> backdrop = new ArrayList<>();
    public final Map<String, String> marks = new TreeMap<>();
    public final List<Drawing> drawings = new ArrayList<>();
    public final Set<Message> method = new LinkedHashSet<>();
    public final Set<Message> warnings = new LinkedHashSet<>();
    public final List<Scheme> schemes = new ArrayList<>();
    public final List<Sheet> sheets = new ArrayList<>();

    /** See {@link Presentation}. */
    public final Map<String, String> times = new TreeMap<>();

    public final List<String> unprinted = new ArrayList<>();

    /** Numbers for which only a map of a whole sheet has room. */
    public final List<Feature> morePins = new ArrayList<>();

    /** Around what is affected. If it is left empty, maps and links show all that was mapped. */
    public final Envelope focus = new Envelope();

    public Message certainty = Message.NONE;
    public BuildingNames names = new BuildingNames(CityLayer.empty(), CityLayer.empty());
    public Message title = Message.NONE;
    public Message summary = Message.NONE;
    public @Nullable Scale scale;
    public Result.@Nullable Raster raster;
    public Result.@Nullable Patches patches;
    public Result.@Nullable Massing massing;

    private final List<Result.Fact> facts = new ArrayList<>();
    private final List<Result.Table> tables = new ArrayList<>();
    private final List<Result.Layer> layers = new ArrayList<>();
    private @Nullable String verdict;

    public void fact(Message label, Message value) {
        facts.add(new Result.Fact(label, value));
    }

    public void fact(Message label, double value, int decimals, String unit) {
        fact(label, Quantities.quantity(value, decimals, unit));
    }

    /** Keeps the scale, raster, patches and features so far as a layer, and begins the next with none. */
    public void finishLayer(String id, Message heading) {
        layers.add(new Result.Layer(id, heading, scale, raster, patches, List.copyOf(features)));
        scale = null;
        raster = null;
        patches = null;
        features.clear();
    }

    /** Begins a table, and returns the list that takes its rows. One of its columns may hold {@link BuildingName}s. */
    public List<List<Object>> table(String id, Message heading, Message... columns) {
        List<List<Object>> rows = new ArrayList<>();
        tables.add(new Result.Table(id, heading, List.of(columns), rows));
        return rows;
    }

    /** As {@link #table}, before those so far. A CSV holds the last by default. */
    public List<List<Object>> firstTable(String id, Message heading, Message... columns) {
        List<List<Object>> rows = table(id, heading, columns);
        Collections.rotate(tables, 1);
        return rows;
    }

    /**
     * One failure is enough to fail. A pass needs something tested, and nothing untested that could have failed. Else there
     * is no verdict, and the summary, which must be set before, begins by saying so.
     */
    public void verdict(long tested, long failing, long untested) {
        if (failing > 0) {
            verdict = "fail";
        } else if (untested > 0) {
            summary = Message.of("analysis.noVerdictNot", summary);
        } else if (tested == 0) {
            summary = Message.of("analysis.noVerdictNothing");
        } else {
            verdict = "pass";
        }
    }

    public Result toResult() {
        Envelope shown = focus.isNull() ? toResult(null).focus() : focus;
        return toResult(shown.isNull() ? null : Plans.bounds(shown));
    }

    private Result toResult(@Nullable Bounds shown) {
        return new Result(
                title,
                summary,
                verdict,
                verdict == null ? Message.NONE : certainty,
                facts,
                tables.stream()
                        .filter(table -> !table.rows().isEmpty())
                        .map(Findings::withAddresses)
                        .toList(),
                scale,
                raster,
                patches,
                features,
                marks,
                drawings,
                List.copyOf(method),
                List.copyOf(warnings),
                backdrop,
                massing,
                List.copyOf(layers),
                new Presentation(schemes, sheets, shown, times, unprinted));
    }

    /** A column of names becomes one of ids, with one of addresses before it if there are any. */
    private static Result.Table withAddresses(Result.Table table) {
        List<Object> first = table.rows().get(0);
        int column = IntStream.range(0, first.size())
                .filter(i -> first.get(i) instanceof BuildingName)
                .findFirst()
                .orElse(-1);
        if (column < 0) {
            return table;
        }
        boolean addressed = table.rows().stream()
                .anyMatch(row -> !((BuildingName) row.get(column)).address().isEmpty());
        List<Message> columns = new ArrayList<>(table.columns());
        if (addressed) {
            columns.add(column, Message.of("analysis.address"));
        }
        List<List<Object>> rows = new ArrayList<>();
        for (List<Object> row : table.rows()) {
            List<Object> cells = new ArrayList<>(row);
            BuildingName name = (BuildingName) row.get(column);
            cells.set(column, name.id());
            if (addressed) {
                cells.add(column, name.address());
            }
            rows.add(cells);
        }
        return new Result.Table(table.id(), table.title(), columns, rows);
    }
}
