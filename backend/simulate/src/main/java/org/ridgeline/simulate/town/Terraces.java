package org.ridgeline.simulate.town;

import java.util.List;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.simulate.town.TownBuilder.Street;

/** Rows of like houses on straight streets east of the centre, stepping down the slope. */
final class Terraces {
    private static final List<String> STREETS =
            List.of("Station Road", "Foundry Street", "Orchard Street", "School Street", "Garden Row");
    private static final double SPACING = 58;
    private static final double WIDTH = 6.8;
    private static final double DEPTH = 9.5;
    private static final int ROW = 6;
    private static final double PASSAGE = 7;

    private final TownBuilder scape;

    Terraces(TownBuilder scape) {
        this.scape = scape;
    }

    void build() {
        Lot grid = new Lot(new Vector2D(206, -78), new Vector2D(1, 0).rotate(0.09), 2 * ROW * WIDTH + PASSAGE, 0);
        for (int i = 0; i < STREETS.size(); i++) {
            Lot road = grid.part(0, i * SPACING, grid.width(), 0);
            Street street = new Street(STREETS.get(i), 1900 + 14 * i, 1903 + 14 * i);
            scape.pave(street.name(), road.at(-16, 0), road.at(road.width() + 6, 0), 8);
            for (Lot side : List.of(road, road.reversed())) {
                row(side.part(0, 8, ROW * WIDTH, DEPTH), street);
                row(side.part(ROW * WIDTH + PASSAGE, 8, ROW * WIDTH, DEPTH), street);
            }
        }
    }

    private void row(Lot row, Street street) {
        double pitch = scape.between(36, 44);
        double style = scape.between(0, 1);
        for (int i = 0; i < ROW; i++) {
            Lot lot = row.part(i * WIDTH, 0, WIDTH, DEPTH);
            double eave = scape.floorOf(row.part(i / 2 * 2 * WIDTH, 0, 2 * WIDTH, DEPTH)) + 5.6;
            Design house = Design.of("terraced house", RoofType.GABLE, Mass.gable(lot, eave, pitch));
            if (style < 0.15) {
                house = Design.of("terraced house", RoofType.SHED, Mass.shed(lot, eave, 14));
            } else if (style < 0.55) {
                house = house.withDormers(lot, 1, style < 0.3);
            }
            if (scape.chance(0.3)) {
                house = house.with(Mass.flat(lot.part(0, DEPTH - 1, 4.2, 4.6), eave - 2.5));
            }
            scape.build(house, street);
        }
    }
}
