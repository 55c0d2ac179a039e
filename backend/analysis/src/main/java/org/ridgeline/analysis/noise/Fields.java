package org.ridgeline.analysis.noise;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.noise.emission.RoadSurface;
import org.ridgeline.analysis.noise.propagation.Bands;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.text.Message;

/**
 * The checked attributes of a road, a source or a barrier.
 *
 * @param subject how a message names it
 */
public record Fields(Footprint feature, Message subject) {
    /** The first of some fields that is filled in, or "". */
    String text(String... names) {
        return Arrays.stream(names)
                .map(name ->
                        Objects.toString(feature.attributes().get(name), "").strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    public boolean isSet(String name) {
        return text(name).matches("(?i)yes|true|1(\\.0)?");
    }

    public @Nullable Double number(String name, double min, double max) {
        String text = text(name);
        // A comma or a point that could set off thousands is refused.
        String plain = text.matches("-?\\d+,(\\d{1,2}|\\d{4,})") ? text.replace(',', '.') : text;
        boolean ambiguous = max > 1000
                && feature.attributes().get(name) instanceof String
                && text.matches("[1-9]\\d{0,2}\\.\\d{3}");
        if (ambiguous || (!text.isEmpty() && !plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"))) {
            throw outOfRange(subject, name, "'" + text.substring(0, Math.min(40, text.length())) + "'", min, max);
        }
        return text.isEmpty() ? null : checked(subject, name, Double.valueOf(plain), min, max);
    }

    public double number(String name, double fallback, double min, double max) {
        return Objects.requireNonNullElse(number(name, min, max), fallback);
    }

    /** From fields such as "lw_63"; null if it has none of them. */
    double @Nullable [] bands(String prefix, double min, double max) {
        double[] values = new double[Bands.COUNT];
        Arrays.setAll(values, band -> number(prefix + Bands.hertz(band), Double.NaN, min, max));
        for (int band = 0; band < Bands.COUNT && !Arrays.stream(values).allMatch(Double::isNaN); band++) {
            if (Double.isNaN(values[band])) {
                throw missing(prefix + Bands.hertz(band), Message.of("noise.giveAllBands", prefix));
            }
        }
        return Double.isNaN(values[0]) ? null : values;
    }

    public InputException missing(String name, Message remedy) {
        return new InputException(subject, Message.of("noise.fieldMissing", name), remedy);
    }

    static @Nullable Double checked(Message subject, String name, @Nullable Double value, double min, double max) {
        if (value != null && !(value >= min && value <= max)) {
            throw outOfRange(subject, name, Quantities.plain(value), min, max);
        }
        return value;
    }

    static @Nullable RoadSurface surface(Message subject, @Nullable String name) {
        return name == null || name.isBlank()
                ? null
                : RoadSurface.named(name.strip())
                        .orElseThrow(() -> new InputException(
                                subject,
                                Message.of("noise.noSurface", name),
                                Message.of(
                                        "noise.useSurface",
                                        Arrays.stream(RoadSurface.values())
                                                .map(RoadSurface::word)
                                                .collect(Collectors.joining(", ")))));
    }

    private static InputException outOfRange(Message subject, String name, Object value, double min, double max) {
        return new InputException(
                subject,
                Message.of("noise.fieldAbsurd", name, value),
                Message.of("analysis.giveNumberFrom", Quantities.plain(min), Quantities.plain(max)));
    }
}
