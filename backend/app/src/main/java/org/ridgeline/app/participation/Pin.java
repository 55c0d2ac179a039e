package org.ridgeline.app.participation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.model.text.Message;

/**
 * The place and the view that a comment is about. It is stored as JSON: add fields, never rename them.
 *
 * @param elevation in the dataset's own height system; where a request has none, it is the ground's
 * @param label such as an address
 * @param camera longitude, latitude, height above the ellipsoid, heading and pitch
 * @param variant the one that was shown, or "today"
 */
record Pin(
        double longitude,
        double latitude,
        @Nullable Double elevation,
        String label,
        @Nullable List<Double> camera,
        boolean eyeLevel,
        @Nullable String variant) {
    /** In metres beyond the city's buildings. */
    private static final double FURTHEST = 5000;

    /** As it is kept; else the request ends with 400. */
    Pin checked(Consultation consultation, Ground ground) {
        boolean onEarth = Math.abs(longitude) <= 180 && Math.abs(latitude) < 90;
        Envelope city = consultation.dataset().model().bounds().envelope();
        city.expandBy(FURTHEST);
        double[] place = onEarth ? consultation.system().fromWgs84(longitude, latitude) : new double[0];
        if (!onEarth || !city.contains(place[0], place[1]) || (elevation != null && !(Math.abs(elevation) < 1e4))) {
            throw Problem.badRequest(Message.of("participate.placeLiesOutside"));
        }
        if (camera != null
                && (camera.size() != 5 || !camera.stream().allMatch(value -> value != null && Math.abs(value) < 1e7))) {
            throw Problem.badRequest(Message.of("participate.giveCameraLongitude"));
        }
        boolean known = "today".equals(variant)
                || consultation.content().variantIds().stream().anyMatch(id -> id.equals(variant));
        return new Pin(
                longitude,
                latitude,
                Quantities.round(elevation == null ? ground.heightAt(place[0], place[1]) : elevation, 2),
                TypedText.clean(label, Message.of("participate.placesName"), 300)
                        .replace('\n', ' '),
                camera,
                eyeLevel,
                known ? variant : null);
    }
}
