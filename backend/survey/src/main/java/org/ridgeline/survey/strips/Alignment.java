package org.ridgeline.survey.strips;

import java.util.List;
import org.ridgeline.model.points.Boresight;

/**
 * The result of bringing strips together.
 *
 * @param undetermined the boresight angles that the geometry cannot determine, which are 0
 */
public record Alignment(Boresight boresight, List<String> undetermined, Residual residual, List<Fit> strips) {
    /** The root mean square distance in metres between matched patches, before and after. */
    public record Residual(int matches, double before, double after) {}

    /**
     * One strip.
     *
     * @param undetermined the parameters of its motion that the geometry cannot determine, which stay near 0
     */
    public record Fit(Correction correction, Residual residual, List<String> undetermined) {}
}
