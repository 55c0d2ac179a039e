package org.ridgeline.formats.image;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.lang.GeoLocation;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.exif.GpsDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.camera.Pixels;

/**
 * What a camera has noted of a photo. Anything may be missing, and what is absurd counts as missing.
 *
 * @param orientation how the stored pixels are turned and mirrored, from 1 (upright) to 8
 * @param heading of the compass, in degrees from north
 * @param focal35 the focal length in millimetres that has the same diagonal view on a frame of 36 by 24
 * @param time on the camera's clock, which is {@code offset} ahead of UTC
 */
public record Exif(
        int orientation,
        @Nullable Double longitude,
        @Nullable Double latitude,
        @Nullable Double heading,
        @Nullable Double focal35,
        @Nullable LocalDateTime time,
        @Nullable ZoneOffset offset) {
    public static final Exif NONE = new Exif(1, null, null, null, null, null, null);

    /** Of a frame of 36 by 24 mm. */
    public static final double FULL_FRAME_DIAGONAL = Math.hypot(36, 24);

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss", Locale.ROOT);

    /** Damaged notes are no reason to refuse a photo, so this gives {@link #NONE} for them. */
    public static Exif of(Path file) {
        try {
            Metadata notes = ImageMetadataReader.readMetadata(file.toFile());
            ExifDirectoryBase main = Objects.requireNonNullElseGet(
                    notes.getFirstDirectoryOfType(ExifIFD0Directory.class), ExifIFD0Directory::new);
            ExifDirectoryBase shot = Objects.requireNonNullElseGet(
                    notes.getFirstDirectoryOfType(ExifSubIFDDirectory.class), ExifSubIFDDirectory::new);
            GpsDirectory gps =
                    Objects.requireNonNullElseGet(notes.getFirstDirectoryOfType(GpsDirectory.class), GpsDirectory::new);
            GeoLocation place = gps.getGeoLocation();
            boolean fixed = place != null
                    && !place.isZero()
                    && Math.abs(place.getLatitude()) <= 90
                    && Math.abs(place.getLongitude()) <= 180;
            return new Exif(
                    Objects.requireNonNullElse(
                                    within(main.getDoubleObject(ExifDirectoryBase.TAG_ORIENTATION), 1, 8), 1.0)
                            .intValue(),
                    fixed ? place.getLongitude() : null,
                    fixed ? place.getLatitude() : null,
                    within(gps.getDoubleObject(GpsDirectory.TAG_IMG_DIRECTION), 0, 360),
                    focal35(shot),
                    parsed(
                            shot.getString(ExifDirectoryBase.TAG_DATETIME_ORIGINAL),
                            text -> LocalDateTime.parse(text, CLOCK)),
                    parsed(shot.getString(ExifDirectoryBase.TAG_TIME_ZONE_ORIGINAL), ZoneOffset::of));
        } catch (IOException | ImageProcessingException | RuntimeException unreadable) {
            return NONE;
        }
    }

    /** The stored pixels as the photographer saw them. */
    public Pixels upright(Pixels stored) {
        if (orientation == 1) {
            return stored;
        }
        boolean swaps = orientation >= 5;
        boolean fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
        boolean fromBelow = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        Pixels shown =
                swaps ? new Pixels(stored.height(), stored.width()) : new Pixels(stored.width(), stored.height());
        for (int row = 0; row < shown.height(); row++) {
            for (int column = 0; column < shown.width(); column++) {
                int x = swaps ? row : column;
                int y = swaps ? column : row;
                shown.set(
                        column,
                        row,
                        stored.get(fromRight ? stored.width() - 1 - x : x, fromBelow ? stored.height() - 1 - y : y));
            }
        }
        return shown;
    }

    /** Phones give it. Other cameras give the true focal length, and their sensor's pixels to the inch, centimetre or millimetre. */
    private static @Nullable Double focal35(ExifDirectoryBase shot) {
        Double stated = within(shot.getDoubleObject(ExifDirectoryBase.TAG_35MM_FILM_EQUIV_FOCAL_LENGTH), 8, 2000);
        Double focal = shot.getDoubleObject(ExifDirectoryBase.TAG_FOCAL_LENGTH);
        Double density = shot.getDoubleObject(ExifDirectoryBase.TAG_FOCAL_PLANE_X_RESOLUTION);
        Double width = shot.getDoubleObject(ExifDirectoryBase.TAG_EXIF_IMAGE_WIDTH);
        Double height = shot.getDoubleObject(ExifDirectoryBase.TAG_EXIF_IMAGE_HEIGHT);
        if (stated != null || focal == null || density == null || width == null || height == null) {
            return stated;
        }
        int unit = Objects.requireNonNullElse(shot.getInteger(ExifDirectoryBase.TAG_FOCAL_PLANE_RESOLUTION_UNIT), 2);
        double millimetres = unit == 3 ? 10 : unit == 4 ? 1 : 25.4;
        return within(focal * FULL_FRAME_DIAGONAL / (Math.hypot(width, height) / density * millimetres), 8, 2000);
    }

    private static @Nullable Double within(@Nullable Double value, double least, double most) {
        return value != null && value >= least && value <= most ? value : null;
    }

    private static <T> @Nullable T parsed(@Nullable String text, Function<String, T> parser) {
        try {
            return text == null ? null : parser.apply(text.strip());
        } catch (DateTimeException unset) {
            return null;
        }
    }
}
