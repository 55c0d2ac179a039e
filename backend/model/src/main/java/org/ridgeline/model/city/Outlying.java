package org.ridgeline.model.city;

import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * An area or a way that a map has beyond a city's cover. It is only drawn, toward the horizon: it is in no export and no
 * analysis, and may overlap others.
 */
public record Outlying(GroundFeature feature) implements GroundFeature {
    /** In metres: how far beyond the cover maps are kept. From the street, haze has taken over half by then. */
    public static final double REACH = 4000;

    /** What shows of a feature from afar. */
    public static List<Outlying> of(GroundFeature feature) {
        if (feature instanceof CoverArea area && area.grade() == Grade.GROUND) {
            return area.simplified().stream().map(Outlying::new).toList();
        } else if (feature instanceof Way way
                && way.grade() != Grade.TUNNEL
                && way.kind().isDrawnAt(CoverArea.OUTLINE_TOLERANCE)) {
            LineString axis = (LineString) DouglasPeuckerSimplifier.simplify(way.axis(), CoverArea.OUTLINE_TOLERANCE);
            return axis.getLength() == 0
                    ? List.of()
                    : List.of(new Outlying(new Way(way.kind(), axis, way.width(), Grade.GROUND, "")));
        }
        return List.of();
    }

    @Override
    public Envelope box() {
        return feature.box();
    }
}
