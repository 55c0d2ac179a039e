package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.simulate.town.TownBuilder.Street;

/** Houses in gardens, along the ring road and along lanes that follow the hill. */
final class Villas {
    /** The ring road's mean distance from the market square. */
    static final double RING_ROAD = OldCentre.RADIUS + 20;

    private static final int RING_PIECES = 22;
    private static final double FRONTAGE = 27;
    private static final double SETBACK = 9;

    private record Lane(Street street, List<Lot> pieces, boolean bothSides) {}

    private final TownBuilder scape;

    Villas(TownBuilder scape) {
        this.scape = scape;
    }

    void build() {
        Vector2D hill = new Vector2D(Landscape.HILL_X, Landscape.HILL_Y);
        List<Lane> lanes = List.of(
                lane("Rampart Avenue", 1885, false, 0.72, 3.75, angle -> OldCentre.polar(RING_ROAD, angle)),
                lane("Hill Crescent", 1925, true, -2.6, 1.2, angle -> hill.add(new Vector2D(58, 0).rotate(angle))),
                lane("North Terrace", 1955, true, 0.95, 1.98, angle -> OldCentre.polar(RING_ROAD + 62, angle)),
                lane("Vineyard Lane", 1975, true, 2.72, 3.55, angle -> OldCentre.polar(RING_ROAD + 72, angle)));
        // The ring road goes on round the south and the east, without houses.
        for (int i = 0; i < RING_PIECES; i++) {
            scape.map.street("Rampart Avenue", onRing(i), onRing(i + 1), 7);
        }
        for (Lane lane : lanes) {
            for (Lot piece : lane.pieces()) {
                villa(piece.reversed(), lane.street());
                if (lane.bothSides()) {
                    villa(piece, lane.street());
                }
            }
        }
    }

    private static Vector2D onRing(int piece) {
        return OldCentre.polar(RING_ROAD, 3.6 + (2 * Math.PI + 0.72 - 3.6) * piece / RING_PIECES);
    }

    /** Paves an anticlockwise curve in pieces of one frontage. */
    private Lane lane(
            String name, int year, boolean bothSides, double from, double to, DoubleFunction<Vector2D> curve) {
        List<Lot> pieces = new ArrayList<>();
        Vector2D start = curve.apply(from);
        for (double angle = from; angle < to; angle += 0.005) {
            Vector2D end = curve.apply(angle);
            if (start.distance(end) >= FRONTAGE) {
                scape.pave(name, start, end, 7);
                pieces.add(Lot.between(start, end, 0));
                start = end;
            }
        }
        return new Lane(new Street(name, year, year + 30), pieces, bothSides);
    }

    private void villa(Lot frontage, Street street) {
        double width = scape.between(12, 15.5);
        Lot lot = frontage.part(
                (frontage.width() - width) / 2, SETBACK + scape.between(0, 2.5), width, scape.between(9, 11));
        if (scape.isFree(lot.part(0, -2, width, lot.depth() + 6).corners(), 3)) {
            scape.build(design(lot), street);
        }
    }

    private Design design(Lot lot) {
        double eave = scape.floorOf(lot) + scape.between(4.2, 6.6);
        double pitch = scape.between(34, 45);
        double style = scape.between(0, 1);
        if (style < 0.3) {
            return Design.of("villa", RoofType.HIP, Mass.hip(lot, eave, pitch - 4));
        }
        if (style < 0.55) {
            Lot wing = lot.part(lot.width() - 8.5, -2, 7, lot.depth() + 6);
            return Design.of(
                    "villa", RoofType.CROSS, Mass.gable(lot, eave, pitch), Mass.gable(wing.turned(), eave, pitch));
        }
        if (style < 0.67) {
            return Design.of("villa", RoofType.MANSARD, Mass.mansard(lot, eave).and(Mass.mansard(lot.turned(), eave)));
        }
        if (style < 0.76) {
            Mass terrace = Mass.flat(lot.part(3, 2, lot.width() - 3, lot.depth() + 2), eave - 1.4);
            return Design.of("villa", RoofType.FLAT, Mass.flat(lot, eave + 1.5), terrace);
        }
        if (style < 0.82) {
            return Design.of("villa", RoofType.SHED, Mass.shed(lot, eave, 14));
        }
        return Design.of("villa", RoofType.GABLE, Mass.gable(lot, eave, pitch + 3))
                .withDormers(lot, 2, true);
    }
}
