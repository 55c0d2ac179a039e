package org.ridgeline.reconstruct.cover;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.GroundCover;

/** A cover that was built in an area from some sources. A block that has the same sources again is not divided anew. */
public record EarlierCover(GroundCover sources, GroundCover cover, Envelope area) {
    public static final EarlierCover NONE = new EarlierCover(GroundCover.NONE, GroundCover.NONE, new Envelope());

    /**
     * What {@link CoverPartition} would make of a box with {@code now} as its sources, if that is known. It is not where ways
     * keep clear of buildings, which may have changed, where a source states a water's level, or where the cover has shrunk.
     */
    Optional<List<CoverArea>> partsIn(Envelope box, GroundCover now) {
        if (!area.covers(box) || CoverPartition.isSketched(box, now) || CoverPartition.isSketched(box, sources)) {
            return Optional.empty();
        }
        List<CoverArea> claims = now.areas().in(box);
        if (claims.stream().anyMatch(CoverArea::isLevel)
                || !Set.copyOf(claims).equals(Set.copyOf(sources.areas().in(box)))) {
            return Optional.empty();
        }
        Envelope rounded = box.copy();
        rounded.expandBy(0.001);
        return Optional.of(cover.areas().in(box).stream()
                        .filter(part -> part.box().intersection(box).getArea() > 0)
                        .map(part -> part.atLevel(Double.NaN))
                        .toList())
                .filter(parts -> parts.stream().map(CoverArea::box).allMatch(rounded::covers));
    }
}
