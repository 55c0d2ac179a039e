package org.ridgeline.analysis.air;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ridgeline.model.text.Message;

/** What is reported, with its limits for the yearly mean in µg/m³: the EU's from 2030 (Directive 2024/2881), and the WHO's of 2021. */
enum Pollutant {
    NO2("no2", "NO₂", "backgroundNo2", 20, 10),
    PM10("pm10", "PM10", "backgroundPm10", 20, 15),
    PM25("pm25", "PM2.5", "backgroundPm25", 10, 5),
    OTHER("concentration", "", "", Double.NaN, Double.NaN);

    static final List<Pollutant> LIMITED = List.of(NO2, PM10, PM25);

    final String id;

    /** The parameter that gives its background. */
    final String background;

    final double limit;
    final double guideline;
    private final String symbol;

    Pollutant(String id, String symbol, String background, double limit, double guideline) {
        this.id = id;
        this.symbol = symbol;
        this.background = background;
        this.limit = limit;
        this.guideline = guideline;
    }

    Message label() {
        return this == OTHER ? Message.of("air.concentration") : Message.verbatim(symbol);
    }

    /** What the local sources add, from what arrives of each gas. Ozone turns NO into NO₂, as in the Dutch SRM-1. */
    double local(ToDoubleFunction<Gas> arriving, double ozone) {
        return switch (this) {
            case NO2 -> {
                double direct = arriving.applyAsDouble(Gas.DIRECT_NO2);
                double monoxide = Math.max(0, arriving.applyAsDouble(Gas.NOX) - direct);
                yield direct + 0.6 * ozone * monoxide / (monoxide + 100);
            }
            case PM10 -> arriving.applyAsDouble(Gas.PM10);
            case PM25 -> arriving.applyAsDouble(Gas.PM25);
            case OTHER -> arriving.applyAsDouble(Gas.TRACER);
        };
    }
}
