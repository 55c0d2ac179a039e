package org.ridgeline.analysis.result;

import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.text.Message;

/** The scale 1 : {@code denominator} of a printed map. Lengths on paper are in points. */
public record MapScale(int denominator) {
    private static final double POINTS_PER_METRE = 72 / 0.0254;
    private static final double[] CUSTOMARY = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5};

    /** The largest customary scale at which an area fits on a piece of paper. */
    public static MapScale fitting(Envelope area, double width, double height) {
        double least = POINTS_PER_METRE * Math.max(area.getWidth() / width, area.getHeight() / height);
        for (int power = 100; power < 1e8; power *= 10) {
            for (double step : CUSTOMARY) {
                if (step * power >= least * (1 - 1e-3)) {
                    return new MapScale((int) (step * power));
                }
            }
        }
        return new MapScale(100_000_000);
    }

    public double pointsPerMetre() {
        return POINTS_PER_METRE / denominator;
    }

    /** What a piece of paper shows, with the same middle as an area. */
    public Envelope around(Envelope area, double width, double height) {
        Envelope shown = new Envelope(area.centre());
        shown.expandBy(width / pointsPerMetre() / 2, height / pointsPerMetre() / 2);
        return shown;
    }

    public Message words() {
        return Message.of("report.scale", denominator);
    }
}
