package org.ridgeline.pipeline.texturing;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.texture.Overhead;
import org.ridgeline.texture.Photo;
import org.ridgeline.texture.View;

/**
 * What textures are made from, in a model's system.
 *
 * @param overheads orthophotos and coloured points; on the ground, the first counts where they overlap
 * @param trees that came with the pictures, and may hide faces in them
 */
public record Imagery(List<View> photos, List<Overhead> overheads, List<Tree> trees) {
    /** One photo, whose lens has the picture's size. */
    public static Imagery of(Camera camera, Pixels picture) {
        Photo.Reader reader = (column, row, columns, rows, step) -> {
            int across = (columns + step - 1) / step;
            int down = (rows + step - 1) / step;
            return picture.window(
                    column + 0.5 - step / 2.0, row + 0.5 - step / 2.0, across * step, down * step, across, down);
        };
        return new Imagery(List.of(new Photo(camera, reader)), List.of(), List.of());
    }

    public Imagery with(Overhead last) {
        return new Imagery(
                photos, Stream.concat(overheads.stream(), Stream.of(last)).toList(), trees);
    }

    public boolean isEmpty() {
        return photos.isEmpty() && overheads.isEmpty();
    }

    /** Those that may show something in a box. */
    List<View> viewsOf(Bounds box) {
        Envelope area = box.envelope();
        area.expandBy(1);
        return Stream.concat(
                        photos.stream().filter(photo -> photo.mayShow(box)),
                        overheads.stream()
                                .filter(overhead -> overhead.reaches(area))
                                .map(overhead -> overhead.over(area)))
                .toList();
    }
}
