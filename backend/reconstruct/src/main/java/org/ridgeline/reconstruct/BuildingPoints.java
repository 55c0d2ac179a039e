package org.ridgeline.reconstruct;

import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.Contour;

/**
 * The survey's points over one piece of a footprint.
 *
 * @param points those that may be the building's
 * @param others how many more there are: ground, water, plants, and things too low to be a roof
 */
record BuildingPoints(PointCloud points, int others) {
    /** Without a building class, points up to these metres above the ground are taken for cars, hedges and bins. */
    private static final double CLUTTER = 2;
    /** Nothing built is taller, in metres. */
    private static final double TALLEST = 1000;

    static BuildingPoints over(Contour contour, Site site) {
        PointCloud all = site.points();
        PointCloud points = new PointCloud(all.size());
        int others = 0;
        for (int i = 0; i < all.size(); i++) {
            if (contour.contains(all.x(i) - contour.originX(), all.y(i) - contour.originY())) {
                if (mayBeBuilding(all.pointClass(i), all.z(i) - site.ground(), site.hasBuildingClass())) {
                    points.add(all, i);
                } else {
                    others++;
                }
            }
        }
        return new BuildingPoints(points, others);
    }

    /** A few stray points among many on the ground, as from a neighbour's eaves, are no building. */
    boolean showABuilding() {
        return points.size() >= 20 || (points.size() > 0 && 4 * points.size() >= others);
    }

    private static boolean mayBeBuilding(int pointClass, double height, boolean hasBuildingClass) {
        if (height > TALLEST) {
            return false;
        }
        if (hasBuildingClass) {
            return pointClass == PointClass.BUILDING;
        }
        return height > CLUTTER
                && pointClass != PointClass.GROUND
                && pointClass != PointClass.WATER
                && !PointClass.isNoise(pointClass);
    }
}
