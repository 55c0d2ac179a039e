package org.ridgeline.tiles.buildings;

import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;

/** Finds the walls that stand back to back. */
final class PartyWalls {
    /** In metres: walls that are nearer to each other let no light in. */
    private static final double GAP = 1;

    private static final double OPPOSED = -0.9;

    /** The share of a wall's length that neighbours must cover. */
    private static final double MOSTLY = 0.6;

    private record Wall(double[] normal, double[] ring, double top) {
        /** The least and the greatest distance of its corners in a level direction. */
        double[] range(double east, double north) {
            double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
            for (int at = 0; at < ring.length; at += 3) {
                range[0] = Math.min(range[0], ring[at] * east + ring[at + 1] * north);
                range[1] = Math.max(range[1], ring[at] * east + ring[at + 1] * north);
            }
            return range;
        }
    }

    private final STRtree index = new STRtree();

    PartyWalls(List<Surface> walls) {
        for (Surface wall : walls) {
            Bounds box = wall.bounds();
            index.insert(box.envelope(), new Wall(wall.normal(), wall.rings().get(0), box.maxZ()));
        }
    }

    /** The elevation up to which neighbours cover most of a wall, or minus infinity. */
    double coveredUpTo(Surface surface) {
        Envelope near = surface.bounds().envelope();
        near.expandBy(GAP);
        double[] n = surface.normal();
        Wall wall = new Wall(n, surface.rings().get(0), 0);
        double[] own = wall.range(-n[1], n[0]);
        double plane = wall.range(n[0], n[1])[0];
        List<?> found = index.query(near);
        double covered = 0;
        for (Wall other : found.stream()
                .map(Wall.class::cast)
                .filter(other -> other.normal[0] * n[0] + other.normal[1] * n[1] < OPPOSED)
                .sorted(Comparator.comparingDouble(other -> -other.top))
                .toList()) {
            double[] across = other.range(n[0], n[1]);
            double[] along = other.range(-n[1], n[0]);
            if (across[0] < plane + GAP && across[1] > plane - GAP / 4) {
                covered += Math.max(0, Math.min(own[1], along[1]) - Math.max(own[0], along[0]));
                if (covered > MOSTLY * (own[1] - own[0])) {
                    return other.top;
                }
            }
        }
        return Double.NEGATIVE_INFINITY;
    }
}
