package org.ridgeline.pipeline.photos;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.texture.orient.ControlPoint;
import org.ridgeline.texture.orient.Resection;

/** Whether a photo's pose can be trusted, or why not. The labels are stored. */
public enum PoseQuality {
    SOUND,
    /** The residuals are larger than a model's errors explain. */
    LOOSE,
    UNDERGROUND,
    /** The points fit poses that lie far apart. */
    UNCERTAIN,
    INDOORS;

    /** Of the picture's longer side. */
    private static final double MOST_RESIDUAL = 0.01;

    /** Of the mean distance to the points. */
    private static final double MOST_UNCERTAINTY = 0.05;

    /** In metres: a window or an arcade may lie this far within the model's walls. */
    private static final double RECESS = 2;

    /** Takes the figures of a {@link Resection.Solution}. */
    public static PoseQuality of(
            Camera camera, List<ControlPoint> points, double rms, double uncertainty, CityScenes city) {
        Pose pose = camera.pose();
        double distance = points.stream()
                .mapToDouble(point -> Math.hypot(point.x() - pose.x(), point.y() - pose.y()))
                .average()
                .orElse(0);
        if (rms > MOST_RESIDUAL * Math.max(camera.lens().width(), camera.lens().height())) {
            return LOOSE;
        } else if (!city.ground().isAssumed()
                && pose.z() < city.ground().heightAt(pose.x(), pose.y()) + Resection.LOWEST) {
            return UNDERGROUND;
        } else if (uncertainty > MOST_UNCERTAINTY * distance) {
            return UNCERTAIN;
        }
        return isDeepIndoors(pose, city) ? INDOORS : SOUND;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static boolean isDeepIndoors(Pose pose, CityScenes city) {
        Envelope place = new Envelope(pose.x(), pose.x(), pose.y(), pose.y());
        Scene scene = city.scene(
                city.around(Plans.box(place, RECESS), 90), Variant.NONE, city.ground(), List.of(), Work.QUIET);
        Ray ray = new Ray();
        return Stream.of(new int[][] {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}})
                .allMatch(
                        way -> scene.isIndoors(pose.x() + RECESS * way[0], pose.y() + RECESS * way[1], pose.z(), ray));
    }
}
