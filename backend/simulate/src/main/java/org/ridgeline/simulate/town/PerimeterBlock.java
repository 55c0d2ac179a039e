package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.simulate.town.TownBuilder.Street;

/** A four-sided block that is built up along its streets, around a yard. */
final class PerimeterBlock {
    private static final double DEPTH = 10.5;
    private static final double DEEPEST = 11.5;
    private static final double HOUSE_WIDTH = 10;
    private static final double STOREY = 3;

    private final TownBuilder scape;
    private final Street street;
    private final List<Lot> sides = new ArrayList<>();

    /** The corners run anticlockwise. */
    PerimeterBlock(TownBuilder scape, Street street, List<Vector2D> corners) {
        this.scape = scape;
        this.street = street;
        for (int i = 0; i < 4; i++) {
            sides.add(Lot.between(corners.get(i), corners.get((i + 1) % 4), DEPTH));
        }
    }

    /** One building with four wings. */
    void buildCourtyard(String use, String name) {
        double eave = sides.stream().mapToDouble(scape::floorOf).max().orElseThrow() + 3 * STOREY;
        double pitch = scape.between(40, 46);
        List<Mass> wings = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            wings.add(Mass.gable(side(i), eave, pitch)
                    .mitred(side(i), side(i - 1))
                    .mitred(side(i), side(i + 1)));
        }
        scape.build(new Design(use, name, RoofType.COMPLEX, wings), street);
    }

    /** A house on each corner, and rows of houses wall to wall between them. */
    void buildHouses() {
        double[] reach = new double[5];
        for (int i = 0; i < 4; i++) {
            reach[i] = cornerLength(i) + scape.between(0.6, 1.4);
        }
        reach[4] = reach[0];
        double[] starts = new double[4];
        double[] ends = new double[4];
        for (int i = 0; i < 4; i++) {
            // Where no house fits between the corner houses, they meet.
            double room = side(i).width() - reach[i] - reach[i + 1];
            double shared = room < 0.65 * HOUSE_WIDTH ? room / 2 : 0;
            starts[i] = reach[i] + shared;
            ends[i] = side(i).width() - reach[i + 1] - shared;
        }
        for (int i = 0; i < 4; i++) {
            cornerHouse(i, ends[(i + 3) % 4], starts[i]);
            int houses = (int) Math.round((ends[i] - starts[i]) / HOUSE_WIDTH);
            double at = starts[i];
            for (int left = houses; left > 0; left--) {
                double width = (ends[i] - at) / left + (left == 1 ? 0 : scape.between(-1.6, 1.6));
                scape.build(rowHouse(side(i).part(at, 0, width, scape.between(DEPTH - 0.8, DEEPEST))), street);
                at += width;
            }
        }
    }

    private Lot side(int index) {
        return sides.get(Math.floorMod(index, 4));
    }

    /** How far from a corner the deepest houses of its two streets would overlap. */
    private double cornerLength(int corner) {
        double turn = side(corner - 1).along().angleTo(side(corner).along());
        return DEEPEST * Math.tan(turn / 2);
    }

    private void cornerHouse(int corner, double from, double to) {
        Lot before = side(corner - 1);
        Lot after = side(corner);
        Lot arriving = before.part(from, 0, before.width() - from, DEPTH);
        Lot leaving = after.part(0, 0, to, DEPTH);
        double eave = scape.floorOf(leaving) + STOREY * scape.between(2.6, 3.8);
        double pitch = scape.between(40, 48);
        scape.build(
                Design.of(
                        "shops and flats",
                        RoofType.CROSS,
                        Mass.gable(arriving, eave, pitch).mitred(before, after),
                        Mass.gable(leaving, eave, pitch).mitred(after, before)),
                street);
    }

    private Design rowHouse(Lot lot) {
        double eave = scape.floorOf(lot) + STOREY * scape.between(2, 3.9);
        double pitch = scape.between(42, 52);
        String use = scape.chance(0.35) ? "shops and flats" : "house";
        double style = scape.between(0, 1);
        if (style < 0.36) {
            return Design.of(use, RoofType.GABLE, Mass.gable(lot.turned(), eave, pitch + 2));
        }
        if (style < 0.48) {
            return Design.of(use, RoofType.MANSARD, Mass.mansard(lot, eave));
        }
        if (style < 0.58) {
            Lot bay = lot.part(lot.width() / 2 - 2.6, 0, 5.2, lot.depth() / 2);
            return Design.of(
                    use, RoofType.CROSS, Mass.gable(lot, eave, pitch), Mass.gable(bay.turned(), eave + 1.2, pitch));
        }
        Design house = Design.of(use, RoofType.GABLE, Mass.gable(lot, eave, pitch));
        return scape.chance(0.65) ? house.withDormers(lot, lot.width() > 9.5 ? 2 : 1, scape.chance(0.5)) : house;
    }
}
