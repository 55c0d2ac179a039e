package org.ridgeline.app.participation;

import java.util.List;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.crs.CoordinateSystem;

/**
 * What a page needs to know of a consultation's {@link Plan}. It is stored as JSON: add fields, never rename them.
 *
 * @param plan its id, which changes whenever its geometry does
 * @param size of the site, in metres
 * @param standpoints from which the site is seen well at eye level
 */
record Outline(String plan, Place site, double size, List<Place> standpoints, List<Figures> variants) {
    /** In degrees, and in the dataset's own height system. */
    record Place(double longitude, double latitude, double elevation) {
        static Place of(CoordinateSystem system, double x, double y, double z) {
            double[] degrees = system.toWgs84(x, y);
            return new Place(degrees[0], degrees[1], Quantities.round(z, 2));
        }

        /** As x, y and z. */
        double[] in(CoordinateSystem system) {
            double[] place = system.fromWgs84(longitude, latitude);
            return new double[] {place[0], place[1], elevation};
        }
    }

    /**
     * A variant's measures in metres.
     *
     * @param version that the planners' variant had when it was copied
     * @param paving the names of what it adds that is too low for a building
     */
    record Figures(
            String id,
            int version,
            double height,
            double footprintArea,
            double floorArea,
            List<String> added,
            List<String> paving,
            List<String> demolished) {}
}
