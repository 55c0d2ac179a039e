package org.ridgeline.pipeline.photos;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.formats.image.Exif;
import org.ridgeline.formats.image.ImageFile;
import org.ridgeline.formats.image.Jpeg;
import org.ridgeline.model.InputException;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.text.Message;

/**
 * What is known of a street photo before it is oriented. It is stored as JSON: add fields, never rename them.
 *
 * @param focal in pixels of the upright picture; a phone's usual one unless {@code focalKnown}
 * @param start where the photo says that it was taken, if that is in the city
 * @param taken in seconds since 1970
 */
public record PhotoMetadata(
        int width,
        int height,
        double focal,
        boolean focalKnown,
        @Nullable Stance start,
        boolean headingKnown,
        @Nullable Long taken) {
    /** Of a picture as it is kept. */
    private static final int LONGEST_SIDE = 4096;

    private static final long MOST_PIXELS = 210_000_000;
    private static final int SHORTEST_SIDE = 100;
    private static final double USUAL_FOCAL = 27;

    /** In metres. A phone's own altitude is often tens of metres off, so it is not used. */
    private static final double EYE = 1.6;

    private static final double FARTHEST = 3000;

    /** A camera's place in the city's system, and its angles in degrees as {@link Pose#looking} takes them. */
    public record Stance(double x, double y, double z, double heading, double pitch, double roll) {
        public static Stance of(Pose pose) {
            double[] angles = pose.angles();
            return new Stance(
                    Quantities.round(pose.x(), 4),
                    Quantities.round(pose.y(), 4),
                    Quantities.round(pose.z(), 4),
                    Quantities.round(angles[0], 4),
                    Quantities.round(angles[1], 4),
                    Quantities.round(angles[2], 4));
        }

        public Pose pose() {
            return Pose.looking(x, y, z, heading, pitch, roll);
        }
    }

    /** A photo's facts, and its picture as an upright JPEG without any metadata. */
    public record Developed(PhotoMetadata shot, byte[] jpeg) {}

    /** Reads an uploaded photo, which messages call by its {@code name}. A clock without an offset is taken to be the city's. */
    public static Developed develop(Path file, String name, CityScenes city, ZoneId zone) {
        ImageFile image = ImageFile.open(file, name, MOST_PIXELS);
        if (Math.min(image.width(), image.height()) < SHORTEST_SIDE) {
            throw new InputException(
                    name, Message.of("photos.sideUnderPixels", SHORTEST_SIDE), Message.of("photos.uploadPhotoItself"));
        }
        Exif exif = Exif.of(file);
        int longest = Math.max(image.width(), image.height());
        Pixels stored = image.read(0, 0, image.width(), image.height(), (longest - 1) / (2 * LONGEST_SIDE) + 1);
        Pixels picture = exif.upright(Downsampling.within(stored, LONGEST_SIDE));
        double focal = Objects.requireNonNullElse(exif.focal35(), USUAL_FOCAL)
                * Math.hypot(picture.width(), picture.height())
                / Exif.FULL_FRAME_DIAGONAL;
        LocalDateTime time = exif.time();
        Long taken = time == null
                ? null
                : time.atZone(exif.offset() == null ? zone : exif.offset()).toEpochSecond();
        return new Developed(
                new PhotoMetadata(
                        picture.width(),
                        picture.height(),
                        Quantities.round(focal, 1),
                        exif.focal35() != null,
                        start(exif, city),
                        exif.heading() != null,
                        taken),
                Jpeg.of(picture, Downsampling.QUALITY));
    }

    public Camera camera(Stance stance, double focalLength) {
        return new Camera(Lens.pinhole(width, height, focalLength), stance.pose());
    }

    private static @Nullable Stance start(Exif exif, CityScenes city) {
        Double longitude = exif.longitude();
        Double latitude = exif.latitude();
        Observer middle = Observer.at(
                city.system(), city.bounds().centreX(), city.bounds().centreY());
        // Far from its area, a projection gives nonsense or nothing.
        if (longitude == null
                || latitude == null
                || Math.abs(Math.IEEEremainder(longitude - middle.longitude(), 360)) > 3
                || Math.abs(latitude - middle.latitude()) > 3) {
            return null;
        }
        double[] place = city.system().fromWgs84(longitude, latitude);
        if (city.bounds().envelope().distance(new Envelope(new Coordinate(place[0], place[1]))) > FARTHEST) {
            return null;
        }
        double heading = Objects.requireNonNullElse(exif.heading(), 0.0)
                + Observer.at(city.system(), place[0], place[1]).north();
        return Stance.of(
                Pose.looking(place[0], place[1], city.ground().heightAt(place[0], place[1]) + EYE, heading, 0, 0));
    }
}
