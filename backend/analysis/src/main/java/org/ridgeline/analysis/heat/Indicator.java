package org.ridgeline.analysis.heat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.model.text.Message;

/** What a map of heat shows. */
enum Indicator {
    UTCI("°C"),
    TMRT("°C"),
    STRESS("h");

    /** Blue for no heat stress, and then ever darker. */
    private static final List<String> COLOURS =
            List.of("#74add1", "#d5e8ea", "#fff3b0", "#fed976", "#fd9a44", "#ef5a2d", "#c81e24", "#8a0c2c", "#4a0728");

    /** In °C, from the second colour on. Each class of heat stress begins at one of them. */
    private static final int[] UTCI_LIMITS = {26, 29, 32, 34, 36, 38, 41, 46};

    private static final int[] TMRT_LIMITS = {25, 32, 38, 44, 50, 55, 60, 65};

    final String unit;

    Indicator(String unit) {
        this.unit = unit;
    }

    static Indicator of(Values values) {
        return valueOf(values.text("indicator").toUpperCase(Locale.ROOT));
    }

    Message label() {
        return Parameter.labelOf(name().toLowerCase(Locale.ROOT));
    }

    double of(Felt felt, int key) {
        return switch (this) {
            case UTCI -> felt.utci(key);
            case TMRT -> felt.radiant(key);
            case STRESS -> felt.stress(key);
        };
    }

    /** For a study of so many hours. */
    Scale scale(double hours) {
        if (this == STRESS) {
            return Scale.rising(label(), unit, hours);
        }
        int[] limits = this == UTCI ? UTCI_LIMITS : TMRT_LIMITS;
        List<Scale.Band> bands = new ArrayList<>();
        for (int i = 0; i <= limits.length; i++) {
            int from = i == 0 ? -100 : limits[i - 1];
            Message range = i == 0
                    ? Message.of("noise.under", limits[0])
                    : i == limits.length
                            ? Message.of("noise.andOver", from)
                            : Message.of("analysis.to", from, limits[i]);
            bands.add(new Scale.Band(
                    from,
                    COLOURS.get(i),
                    this == UTCI ? Message.of("heat.stressBand", range, Utci.stress(from)) : range));
        }
        return new Scale(label(), unit, false, bands);
    }

    /** For a study of so many hours. 4 K of radiant temperature feel like about 1 K. */
    Scale changes(double hours) {
        return Scale.burden(
                label(),
                unit,
                switch (this) {
                    case UTCI -> 1;
                    case TMRT -> 4;
                    case STRESS -> Scale.roundStep(hours / 10);
                });
    }
}
