package org.ridgeline.pipeline.names;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.pipeline.addresses.Streetscape;
import org.ridgeline.pipeline.names.NameTiles.Name;

class NameTilesTest {
    private final Streetscape town = new Streetscape();

    /** Of the nine tiles around the town. */
    private List<Name> names(int z) {
        double[] middle = Streetscape.SYSTEM.toWgs84(Streetscape.X, Streetscape.Y);
        int x = (int) ((middle[0] + 180) / 180 * (1 << z));
        int y = (int) ((middle[1] + 90) / 180 * (1 << z));
        NameTiles tiles = new NameTiles(town.city());
        return IntStream.range(0, 9)
                .mapToObj(i -> tiles.tile(z, x + i % 3 - 1, y + i / 3 - 1).orElseThrow())
                .flatMap(List::stream)
                .toList();
    }

    private List<double[]> spots(String text) {
        return names(14).stream()
                .filter(name -> name.text().equals(text))
                .flatMap(name -> name.spots().stream())
                .toList();
    }

    private static double north(double[] spot) {
        return Streetscape.SYSTEM.fromWgs84(spot[0], spot[1])[1] - Streetscape.Y;
    }

    @Test
    void eachScaleHasTheNamesThatAreProminentEnough() {
        town.way(WayClass.FOOTWAY, Grade.GROUND, "Steeg", 0, 20, 40, 20)
                .way(WayClass.MAIN_ROAD, Grade.GROUND, "Ring", 0, 0, 40, 0);
        town.way(WayClass.MAIN_ROAD, Grade.TUNNEL, "Tunnel", 0, 40, 40, 40)
                .way(WayClass.RAIL, Grade.GROUND, "Line", 0, 60, 40, 60);
        town.place(PlaceName.Kind.DISTRICT, "Centrum", 0, 0).place(PlaceName.Kind.PARK, "Tuin", 0, 0);

        assertThat(names(8)).map(Name::text).containsExactly("Centrum");
        assertThat(names(12)).map(Name::text).containsExactly("Ring", "Tuin");
        assertThat(names(14)).map(Name::text).containsExactly("Ring", "Steeg");
        assertThat(new NameTiles(town.city()).tile(13, 0, 0)).isEmpty();
        assertThat(new NameTiles(town.city()).tile(14, 0, 0)).contains(List.of());
    }

    @Test
    void aNameRunsOnAcrossJunctionsButNotAroundACorner() {
        town.way(WayClass.STREET, Grade.GROUND, "Long", 0, 0, 50, 0)
                .way(WayClass.STREET, Grade.BRIDGE, "Long", 100, 0, 50, 0);
        town.way(WayClass.STREET, Grade.GROUND, "Bent", 0, 50, 50, 50, 50, 100);

        assertThat(spots("Long"))
                .allSatisfy(spot -> assertThat(Math.abs(spot[3])).isCloseTo(90, within(2.0)))
                .anyMatch(spot -> spot[4] == 100);
        assertThat(spots("Bent")).isNotEmpty().allMatch(spot -> spot[4] <= 50);
    }

    @Test
    void withoutAMapANameLiesBetweenItsHousesOrOnTheirRoofs() {
        for (int i = 0; i < 16; i++) {
            town.house("a" + i, 6 * i, i % 2 == 0 ? 12 : -12, "Allee " + (i + 1))
                    .house("k" + i, 11 * i, 100, "Kade " + (i + 1));
        }

        assertThat(spots("Allee"))
                .isNotEmpty()
                .allMatch(spot -> Math.abs(north(spot)) < 0.5 && Math.abs(Math.abs(spot[3]) - 90) < 3);
        double ground = spots("Allee").get(0)[2];
        assertThat(spots("Kade"))
                .isNotEmpty()
                .allMatch(spot -> Math.abs(north(spot) - 100) < 0.5 && Math.abs(spot[2] - ground - 9) < 0.6);
    }
}
