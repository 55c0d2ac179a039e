package org.ridgeline.reconstruct;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Contour;

/**
 * The survey's points over one piece of a footprint. Its classes are believed, unless a roof lies outside the building class.
 *
 * @param points those that may be the building's; none if the piece has no building of its own
 * @param others how many more there are: ground, water, plants, and things too low to be a roof
 * @param classified whether the survey calls them all building points
 */
record BuildingPoints(PointCloud points, int others, boolean classified) {
    /** Without a building class, points up to these metres above the ground are taken for cars, hedges and bins. */
    private static final double CLUTTER = 2;
    /** Nothing built is taller, in metres. */
    private static final double TALLEST = 1000;
    /** The building class is doubted where it leaves this share of a piece to other high points. */
    private static final double DOUBTFUL = 0.15;

    static BuildingPoints over(Contour contour, Site site) {
        PointCloud all = site.points();
        PointCloud inside =
                chosen(all, i -> contour.contains(all.x(i) - contour.originX(), all.y(i) - contour.originY()));
        IntPredicate high = i -> inside.z(i) - site.ground() > CLUTTER
                && inside.z(i) - site.ground() <= TALLEST
                && PointClass.mayBeRoof(inside.pointClass(i));
        IntPredicate marked =
                i -> inside.pointClass(i) == PointClass.BUILDING && inside.z(i) - site.ground() <= TALLEST;
        Cover cover = new Cover(contour, inside);
        PointCloud points = chosen(inside, site.hasBuildingClass() ? marked : high);
        boolean classified = site.hasBuildingClass();
        if (classified) {
            BitSet unmarked = cover.cells(chosen(inside, high));
            unmarked.andNot(cover.cells(points));
            if (cover.share(unmarked) > DOUBTFUL) {
                BitSet classes = new RoofSigns(cover, chosen(inside, high)).classesOfRoofIn(unmarked);
                points = chosen(inside, marked.or(high.and(i -> classes.get(inside.pointClass(i)))));
                classified = classes.isEmpty();
            }
        }
        boolean own = isEnough(points.size(), inside.size() - points.size())
                && !cover.isOnlyAtTheRim(points, site.ground() + CLUTTER)
                && (site.hasBuildingClass() || !new RoofSigns(cover, points).isFoliage());
        return own
                ? new BuildingPoints(points, inside.size() - points.size(), classified)
                : new BuildingPoints(new PointCloud(0), inside.size(), classified);
    }

    boolean showABuilding() {
        return points.size() > 0;
    }

    /** A few stray points among many on the ground are no building. */
    private static boolean isEnough(int count, int others) {
        return count >= 20 || (count > 0 && 4 * count >= others);
    }

    private static PointCloud chosen(PointCloud from, IntPredicate test) {
        PointCloud points = new PointCloud(from.size());
        for (int i = 0; i < from.size(); i++) {
            if (test.test(i)) {
                points.add(from, i);
            }
        }
        return points;
    }
}
