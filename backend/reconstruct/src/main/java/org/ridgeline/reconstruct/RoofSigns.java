package org.ridgeline.reconstruct;

import java.util.BitSet;
import org.ridgeline.model.planes.Neighbourhoods;
import org.ridgeline.model.planes.PlaneFinder;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.reconstruct.evidence.Evidence;

/** Judges by their shape whether the high points over a piece of a footprint are a roof, which is planar and stops the laser. */
final class RoofSigns {
    /** The metres by which points may miss a plane. */
    private static final double TOLERANCE = 0.1;
    /** A face needs so many points and square metres, which leaves seldom line up. */
    private static final int SURE_POINTS = 10;

    private static final double SURE_AREA = 4;
    /** A steeper face is a wall. */
    private static final double STEEPEST = Math.cos(Math.toRadians(72));
    /** Foliage is further from its local planes, in metres, than the roofs of a noisy survey. */
    private static final double ROUGH = 0.13;

    private final Cover cover;
    private final PointCloud high;
    private final Evidence evidence;
    /** The cells in which the laser went on below the high points. */
    private final BitSet pierced = new BitSet();

    /** There must be a point. */
    RoofSigns(Cover cover, PointCloud high) {
        this.cover = cover;
        this.high = high;
        evidence = new Evidence(cover.contour, high, high.bounds().minZ(), false);
        PointCloud points = evidence.points();
        for (int i = 0; i < points.size(); i++) {
            if (!points.isLastReturn(i) || cover.isSeenThrough(cell(i), points.z(i))) {
                pierced.set(cell(i));
            }
        }
    }

    /** The classes in which the survey has put a roof that fills much of some cells; none if there is no such roof. */
    BitSet classesOfRoofIn(BitSet cells) {
        BitSet roofed = roofed();
        roofed.and(cells);
        BitSet classes = new BitSet();
        if (2 * roofed.cardinality() < cells.cardinality() && cover.share(roofed) < 0.3) {
            return classes;
        }
        int[] counts = new int[256];
        int total = 0;
        for (int i = 0; i < high.size(); i++) {
            int cell = cover.cell(high.x(i) - cover.contour.originX(), high.y(i) - cover.contour.originY());
            if (roofed.get(cell) && high.isLastReturn(i)) {
                counts[high.pointClass(i)]++;
                total++;
            }
        }
        for (int pointClass = 0; pointClass < counts.length; pointClass++) {
            classes.set(pointClass, pointClass != PointClass.BUILDING && counts[pointClass] > 0.1 * total);
        }
        return classes;
    }

    /** Whether there are enough points to show a roof, and they are open or rough, with hardly a face among them. */
    boolean isFoliage() {
        int size = evidence.points().size();
        int cells = cover.cells(high).cardinality();
        if (size < 2 * SURE_POINTS) {
            return false;
        }
        Neighbourhoods near = evidence.neighbourhoods();
        boolean rough = near.plane(near.flattest(size / 4)).rms() > ROUGH;
        return (rough || pierced.cardinality() > 0.6 * cells) && roofed().cardinality() < 0.1 * cells;
    }

    /** The cells that hold a roof's face. */
    private BitSet roofed() {
        PointCloud points = evidence.points();
        PlaneFinder.Regions regions = PlaneFinder.find(points, evidence.neighbourhoods(), TOLERANCE, SURE_POINTS);
        int[] sizes = new int[regions.planes().size()];
        int[] open = new int[sizes.length];
        for (int i = 0; i < points.size(); i++) {
            int region = regions.ofPoint()[i];
            if (region != PlaneFinder.NONE) {
                sizes[region]++;
                open[region] += !points.isLastReturn(i) || cover.isSeenThrough(cell(i), points.z(i)) ? 1 : 0;
            }
        }
        double least = Math.max(SURE_POINTS, SURE_AREA / (evidence.spacing() * evidence.spacing()));
        BitSet roofed = new BitSet();
        for (int i = 0; i < points.size(); i++) {
            int region = regions.ofPoint()[i];
            // Glass lets the laser through, but is larger than any face in a crown.
            if (region != PlaneFinder.NONE
                    && sizes[region] >= (2 * open[region] < sizes[region] ? least : 5 * least)
                    && regions.planes().get(region).nz() > STEEPEST) {
                roofed.set(cell(i));
            }
        }
        return roofed;
    }

    private int cell(int point) {
        return cover.cell(evidence.points().x(point), evidence.points().y(point));
    }
}
