package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.simulate.town.TownBuilder.Street;

/** Two rings of closed blocks around the market square, between lanes that run outward to the old ramparts. */
final class OldCentre {
    /** The ramparts' mean distance from the market square. */
    static final double RADIUS = 152;

    private static final double MARKET_RADIUS = 50;
    private static final double MIDDLE_RADIUS = 103;
    private static final double OVAL = 1.07;
    private static final double HALF_LANE = 3.6;
    private static final List<String> LANES = List.of(
            "East Gate", "Weavers Lane", "North Gate", "Well Lane", "Coopers Lane", "Bridge Street", "Mill Lane");

    private static final int TO_RIVER = 5;

    private final TownBuilder scape;

    OldCentre(TownBuilder scape) {
        this.scape = scape;
    }

    void build() {
        int count = LANES.size();
        double[] angles = new double[count + 1];
        List<Vector2D> market = new ArrayList<>();
        List<Vector2D> middle = new ArrayList<>();
        List<Vector2D> ramparts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            angles[i] = 2 * Math.PI * (i + scape.between(-0.13, 0.13)) / count;
            market.add(polar(MARKET_RADIUS + scape.between(0, 6), angles[i]));
            middle.add(polar(MIDDLE_RADIUS + scape.between(0, 8), angles[i] + scape.between(-0.05, 0.05)));
            ramparts.add(polar(RADIUS + scape.between(-2, 5), angles[i] + scape.between(-0.05, 0.05)));
        }
        angles[count] = angles[0] + 2 * Math.PI;
        Landmarks.church(scape, new Lot(new Vector2D(-24, -5), new Vector2D(1, 0).rotate(0.12), 44, 15));
        Landmarks.townHall(scape, TownHall.LOT);
        scape.reserve(market);
        scape.map.area("square", Landmarks.SQUARE, Mass.polygon(market));
        scape.map.crossRiver(LANES.get(TO_RIVER), ramparts.get(TO_RIVER));
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            Street lane = new Street(LANES.get(i), 1520, 1790);
            block(lane, market.get(i), middle.get(i), middle.get(next), market.get(next))
                    .buildHouses();
            Vector2D inner = middle.get(i).weightedSum(middle.get(next), scape.between(0.45, 0.55));
            Vector2D outer = polar(RADIUS + scape.between(-3, 3), (angles[i] + angles[i + 1]) / 2);
            Street later = new Street(LANES.get(i), 1680, 1890);
            PerimeterBlock first = block(later, middle.get(i), ramparts.get(i), outer, inner);
            switch (i) {
                case 1 -> first.buildCourtyard("school", "Grammar School");
                case 3 -> first.buildCourtyard("museum", "Old Cloister");
                case 5 -> first.buildCourtyard("hospital", "Almshouse");
                default -> first.buildHouses();
            }
            block(later, inner, outer, ramparts.get(next), middle.get(next)).buildHouses();
        }
    }

    /** A place on the oval around the market square. */
    static Vector2D polar(double radius, double angle) {
        return new Vector2D(OVAL * radius * Math.cos(angle), radius * Math.sin(angle) / OVAL);
    }

    /** The block between four crossings, given anticlockwise. */
    private PerimeterBlock block(Street street, Vector2D... crossings) {
        List<Lot> kerbs = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            scape.pave(street.name(), crossings[i], crossings[(i + 1) % 4], 2 * HALF_LANE);
            kerbs.add(Lot.between(crossings[i], crossings[(i + 1) % 4], 0).part(0, HALF_LANE, 1, 0));
        }
        List<Vector2D> corners = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Lot before = kerbs.get((i + 3) % 4);
            Lot after = kerbs.get(i);
            corners.add(new Vector2D(Intersection.intersection(
                    before.at(0, 0).toCoordinate(),
                    before.at(1, 0).toCoordinate(),
                    after.at(0, 0).toCoordinate(),
                    after.at(1, 0).toCoordinate())));
        }
        return new PerimeterBlock(scape, street, corners);
    }
}
