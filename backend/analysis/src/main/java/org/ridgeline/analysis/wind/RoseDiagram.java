package org.ridgeline.analysis.wind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.analysis.result.Drawing;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.text.Message;

/** Draws a wind rose: a wedge for each sector, as long as it is frequent, and darker where the wind is stronger. */
final class RoseDiagram {
    private static final double RADIUS = 85;
    private static final double MIDDLE = 105;

    /** In m/s, each with the colour of the hours above it. */
    private static final double[] SPEEDS = {0, 4, 8};

    private static final List<String> COLOURS = List.of("#c6dcec", Scale.SKY_BLUE, Scale.NIGHT);

    private RoseDiagram() {}

    static Drawing of(Rose rose) {
        double most =
                rose.sectors().stream().mapToDouble(Rose.Sector::share).max().orElseThrow();
        double half = Math.min(13, 160.0 / rose.sectors().size());
        List<Drawing.Stroke> strokes = new ArrayList<>();
        List<Drawing.Text> texts = new ArrayList<>();
        strokes.add(new Drawing.Stroke(
                IntStream.rangeClosed(0, 72)
                        .mapToObj(i -> at(5 * i, RADIUS))
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                Scale.GREY,
                0.5));
        for (int band = 0; band < SPEEDS.length; band++) {
            for (Rose.Sector sector : rose.sectors()) {
                double length = RADIUS * sector.over(SPEEDS[band]) / most;
                double[] left = at(sector.bearing() - half, length);
                double[] right = at(sector.bearing() + half, length);
                strokes.add(new Drawing.Stroke(
                        new double[] {MIDDLE, MIDDLE, left[0], left[1], right[0], right[1]}, COLOURS.get(band), 0));
            }
            double y = 70 + 20 * band;
            strokes.add(
                    new Drawing.Stroke(new double[] {220, y, 232, y, 232, y + 12, 220, y + 12}, COLOURS.get(band), 0));
            texts.add(new Drawing.Text(
                    275, y + 10, Message.of("wind.over", Quantities.quantity(SPEEDS[band], 0, "m/s"))));
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            double[] place = at(90 * quarter, RADIUS + 10);
            texts.add(new Drawing.Text(place[0], place[1] + 3.5, Message.of("analysis.compassLetter", quarter)));
        }
        texts.add(new Drawing.Text(265, 150, Message.of("wind.circle", Quantities.quantity(100 * most, 0, "%"))));
        return new Drawing(Message.of("wind.rose"), 330, 2 * MIDDLE, strokes, texts);
    }

    private static double[] at(double bearing, double length) {
        double angle = Math.toRadians(bearing);
        return new double[] {MIDDLE + length * Math.sin(angle), MIDDLE - length * Math.cos(angle)};
    }
}
