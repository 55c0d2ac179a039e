package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.simulate.town.TownBuilder.Street;

/** The buildings on the market square. */
final class Landmarks {
    static final String SQUARE = "Market Square";

    private Landmarks() {}

    /** A nave with a transept and a three-sided choir, and a west tower with a spire. */
    static void church(TownBuilder scape, Lot nave) {
        double floor = scape.floorOf(nave);
        double eave = floor + 16;
        double pitch = 53;
        double length = nave.width();
        double width = nave.depth();
        List<Vector2D> outline = List.of(
                nave.at(0, 0),
                nave.at(length + 4, 0),
                nave.at(length + 8.4, 4.4),
                nave.at(length + 8.4, width - 4.4),
                nave.at(length + 4, width),
                nave.at(0, width));
        List<Plane> slopes = new ArrayList<>();
        for (int i = 0; i + 1 < outline.size(); i++) {
            slopes.add(Lot.between(outline.get(i), outline.get(i + 1), 0).slope(eave, pitch));
        }
        Design church = Design.of(
                "church",
                RoofType.COMPLEX,
                new Mass(outline, slopes),
                Mass.hip(nave.part(-9.5, width / 2 - 5.5, 11, 11), floor + 41, 69),
                Mass.gable(nave.part(length - 15, -8, 12, width + 16).turned(), eave, pitch),
                Mass.shed(nave.part(3, -4.5, length - 17, 5), floor + 7.5, 28),
                Mass.shed(nave.part(3, width - 0.5, length - 17, 5).reversed(), floor + 7.5, 28));
        scape.build(church.named("Town Church"), new Street(SQUARE, 1380, 1440));
    }

    static void townHall(TownBuilder scape, Lot lot) {
        double eave = scape.floorOf(lot) + TownHall.EAVE;
        Lot bay = lot.part(lot.width() / 2 - 4, -1.5, 8, lot.depth() + 3);
        Design hall =
                Design.of("town hall", RoofType.CROSS, Mass.hip(lot, eave, 47), Mass.gable(bay.turned(), eave + 1, 47));
        scape.build(hall.named(TownHall.NAME), new Street(SQUARE, 1590, 1640));
    }
}
