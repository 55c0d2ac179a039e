package org.ridgeline.app.photos;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.openapi.OneOf;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.photos.PhotoMetadata;
import org.ridgeline.pipeline.photos.PoseQuality;
import org.ridgeline.texture.orient.ControlPoint;
import org.ridgeline.texture.orient.Resection;

/**
 * A photo from the street.
 *
 * @param version rises with each change
 * @param project in whose reports and consultations it shows the variants
 */
public record StreetPhoto(
        String id,
        int version,
        @Nullable String project,
        @JsonUnwrapped Content content) {
    /**
     * It is stored as JSON: add fields, never rename them.
     *
     * @param name for staff; at first that of its file
     * @param caption for the public; empty until somebody types one
     * @param published whether a published consultation on its project shows it
     * @param trees whether the survey's trees hide a variant
     */
    public record Content(
            String name,
            String caption,
            boolean published,
            boolean trees,
            PhotoMetadata shot,
            List<ControlPoint> points,
            boolean findFocal,
            @Nullable Orientation orientation,
            @Nullable Textured textured) {
        public Content {
            caption = Objects.requireNonNullElse(caption, "");
        }

        Content withOrientation(Orientation now) {
            return new Content(name, caption, published, trees, shot, points, findFocal, now, textured);
        }

        Content withTextured(@Nullable Textured now) {
            return new Content(name, caption, published, trees, shot, points, findFocal, orientation, now);
        }
    }

    /** The revision in which it was put on facades, and the ids of the buildings that it shows. */
    public record Textured(int revision, List<String> buildings) {}

    /**
     * As {@link Resection.Solution}, with the focal length in pixels.
     *
     * @param quality the label of a {@link PoseQuality}; null until it has been judged
     */
    public record Orientation(
            PhotoMetadata.Stance stance,
            double focal,
            List<double[]> residuals,
            double rms,
            double uncertainty,

            @OneOf({"sound", "loose", "underground", "uncertain", "indoors"}) @Nullable
            String quality) {
        Orientation judged(PhotoMetadata shot, List<ControlPoint> points, CityScenes city) {
            PoseQuality found = PoseQuality.of(shot.camera(stance, focal), points, rms, uncertainty, city);
            return new Orientation(stance, focal, residuals, rms, uncertainty, found.label());
        }

        static Orientation of(Resection.Solution solution) {
            return new Orientation(
                    PhotoMetadata.Stance.of(solution.camera().pose()),
                    Quantities.round(solution.camera().lens().focalX(), 2),
                    solution.residuals().stream()
                            .map(residual -> Arrays.stream(residual)
                                    .map(pixels -> Quantities.round(pixels, 2))
                                    .toArray())
                            .toList(),
                    Quantities.round(solution.rms(), 2),
                    Quantities.round(solution.uncertainty(), 2),
                    null);
        }
    }

    /** What others call it, as the {@code number}th of those that they are shown. */
    public Message title(int number) {
        return content.caption.isEmpty() ? Message.of("photos.numbered", number) : Message.verbatim(content.caption);
    }

    /** Its orientation; else the request ends with 409. */
    Orientation orientation() {
        return Optional.ofNullable(content.orientation)
                .orElseThrow(() -> Problem.conflict(Message.of("photos.photoNotBeen")));
    }

    /** Whether it has a pose that can be trusted. */
    boolean isSound() {
        return content.orientation != null && PoseQuality.SOUND.label().equals(content.orientation.quality);
    }

    Camera camera() {
        return content.shot.camera(orientation().stance, orientation().focal);
    }
}
