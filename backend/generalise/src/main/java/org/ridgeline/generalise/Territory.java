package org.ridgeline.generalise;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.GroundCover;

/**
 * Where buildings are laid out, and what is known of their surroundings.
 *
 * @param neighbours buildings just beyond the box, so that a built-up area runs on across its border
 */
public record Territory(Envelope box, List<Sketch> neighbours, GroundCover cover) {
    private static final Envelope EVERYWHERE = new Envelope(-1e12, 1e12, -1e12, 1e12);

    /** One without a border. */
    public static Territory everywhere(GroundCover cover) {
        return new Territory(EVERYWHERE, List.of(), cover);
    }

    boolean hasBorder() {
        return !box.equals(EVERYWHERE);
    }
}
