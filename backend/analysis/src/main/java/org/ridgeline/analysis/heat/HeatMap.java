package org.ridgeline.analysis.heat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** Maps of the heat with the variant, today and their difference, and of where shade is missing. */
final class HeatMap implements Answers {
    /** In K of UTCI: a lesser change is not counted. */
    private static final double NOTICED = 1;

    /** Where people walk, wait and play. */
    private static final Set<CoverClass> WALKED =
            EnumSet.of(CoverClass.SQUARE, CoverClass.FOOTWAY, CoverClass.CYCLEWAY, CoverClass.SPORT);

    private final Study study;
    private final Grid grid;
    private final HeatMethod method;
    private final Indicator shown;
    private final List<Felt> states = new ArrayList<>();
    private final BitSet walked = new BitSet();
    private boolean mapped;

    HeatMap(Study study, Grid grid, HeatMethod method) {
        this.study = study;
        this.grid = grid;
        this.method = method;
        shown = Indicator.of(study.values());
    }

    @Override
    public Spell.Listener begin(Places places) {
        for (int i = 0; i < places.size(); i++) {
            mapped |= places.cover(i) != null;
            walked.set(places.samples.key(i), WALKED.contains(places.cover(i)));
        }
        states.add(new Felt(grid.size()));
        return after();
    }

    private Felt after() {
        return states.get(states.size() - 1);
    }

    /** It is in the sun for over half of the time, and under heat stress. */
    static boolean lacksShade(Felt felt, int cell) {
        return felt.shade(cell) < 0.5 && felt.utci(cell) >= Utci.MODERATE;
    }

    @Override
    public void report(Findings findings) {
        Felt today = states.get(0);
        Felt after = after();
        if (area(after::has) == 0) {
            throw study.values()
                    .problem("area", Message.of("analysis.nothingMeasure"), Message.of("heat.chooseOpenGround"));
        }
        Scale scale = shown.scale(method.hours());
        boolean differs = states.size() > 1;
        if (differs) {
            layer(
                    "variant",
                    Message.of("noise.layerVariant", shown.label()),
                    scale,
                    cell -> shown.of(after, cell),
                    findings);
        }
        layer("today", Message.of("noise.layerToday", shown.label()), scale, cell -> shown.of(today, cell), findings);
        if (differs) {
            IntToDoubleFunction change = cell -> shown.of(after, cell) - shown.of(today, cell);
            layer(
                    "difference",
                    Message.of("heat.layerDifference", shown.label()),
                    shown.changes(method.hours()),
                    change,
                    findings);
        }
        layer("shade", Message.of("heat.layerShade", differs ? "variant" : "today"), shades(), this::shadeAt, findings);
        findings.summary =
                Message.sentences(method.weather(), sunAndShade(), missing(), differs ? changes() : Message.NONE);
        fact(Message.of("heat.withoutShade"), felt -> area(cell -> lacksShade(felt, cell)), findings);
        fact(Message.of("heat.underStress"), felt -> area(cell -> felt.utci(cell) >= Utci.STRONG), findings);
        new StreetShade(study.city().model().cover(), grid, states).addTo(findings);
        if (!mapped) {
            findings.warnings.add(Message.of("heat.noCover"));
        }
    }

    private void layer(String id, Message title, Scale scale, IntToDoubleFunction value, Findings findings) {
        float[] map = new float[grid.size()];
        for (int cell = 0; cell < map.length; cell++) {
            map[cell] = (float) (Math.rint(10 * value.applyAsDouble(cell)) / 10);
        }
        findings.scale = scale;
        findings.raster = new Result.Raster(grid, map);
        findings.finishLayer(id, title);
    }

    private static Scale shades() {
        return Scale.classes(
                Message.of("heat.shade"),
                0,
                new Scale.Category(Scale.SKY_BLUE, Message.of("heat.shaded")),
                new Scale.Category(Scale.UNCHANGED, Message.of("heat.sunnyButMild")),
                new Scale.Category("#f6d58c", Message.of("heat.missing")),
                new Scale.Category(Scale.VERMILION, Message.of("heat.missingOnWalks")));
    }

    private double shadeAt(int cell) {
        if (lacksShade(after(), cell)) {
            return walked.get(cell) ? 3 : 2;
        }
        return !after().has(cell) ? Double.NaN : after().shade(cell) < 0.5 ? 1 : 0;
    }

    /** What the sunniest and the shadiest places feel like. Nothing where there are not both. */
    private Message sunAndShade() {
        OptionalDouble sun = cells(cell -> after().shade(cell) < 0.1)
                .mapToDouble(after()::utci)
                .average();
        OptionalDouble shade = cells(cell -> after().shade(cell) > 0.9)
                .mapToDouble(after()::utci)
                .average();
        return sun.isPresent() && shade.isPresent()
                ? Message.of("heat.sunAndShade", Math.round(sun.getAsDouble()), Math.round(shade.getAsDouble()))
                : Message.of(
                        "heat.feelsLike",
                        Math.round(cells(after()::has)
                                .mapToDouble(after()::utci)
                                .average()
                                .orElseThrow()));
    }

    /** Of the pavements and squares, or of all open ground where none are mapped. */
    private Message missing() {
        boolean walks = area(cell -> walked.get(cell) && after().has(cell)) > 0;
        List<Long> percents = states.stream()
                .map(felt -> Math.round(100
                        * area(cell -> (!walks || walked.get(cell)) && lacksShade(felt, cell))
                        / area(cell -> (!walks || walked.get(cell)) && felt.has(cell))))
                .toList();
        String where = walks ? "walks" : "ground";
        return !percents.get(0).equals(percents.get(states.size() - 1))
                ? Message.of("heat.shadeMissingAfter", where, percents.get(0), percents.get(1))
                : Message.of("heat.shadeMissing", where, percents.get(0));
    }

    private Message changes() {
        IntToDoubleFunction change = cell -> after().utci(cell) - states.get(0).utci(cell);
        double cooler = area(cell -> change.applyAsDouble(cell) <= -NOTICED);
        double warmer = area(cell -> change.applyAsDouble(cell) >= NOTICED);
        return cooler + warmer == 0
                ? Message.of("heat.noChange")
                : Message.of(
                        "heat.variantChanges",
                        warmer == 0 ? "cooler" : cooler == 0 ? "warmer" : "both",
                        Quantities.quantity(cooler, 0, "m²"),
                        Quantities.quantity(warmer, 0, "m²"));
    }

    private void fact(Message label, ToDoubleFunction<Felt> squareMetres, Findings findings) {
        Message after = Quantities.quantity(squareMetres.applyAsDouble(after()), 0, "m²");
        findings.fact(
                label,
                states.size() > 1
                        ? Message.of(
                                "heat.todayAndAfter",
                                Quantities.quantity(squareMetres.applyAsDouble(states.get(0)), 0, "m²"),
                                after)
                        : after);
    }

    private IntStream cells(IntPredicate test) {
        return IntStream.range(0, grid.size()).filter(test);
    }

    private double area(IntPredicate test) {
        return (double) cells(test).count() * grid.cell() * grid.cell();
    }
}
