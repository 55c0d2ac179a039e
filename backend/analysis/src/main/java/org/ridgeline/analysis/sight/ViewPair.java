package org.ridgeline.analysis.sight;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/**
 * One viewpoint's pictures, before and after.
 *
 * @param name of the street or the photo, or ""
 * @param above the eye's metres above the ground
 * @param outlined the picture before, with the silhouette
 */
record ViewPair(
        String name,
        boolean photographed,
        Camera camera,
        double above,
        Illustration before,
        Illustration after,
        Illustration outlined,
        double ofPicture,
        double ofItself) {
    /** In metres: the city that is shown to either side of the line of sight, and how near a street lends its name. */
    private static final double AROUND = 400;

    private static final double ON_STREET = 20;

    /** Rendered from an eye, with the sun of an equinox two hours after noon. */
    static ViewPair rendered(Study study, Set<String> ids, Bounds site, double[] eye) {
        Framing framing = new Framing(eye, site);
        Camera camera =
                framing.camera(study.values().has("lens") ? study.values().number("lens") : framing.bestLens());
        Geometry area = between(eye, site);
        StudyScenes scenes = study.scenes(area, 90);
        Scene after = scenes.after();
        Scene before = study.values().has("building") ? scenes.with(without(study.variant(), ids)) : scenes.before();
        Observer observer = study.observer(area);
        Instant time = Instant.ofEpochSecond((long) observer.noon(LocalDate.of(2025, 3, 21)) + 2 * 3600);
        Scene alone = alone(after, ids);
        BufferedImage first = PreviewImage.paint(
                new Stage(study.city(), before, area.getEnvelopeInternal(), number -> false, true),
                camera.pose(),
                camera.lens(),
                observer,
                time);
        BufferedImage second = PreviewImage.paint(
                new Stage(
                        study.city(),
                        after,
                        area.getEnvelopeInternal(),
                        number -> alone.body(number).isPresent(),
                        true),
                camera.pose(),
                camera.lens(),
                observer,
                time);
        Silhouette silhouette = new Silhouette(after, alone, camera);
        return new ViewPair(
                streetAt(study, eye),
                false,
                camera,
                eye[2] - after.ground().heightAt(eye[0], eye[1]),
                Illustration.jpeg(first),
                Illustration.jpeg(second),
                Illustration.jpeg(silhouette.over(first)),
                silhouette.ofPicture(),
                silhouette.ofItself());
    }

    /** Empty if the buildings lie outside the photo. */
    static Optional<ViewPair> photographed(Study study, Set<String> ids, Bounds site, StudyInputs.Photo photo) {
        Pose pose = photo.camera().pose();
        Lens lens = photo.camera().lens();
        double shrink = Math.min(1, (double) Framing.WIDTH / Math.max(lens.width(), lens.height()));
        Camera camera = new Camera(lens.resized((int) (shrink * lens.width()), (int) (shrink * lens.height())), pose);
        Scene after = study.scenes(between(new double[] {pose.x(), pose.y()}, site), 90)
                .after();
        Silhouette silhouette = new Silhouette(after, alone(after, ids), camera);
        if (silhouette.isEmpty()) {
            return Optional.empty();
        }
        byte[] today = photo.today().get();
        try {
            BufferedImage first = ImageIO.read(new ByteArrayInputStream(today));
            return Optional.of(new ViewPair(
                    photo.name(),
                    true,
                    camera,
                    pose.z() - after.ground().heightAt(pose.x(), pose.y()),
                    new Illustration(today, first.getWidth(), first.getHeight()),
                    new Illustration(photo.planned().get(), first.getWidth(), first.getHeight()),
                    Illustration.jpeg(silhouette.over(first)),
                    silhouette.ofPicture(),
                    silhouette.ofItself()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double[] eye() {
        return new double[] {camera.pose().x(), camera.pose().y(), camera.pose().z()};
    }

    /** In millimetres, for a picture whose longer side is 36 mm. */
    double lens() {
        return Framing.FILM
                * camera.lens().focalX()
                / Math.max(camera.lens().width(), camera.lens().height());
    }

    /** In degrees, from left to right. */
    double field() {
        return 2
                * Math.toDegrees(
                        Math.atan(camera.lens().width() / 2.0 / camera.lens().focalX()));
    }

    private static Geometry between(double[] eye, Bounds site) {
        Envelope box = site.envelope();
        box.expandToInclude(eye[0], eye[1]);
        return Plans.box(box, AROUND);
    }

    private static Scene alone(Scene scene, Set<String> ids) {
        return scene.withOnly(
                scene.bodies().stream().filter(body -> ids.contains(body.id())).toList());
    }

    private static Variant without(Variant variant, Set<String> ids) {
        return new Variant(
                variant.added().stream()
                        .filter(building -> !ids.contains(building.id()))
                        .toList(),
                Stream.concat(variant.demolished().stream(), ids.stream()).collect(Collectors.toSet()));
    }

    private static String streetAt(Study study, double[] eye) {
        Geometry point = Rings.FACTORY.createPoint(new Coordinate(eye[0], eye[1]));
        return study
                .city()
                .model()
                .cover()
                .ways()
                .in(Plans.box(point.getEnvelopeInternal(), ON_STREET).getEnvelopeInternal())
                .stream()
                .filter(way -> !way.name().isEmpty()
                        && way.kind().cover() != CoverClass.WATER
                        && way.axis().distance(point) < ON_STREET)
                .min(Comparator.comparingDouble(way -> way.axis().distance(point)))
                .map(Way::name)
                .orElse("");
    }
}
