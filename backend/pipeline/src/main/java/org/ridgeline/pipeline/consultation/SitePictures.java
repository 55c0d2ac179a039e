package org.ridgeline.pipeline.consultation;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.sight.PreviewImage;
import org.ridgeline.formats.pdf.PdfPages;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.text.Language;
import org.ridgeline.pipeline.planning.MapPictures;

/**
 * A variant in the city, for those without a 3D view.
 *
 * @param site the x, y and z of the middle of all that any variant changes
 * @param size of that, in metres
 */
public record SitePictures(CityScenes city, Variant variant, double[] site, double size) {
    private static final int WIDTH = 880;
    private static final int HEIGHT = 550;

    /** In metres: how much of the neighbourhood a site plan shows at least. */
    private static final double MARGIN = 25;

    /** Among the streets and their names, at the same scale for every variant. */
    public PdfPages.Figure plan(PlanDrawing drawing, double width, double height) {
        Envelope area = new Envelope(site[0], site[0], site[1], site[1]);
        area.expandBy(size / 2);
        area.expandToInclude(drawing.area());
        area.expandBy(MARGIN);
        return MapPictures.sitePlan(
                city, variant, area, drawing.area().isNull() ? null : drawing.over(area), width, height);
    }

    public byte[] plan(PlanDrawing drawing, Language language) throws IOException {
        return MapPictures.jpeg(plan(drawing, MapPictures.WIDTH, MapPictures.HEIGHT), language)
                .content();
    }

    /** From the sunny side. */
    public byte[] fromAbove() {
        Observer.Position gaze = new Observer.Position(observer().latitude() < 0 ? 200 : -20, -33);
        double[] way = observer().direction(gaze);
        double range = 70 + 2.3 * size;
        return paint(new PreviewImage.Camera(
                site[0] - range * way[0],
                site[1] - range * way[1],
                site[2] - range * way[2],
                gaze.azimuth(),
                gaze.altitude(),
                42));
    }

    /** From the x, y and z of somebody's eyes. */
    public byte[] fromStreet(double[] eye) {
        double[] way = Vectors.plus(site, -1, eye);
        double pitch = Math.max(5, Math.toDegrees(Math.atan2(way[2], Math.hypot(way[0], way[1]))));
        return paint(new PreviewImage.Camera(eye[0], eye[1], eye[2], observer().bearing(way), pitch, 80));
    }

    /** At noon on the equinox, whose shadows are neither the summer's nor the winter's. */
    private byte[] paint(PreviewImage.Camera camera) {
        Instant noon = Instant.ofEpochSecond((long) observer().noon(LocalDate.of(2025, 3, 21)));
        return PreviewImage.jpeg(PreviewImage.paint(city, variant, camera, noon, WIDTH, HEIGHT));
    }

    private Observer observer() {
        return Observer.at(city.system(), site[0], site[1]);
    }
}
