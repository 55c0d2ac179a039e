package org.ridgeline.analysis.noise;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ridgeline.analysis.noise.Levels.Indicator;
import org.ridgeline.analysis.noise.propagation.States;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Result;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** Gathers the districts' levels into maps of the ground and the facades: with the variant, today, and their difference. */
final class NoiseMap {
    /** The customary colours of DIN 18005-2, for under 35 dB and then each 5 dB. */
    private static final List<String> COLOURS = List.of(
            "#b7ce8e", "#1d8435", "#0e4c3c", "#ecd721", "#9f6f2c", "#ef7926", "#c71932", "#8d1a27", "#88497b",
            "#18558c", "#134367");

    private final Grid grid;
    private final boolean differs;
    private final boolean withFacades;
    private final Indicator shown;
    private final Residents residents;

    /** Today's, and the variant's. */
    private final float[][] cells = new float[2][];

    private final Samples windows = new Samples();
    private final List<DoubleStream.Builder> atWindows = List.of(DoubleStream.builder(), DoubleStream.builder());

    NoiseMap(Study study, Grid grid, boolean differs, boolean withFacades, Observer observer) {
        this.grid = grid;
        this.differs = differs;
        this.withFacades = withFacades;
        shown = indicator(study);
        residents = new Residents(study.values(), differs, observer);
        Arrays.setAll(cells, state -> new float[grid.size()]);
        Arrays.stream(cells).forEach(values -> Arrays.fill(values, Float.NaN));
    }

    static Indicator indicator(Study study) {
        return Indicator.valueOf(study.values().text("indicator").toUpperCase(Locale.ROOT));
    }

    static Scale scale(Indicator indicator) {
        return new Scale(
                Message.verbatim(indicator.symbol),
                "dB",
                false,
                IntStream.range(0, COLOURS.size())
                        .mapToObj(
                                i -> new Scale.Band(i == 0 ? 0 : 30 + 5 * i, COLOURS.get(i), band(30 + 5 * i, 30, 80)))
                        .toList());
    }

    /** Names the band of 5 dB from a level. The first and the last are open. */
    static Message band(int from, int first, int last) {
        return from <= first
                ? Message.of("noise.under", from + 5)
                : from >= last ? Message.of("noise.andOver", from) : Message.of("analysis.to", from, from + 5);
    }

    /** The level of a sample: 0 where nothing is heard, and NaN where it is not in the open. */
    static double level(Listeners listeners, Levels levels, Indicator indicator, int sample, boolean variant) {
        return (listeners.open.get(sample) & (variant ? States.VARIANT : States.TODAY)) == 0
                ? Double.NaN
                : Math.max(0, levels.of(indicator, sample, variant));
    }

    void add(Listeners listeners, Levels levels) {
        for (int state = 0; state < 2; state++) {
            for (Listeners.Spot spot : listeners.spots) {
                cells[state][spot.key()] = (float) level(listeners, levels, shown, spot.sample(), state == 1);
            }
        }
        for (Listeners.House house : listeners.houses) {
            residents.add(house, listeners, levels);
            for (Listeners.Window window : withFacades ? house.windows() : List.<Listeners.Window>of()) {
                double[] place = window.place();
                windows.add(
                        place[0],
                        place[1],
                        place[2],
                        new double[] {window.east(), window.north(), 0},
                        Scene.NOTHING,
                        windows.size());
                atWindows.get(0).add(level(listeners, levels, shown, window.sample(), false));
                atWindows.get(1).add(level(listeners, levels, shown, window.sample(), true));
            }
        }
    }

    void report(Findings findings) {
        double[] today = atWindows.get(0).build().toArray();
        double[] variant = atWindows.get(1).build().toArray();
        findings.scale = scale(shown);
        show(i -> cells[1][i], i -> variant[i], findings);
        if (differs) {
            findings.finishLayer("variant", Message.of("noise.layerVariant", shown.symbol));
            findings.scale = scale(shown);
            show(i -> cells[0][i], i -> today[i], findings);
            findings.finishLayer("today", Message.of("noise.layerToday", shown.symbol));
            findings.scale = Scale.burden(Message.verbatim(shown.symbol), "dB", Residents.NOTICED);
            show(i -> cells[1][i] - cells[0][i], i -> variant[i] - today[i], findings);
            findings.finishLayer("difference", Message.of("noise.layerDifference", shown.symbol));
        }
        residents.report(findings);
    }

    private void show(IntToDoubleFunction ofCell, IntToDoubleFunction ofWindow, Findings findings) {
        float[] map = new float[grid.size()];
        for (int i = 0; i < map.length; i++) {
            map[i] = (float) (Math.rint(10 * ofCell.applyAsDouble(i)) / 10);
        }
        findings.raster = new Result.Raster(grid, map);
        Samples open = windows.where(i -> !Double.isNaN(ofWindow.applyAsDouble(i)));
        float[] values = new float[open.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) Quantities.round(ofWindow.applyAsDouble(open.key(i)), 1);
        }
        findings.patches = values.length == 0 ? null : Result.Patches.of(open, 2.6, values, List.of());
    }
}
