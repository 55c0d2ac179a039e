package org.ridgeline.analysis.scene;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The homes that a building is assumed to hold, as no model has floor plans. A house is one. Any other building has
 * flats on each storey, side by side along its length, each reaching from front to back unless the building is deep.
 */
public final class Dwellings {
    /** In square metres, gross. */
    private static final double FLAT = 100;

    private static final double LARGEST_HOUSE = 150;
    private static final double LARGEST_SHED = 30;

    /** In metres. */
    private static final double TALLEST_HOUSE = 12;

    private static final double TALLEST_SHED = 4.5;
    private static final double LOWEST_ROOM = 2.4;
    private static final double DEEPEST_FLAT = 16;
    private static final double SMALLEST_FLAT = 35;

    private final Occupancy use;
    private final double cos;
    private final double sin;
    private final Envelope plan = new Envelope();
    private final int along;
    private final int across;

    /**
     * @param addresses how many the building has
     * @param addressed whether its neighbours mostly have one, so that having none says something
     */
    public Dwellings(Body body, int addresses, boolean addressed, double storeyHeight) {
        Geometry outline = body.outline();
        double area = outline.getArea();
        double axis = area > 0 ? Plans.axis(outline) : 0;
        cos = Math.cos(axis);
        sin = Math.sin(axis);
        for (Coordinate corner : outline.getCoordinates()) {
            plan.expandToInclude(corner.x * cos + corner.y * sin, corner.y * cos - corner.x * sin);
        }
        use = body.proposed() && body.use() != Occupancy.OUTBUILDING
                ? Occupancy.FLATS
                : useOf(body, area, addresses, addressed);
        double storeys = Math.max(1, Math.floor(body.height() / storeyHeight));
        double flat = addresses > storeys ? Math.max(SMALLEST_FLAT, Math.min(FLAT, area * storeys / addresses)) : FLAT;
        across = (int) Math.max(1, Math.ceil(plan.getHeight() / DEEPEST_FLAT));
        along = (int) Math.max(1, Math.round(plan.getArea() / across / flat));
    }

    private static Occupancy useOf(Body body, double area, int addresses, boolean addressed) {
        if (body.use() != Occupancy.UNKNOWN && body.use() != Occupancy.HOMES) {
            return body.use();
        }
        boolean shed =
                body.height() < LOWEST_ROOM || (body.height() < TALLEST_SHED && (addressed || area < LARGEST_SHED));
        if (body.use() == Occupancy.UNKNOWN && addresses == 0 && shed) {
            return Occupancy.OUTBUILDING;
        }
        return addresses <= 1 && area <= LARGEST_HOUSE && body.height() <= TALLEST_HOUSE
                ? Occupancy.HOUSE
                : Occupancy.FLATS;
    }

    /** As the attributes say, or else as size and addresses suggest. Where people live, it is a house or flats. */
    public Occupancy use() {
        return use;
    }

    public boolean isLivedIn() {
        return use == Occupancy.HOUSE || use == Occupancy.FLATS;
    }

    /** A number for the home behind a place on a wall. */
    public int at(double[] place, int storey) {
        if (use == Occupancy.HOUSE) {
            return 0;
        }
        int column = part((place[0] * cos + place[1] * sin - plan.getMinX()) / plan.getWidth(), along);
        int row = part((place[1] * cos - place[0] * sin - plan.getMinY()) / plan.getHeight(), across);
        return (storey * across + row) * along + column;
    }

    private static int part(double share, int parts) {
        return Math.max(0, Math.min(parts - 1, (int) (share * parts)));
    }
}
