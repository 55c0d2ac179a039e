package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.result.Feature;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;

/** Numbered discs on a map. One that would cover another moves aside, and keeps a line to its place. */
final class MapPins {
    private static final int MOST_TRIES = 300;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private record Pin(Feature feature, Coordinate place, Coordinate disc) {}

    private MapPins() {}

    static void draw(List<Feature> features, MapFrame frame, PdfCanvas canvas) throws IOException {
        double radius = frame.width() < 400 ? 4.2 : 5.5;
        List<Pin> pins = new ArrayList<>();
        for (Feature feature : features.stream().filter(Feature::isPin).toList()) {
            for (double[] point : frame.lines(feature.rings(), false)) {
                Coordinate place = new Coordinate(point[0], point[1]);
                Coordinate disc = IntStream.range(0, MOST_TRIES)
                        .mapToObj(i -> new Coordinate(
                                place.x + 0.5 * radius * Math.sqrt(i) * Math.cos(i * GOLDEN_ANGLE),
                                place.y + 0.5 * radius * Math.sqrt(i) * Math.sin(i * GOLDEN_ANGLE)))
                        .filter(free -> pins.stream().allMatch(other -> other.disc.distance(free) > 2.1 * radius))
                        .findFirst()
                        .orElse(place);
                pins.add(new Pin(feature, place, disc));
                canvas.path(List.of(new double[] {place.x, place.y, disc.x, disc.y}), PdfPages.INK, 0.4);
                canvas.disc(place.x, place.y, 0.8, PdfPages.INK);
            }
        }
        for (Pin pin : pins) {
            String number = String.valueOf(pin.feature.properties().get("number"));
            double size = radius * (number.length() > 2 ? 0.95 : 1.2);
            canvas.disc(pin.disc.x, pin.disc.y, radius + 0.5, "#ffffff");
            canvas.disc(pin.disc.x, pin.disc.y, radius, pin.feature.colour());
            canvas.text(
                    number, pin.disc.x, pin.disc.y + 0.36 * size, size, Legend.inkOn(pin.feature.colour()), 0.5, true);
        }
    }
}
