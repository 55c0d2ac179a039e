package org.ridgeline.pipeline.planning;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.result.MapScale;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.pdf.PdfCanvas;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.text.Message;

/** A piece of paper, in points, and what it shows of the city. */
record MapFrame(double width, double height, MapScale scale, Envelope shown) {
    static MapFrame holding(Envelope area, double width, double height) {
        MapScale scale = MapScale.fitting(area, width, height);
        return new MapFrame(width, height, scale, scale.around(area, width, height));
    }

    double perMetre() {
        return scale.pointsPerMetre();
    }

    double x(double east) {
        return (east - shown.getMinX()) * perMetre();
    }

    double y(double north) {
        return (shown.getMaxY() - north) * perMetre();
    }

    /** Rings or lines of x, y, z triples as x, y pairs on the paper, without those that lie off it. */
    List<double[]> lines(List<double[]> rings, boolean closed) {
        return rings.stream()
                .filter(ring -> Bounds.of(ring).envelope().intersects(shown))
                .map(ring -> {
                    double[] line = new double[2 * (ring.length / 3 + (closed ? 1 : 0))];
                    Arrays.setAll(
                            line,
                            i -> i % 2 == 0 ? x(ring[i / 2 * 3 % ring.length]) : y(ring[i / 2 * 3 % ring.length + 1]));
                    return line;
                })
                .toList();
    }

    double[] line(Coordinate[] corners) {
        double[] line = new double[2 * corners.length];
        Arrays.setAll(line, i -> i % 2 == 0 ? x(corners[i / 2].x) : y(corners[i / 2].y));
        return line;
    }

    /** The scale in figures and as a bar, which stays true on smaller paper; the north arrow; and the border. */
    void finish(PdfCanvas canvas) throws IOException {
        double metres = Scale.roundStep(28 / perMetre());
        double bar = metres * perMetre();
        String ratio = canvas.language().text(scale.words());
        canvas.box(4, height - 24, bar + canvas.width(ratio, 7) + 16, 20, "#ffffff");
        canvas.box(8, height - 10, bar, 2, PdfPages.INK);
        canvas.text(
                Message.join(" ", List.of(Quantities.plain(metres), "m")), 8, height - 13, 7, PdfPages.INK, 0, false);
        canvas.text(ratio, bar + 16, height - 8, 7, PdfPages.INK, 0, false);
        canvas.box(width - 18, 4, 14, 22, "#ffffff");
        canvas.path(
                List.of(new double[] {width - 11, 6, width - 7.5, 16, width - 11, 14, width - 14.5, 16}),
                PdfPages.INK,
                0);
        canvas.text(Message.of("report.north"), width - 11, 24, 7, PdfPages.INK, 0.5, true);
        canvas.frame(0, 0, width, height, PdfPages.SOFT);
    }
}
