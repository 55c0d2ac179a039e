package org.ridgeline.simulate.town;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.math.Vector2D;

/** Trees on the ramparts, on the river bank, and in yards and gardens, where some reach over a roof. */
final class Planting {
    private static final double GARDEN_SPACING = 14;

    private final TownBuilder scape;
    private final List<Town.Tree> trees = new ArrayList<>();

    private Planting(TownBuilder scape) {
        this.scape = scape;
    }

    static List<Town.Tree> plant(TownBuilder scape) {
        Planting planting = new Planting(scape);
        for (double angle = 0; angle < 2 * Math.PI; angle += 0.075) {
            planting.tree(OldCentre.polar(Villas.RING_ROAD - 8, angle), 4.5);
        }
        for (double x = Landscape.AREA.getMinX(); x < Landscape.AREA.getMaxX(); x += GARDEN_SPACING) {
            planting.tree(new Vector2D(x, Landscape.riverY(x) + scape.between(15, 19)), scape.between(3, 5.5));
            for (double y = Landscape.AREA.getMinY(); y < Landscape.AREA.getMaxY(); y += GARDEN_SPACING) {
                if (scape.chance(0.3)) {
                    Vector2D place = new Vector2D(x + scape.between(-5, 5), y + scape.between(-5, 5));
                    planting.tree(place, scape.between(2.5, 5.5));
                }
            }
        }
        return planting.trees;
    }

    private void tree(Vector2D place, double radius) {
        if (scape.isFree(List.of(place), 0.75 * radius)) {
            trees.add(scape.tree(place, radius, radius * scape.between(2.6, 3.4)));
        }
    }
}
