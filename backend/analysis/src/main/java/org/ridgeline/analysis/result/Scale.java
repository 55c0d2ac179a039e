package org.ridgeline.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/**
 * A legend of bands, in colours that people with any common colour blindness tell apart.
 *
 * @param classes whether values only number the bands, which their labels then stand for
 */
public record Scale(Message label, String unit, boolean classes, List<Band> bands) {
    /** From Okabe and Ito's palette. */
    public static final String BLUE = "#0072b2";

    public static final String SKY_BLUE = "#56b4e9";
    public static final String ORANGE = "#e69f00";
    public static final String VERMILION = "#d55e00";
    public static final String YELLOW = "#f0e442";
    public static final String GREY = "#8d9299";
    public static final String NIGHT = "#2b3a67";
    public static final String PURPLE = "#cc79a7";
    public static final String PROPOSED = "#1e9cc2";

    /** Where nothing changes. A printed map leaves it out, and shows the streets. */
    public static final String UNCHANGED = "#f2f1ee";

    /** Stops of viridis, whose lightness rises evenly. */
    private static final int[] RISING = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

    private static final List<String> LOSS_TO_GAIN =
            List.of("#7f3b08", "#c8690c", "#f2a549", "#fbdcaf", UNCHANGED, "#c6dcec", "#82b5d8", "#3b83bb", "#0b4a86");

    /** The values from {@code from} up to the next band's. The first band also takes all below it. */
    public record Band(double from, String colour, Message label) {}

    /** Round steps from 0 to {@code most}. */
    public static Scale rising(Message label, String unit, double most) {
        double step = roundStep(most / 12);
        int count = Math.max(2, (int) Math.ceil(most / step - 1e-6));
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            bands.add(new Band(
                    Quantities.round(i * step, 6),
                    ramp((double) i / (count - 1)),
                    Message.of("analysis.to", Quantities.plain(i * step), Quantities.plain((i + 1) * step))));
        }
        return new Scale(label, unit, false, bands);
    }

    /** Losses in orange and gains in blue, up to {@code most} either way. Bands widen outward, so that small changes show too. */
    public static Scale change(Message label, String unit, double most) {
        double large = roundDown(Math.max(most, 0.1) / 2);
        double medium = roundDown(large / 2.5);
        double small = roundDown(medium / 2.5);
        double none = roundDown(small / 4);
        double end = Math.ceil(Math.max(most, 0.1) / small - 1e-6) * small;
        double[] limits = {-end, -large, -medium, -small, -none, none, small, medium, large, end};
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i < LOSS_TO_GAIN.size(); i++) {
            Message words = i == 4
                    ? Message.of("analysis.noChange")
                    : Message.of("analysis.to", Quantities.plain(limits[i]), Quantities.plain(limits[i + 1]));
            bands.add(new Band(Quantities.round(limits[i], 6), LOSS_TO_GAIN.get(i), words));
        }
        return new Scale(Message.of("analysis.change", label), unit, false, bands);
    }

    /** For a change of which more is worse: in orange, as a loss is. {@code noticed} is the least that people notice. */
    public static Scale burden(Message label, String unit, double noticed) {
        double[] limits = DoubleStream.of(-40, -5, -3, -1, -0.5, 0.5, 1, 3, 5)
                .map(times -> times * noticed)
                .toArray();
        int last = limits.length - 1;
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            Message words = i == 0
                    ? Message.of("noise.under", Quantities.plain(limits[1]))
                    : i == last
                            ? Message.of("noise.andOver", Quantities.plain(limits[i]))
                            : i == last / 2
                                    ? Message.of("analysis.noChange")
                                    : Message.of(
                                            "analysis.to",
                                            Quantities.plain(limits[i]),
                                            Quantities.plain(limits[i + 1]));
            bands.add(new Band(limits[i], LOSS_TO_GAIN.get(last - i), words));
        }
        return new Scale(Message.of("analysis.change", label), unit, false, bands);
    }

    /** One of the things that a map of classes tells apart. */
    public record Category(String colour, Message label) {}

    /** Classes numbered from {@code first}. */
    public static Scale classes(Message label, int first, Category... categories) {
        return new Scale(
                label,
                "",
                true,
                IntStream.range(0, categories.length)
                        .mapToObj(i -> new Band(first + i, categories[i].colour, categories[i].label))
                        .toList());
    }

    public Band bandOf(double value) {
        int band = bands.size() - 1;
        while (band > 0 && value < (float) bands.get(band).from) {
            band--;
        }
        return bands.get(band);
    }

    /** The least of 1, 2 and 5 times a power of ten that is at least {@code least}. */
    public static double roundStep(double least) {
        double wanted = Math.max(least, 0.01);
        double power = Math.pow(10, Math.floor(Math.log10(wanted)));
        return power * (wanted <= power ? 1 : wanted <= 2 * power ? 2 : wanted <= 5 * power ? 5 : 10);
    }

    private static double roundDown(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most) + 1e-9));
        double figure = most / power + 1e-6;
        return power * (figure >= 5 ? 5 : figure >= 2 ? 2 : 1);
    }

    private static String ramp(double share) {
        double at = share * (RISING.length - 1);
        int stop = Math.min(RISING.length - 2, (int) at);
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (RISING[stop] >> shift) & 255;
            colour |= (int) Math.round(from + (at - stop) * (((RISING[stop + 1] >> shift) & 255) - from)) << shift;
        }
        return String.format(Locale.ROOT, "#%06x", colour);
    }
}
