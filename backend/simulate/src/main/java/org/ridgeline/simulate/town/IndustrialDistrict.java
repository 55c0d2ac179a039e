package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.simulate.town.TownBuilder.Street;

/** Halls and blocks of flats on the level ground by the river. */
final class IndustrialDistrict {
    private static final Street WHARF = new Street("Wharf Road", 1905, 1990);
    private static final Street MEADOW = new Street("Meadow Way", 1962, 1976);

    private final TownBuilder scape;

    IndustrialDistrict(TownBuilder scape) {
        this.scape = scape;
    }

    void build() {
        Lot road = Lot.between(new Vector2D(92, -186), new Vector2D(312, -168), 0);
        scape.pave(WHARF.name(), road.at(0, 0), road.at(road.width(), 0), 10);
        sawtooth(road.part(74, 9, 56, 34));
        hall(road.part(142, 9, 24, 44).turned());
        hall(road.part(176, 9, 24, 38).turned());
        hall(road.part(10, -29, 44, 20));
        warehouse(road.part(68, -43, 58, 34));
        Lot store = road.part(140, -31, 48, 22);
        scape.build(Design.of("warehouse", RoofType.SHED, Mass.shed(store, scape.floorOf(store) + 6, 9)), WHARF);
        Lot way = Lot.between(new Vector2D(-296, -170), new Vector2D(-130, -168), 0);
        scape.pave(MEADOW.name(), way.at(0, 0), way.at(way.width(), 0), 8);
        for (int i = 0; i < 4; i++) {
            flats(way.part(4 + 34 * i, 8, 13, i == 3 ? 30 : 42));
        }
    }

    private void sawtooth(Lot lot) {
        double eave = scape.floorOf(lot) + 6.5;
        List<Mass> teeth = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            teeth.add(Mass.shed(
                    lot.part(i * lot.width() / 7, 0, lot.width() / 7, lot.depth())
                            .turned(),
                    eave,
                    22));
        }
        scape.build(new Design("factory", "Cloth Mill", RoofType.COMPLEX, teeth), WHARF);
    }

    private void hall(Lot lot) {
        Mass hall = Mass.gable(lot, scape.floorOf(lot) + scape.between(6, 8), scape.between(14, 20));
        scape.build(Design.of("workshop", RoofType.GABLE, hall), WHARF);
    }

    private void warehouse(Lot lot) {
        double floor = scape.floorOf(lot);
        Mass offices = Mass.flat(lot.part(-3, lot.depth() - 11, 22, 13), floor + 12.5);
        scape.build(Design.of("warehouse", RoofType.FLAT, Mass.flat(lot, floor + 8.5), offices), WHARF);
    }

    private void flats(Lot lot) {
        double top = scape.floorOf(lot) + 2.9 * Math.floor(scape.between(4, 7));
        Mass stairs = Mass.flat(lot.part(4, lot.depth() / 2 - 3.5, 5, 7), top + 2.6);
        scape.build(Design.of("flats", RoofType.FLAT, Mass.flat(lot, top), stairs), MEADOW);
    }
}
