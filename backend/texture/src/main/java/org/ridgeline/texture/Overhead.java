package org.ridgeline.texture;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;

/** The land as seen from straight above, in the model's system: orthophotos or coloured points. Safe for concurrent use. */
public interface Overhead {
    /** The colour of a gap, as of the collar that many orthophotos have. */
    int GAP = 0;

    /** The boxes in which it has anything to show. */
    List<Envelope> sheets();

    /** The side of its finest pixel, in metres. */
    double pixel();

    /** A north-up picture of an area. */
    Pixels draw(Envelope area, int width, int height);

    default boolean reaches(Envelope area) {
        return sheets().stream().anyMatch(area::intersects);
    }

    /** An area of it, as a picture to take textures from. */
    default View over(Envelope area) {
        return new OverheadView(this, area);
    }

    /** As {@link Pixels#sample} of what was drawn, but -1 beside a gap. */
    static int sample(Pixels pixels, double column, double row) {
        for (int corner = 0; corner < 4; corner++) {
            int x = Math.max(0, Math.min(pixels.width() - 1, (int) (column - 0.5) + (corner & 1)));
            int y = Math.max(0, Math.min(pixels.height() - 1, (int) (row - 0.5) + (corner >> 1)));
            if (pixels.get(x, y) == GAP) {
                return -1;
            }
        }
        return pixels.sample(column, row);
    }
}
