package org.ridgeline.tiles.globe;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.ridgeline.formats.quantizedmesh.TerrainTile;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;

/**
 * Between a dataset's plan and a tile of the globe, in fractions of the tile from its south-west corner. The mapping is
 * linear around the part of the tile that the dataset covers, and strays by much less than a thousandth of the tile.
 */
public final class TilePlan {
    private final AffineTransformation toPlan;
    private final AffineTransformation toTile;

    private TilePlan(AffineTransformation toPlan) {
        this.toPlan = toPlan;
        try {
            toTile = toPlan.getInverse();
        } catch (NoninvertibleTransformationException atPole) {
            throw new IllegalStateException(atPole);
        }
    }

    /** Nothing if the tile misses the {@code region}, which is in degrees. */
    public static Optional<TilePlan> of(TerrainTile tile, Georeference georeference, Bounds region) {
        double size = TerrainTile.size(tile.level());
        double turns = 360 * Math.rint((region.centreX() - tile.longitude(0.5)) / 360);
        double west = tile.longitude(0) + turns;
        Envelope shared =
                new Envelope(west, west + size, tile.latitude(0), tile.latitude(1)).intersection(region.envelope());
        if (shared.getArea() == 0) {
            return Optional.empty();
        }
        Coordinate middle = shared.centre();
        double step = Math.min(size / 2, 0.01);
        double[] here = georeference.toPlan(middle.x, middle.y);
        double[] east = georeference.toPlan(middle.x + step, middle.y);
        double[] north = georeference.toPlan(middle.x, middle.y + step);
        double per = size / step;
        return Optional.of(new TilePlan(
                AffineTransformation.translationInstance((west - middle.x) / size, (tile.latitude(0) - middle.y) / size)
                        .compose(new AffineTransformation(
                                per * (east[0] - here[0]),
                                per * (north[0] - here[0]),
                                here[0],
                                per * (east[1] - here[1]),
                                per * (north[1] - here[1]),
                                here[1]))));
    }

    /** Around the tile in the plan, with a margin in metres. */
    public Envelope box(double margin) {
        Envelope box = toPlan.transform(Rings.FACTORY.toGeometry(new Envelope(0, 1, 0, 1)))
                .getEnvelopeInternal();
        box.expandBy(margin);
        return box;
    }

    public AffineTransformation toTile() {
        return toTile;
    }

    public Coordinate toPlan(Coordinate inTile) {
        return toPlan.transform(inTile, new Coordinate());
    }
}
