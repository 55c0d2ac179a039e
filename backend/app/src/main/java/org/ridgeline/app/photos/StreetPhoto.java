package org.ridgeline.app.photos;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.result.Words;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.pipeline.photos.Shot;
import org.ridgeline.reconstruct.orient.ControlPoint;
import org.ridgeline.reconstruct.orient.Resection;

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
     * @param published whether a published consultation on its project shows it
     * @param trees whether the survey's trees hide a variant
     */
    public record Content(
            String name,
            boolean published,
            boolean trees,
            Shot shot,
            List<ControlPoint> points,
            boolean findFocal,
            @Nullable Orientation orientation,
            @Nullable Textured textured) {
        Content withTextured(@Nullable Textured now) {
            return new Content(name, published, trees, shot, points, findFocal, orientation, now);
        }
    }

    /** The revision in which it was put on facades, and the ids of the buildings that it shows. */
    public record Textured(int revision, List<String> buildings) {}

    /** As {@link Resection.Solution}, with the focal length in pixels. */
    public record Orientation(
            Shot.Stance stance, double focal, List<double[]> residuals, double rms, double uncertainty) {
        static Orientation of(Resection.Solution solution) {
            return new Orientation(
                    Shot.Stance.of(solution.camera().pose()),
                    Words.round(solution.camera().lens().focalX(), 2),
                    solution.residuals().stream()
                            .map(residual -> Arrays.stream(residual)
                                    .map(pixels -> Words.round(pixels, 2))
                                    .toArray())
                            .toList(),
                    Words.round(solution.rms(), 2),
                    Words.round(solution.uncertainty(), 2));
        }
    }

    /** Its orientation; else the request ends with 409. */
    Orientation orientation() {
        return Optional.ofNullable(content.orientation)
                .orElseThrow(() -> Problem.conflict(
                        "The photo has not been oriented. Give it four or more control points first."));
    }

    /** Whether it is oriented, with residuals that a model's errors can explain: a hundredth of its longer side. */
    boolean isSound() {
        return content.orientation != null
                && content.orientation.rms <= 0.01 * Math.max(content.shot.width(), content.shot.height());
    }

    Camera camera() {
        return content.shot.camera(orientation().stance, orientation().focal);
    }
}
