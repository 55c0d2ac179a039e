package org.ridgeline.analysis.air;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.analysis.wind.Spots;
import org.ridgeline.analysis.wind.Tunnel;
import org.ridgeline.model.raster.Grid;
import org.ridgeline.model.text.Message;

/** The layers of an air result: each pollutant with the variant, and the first also today and as the difference. */
final class AirMaps {
    /** The bands begin at these shares of a limit, so that the colour turns where the limit is passed. */
    private static final double[] OF_LIMIT = {0, 0.5, 0.625, 0.75, 0.875, 1, 1.25, 1.5, 2};

    private static final List<String> COLOURS =
            List.of("#1b6b50", "#4a9c78", "#8cc7a1", "#cde6c8", "#f7f0c8", "#f2a549", "#d55e00", "#a3200b", "#5c0f3d");

    private AirMaps() {}

    static void show(Spots spots, Dispersion air, Grid grid, boolean yearly, Findings findings) {
        for (Pollutant one : air.pollutants) {
            IntToDoubleFunction now = i -> air.at(one, Tunnel.VARIANT, i);
            IntToDoubleFunction today = i -> air.at(one, Tunnel.TODAY, i);
            Message label = one == Pollutant.OTHER || air.hasBackground(one)
                    ? one.label()
                    : Message.of("air.local", one.label());
            Scale scale = yearly && air.hasBackground(one)
                    ? aroundLimit(one)
                    : Scale.rising(label, AirStudy.UNIT, nearlyMost(spots, now));
            findings.scale = scale;
            findings.raster = spots.raster(grid, now);
            findings.finishLayer(one.id, air.differs ? Message.of("noise.layerVariant", label) : label);
            if (air.differs && one == air.pollutants.get(0)) {
                findings.scale = scale;
                findings.raster = spots.raster(grid, today);
                findings.finishLayer("today", Message.of("noise.layerToday", label));
                IntToDoubleFunction change = i -> now.applyAsDouble(i) - today.applyAsDouble(i);
                findings.scale = Scale.burden(
                        one.label(),
                        AirStudy.UNIT,
                        Scale.roundStep(Math.max(0.2, nearlyMost(spots, i -> Math.abs(change.applyAsDouble(i))) / 5)));
                findings.raster = spots.raster(grid, change);
                findings.finishLayer("difference", Message.of("noise.layerDifference", one.label()));
            }
        }
    }

    /** The cells at a source would take all the colours. */
    private static double nearlyMost(Spots spots, IntToDoubleFunction value) {
        double[] sorted = spots.onGround()
                .mapToDouble(value)
                .filter(one -> one > 0)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[(int) (0.99 * sorted.length)];
    }

    private static Scale aroundLimit(Pollutant pollutant) {
        double[] from =
                Arrays.stream(OF_LIMIT).map(share -> share * pollutant.limit).toArray();
        return new Scale(
                pollutant.label(),
                AirStudy.UNIT,
                false,
                IntStream.range(0, from.length)
                        .mapToObj(i -> new Scale.Band(
                                from[i],
                                COLOURS.get(i),
                                i == from.length - 1
                                        ? Message.of("noise.andOver", Quantities.plain(from[i]))
                                        : Message.of(
                                                "analysis.to",
                                                Quantities.plain(from[i]),
                                                Quantities.plain(from[i + 1]))))
                        .toList());
    }
}
