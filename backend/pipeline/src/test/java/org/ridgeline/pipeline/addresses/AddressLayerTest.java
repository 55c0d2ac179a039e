package org.ridgeline.pipeline.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.PlaceName;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;

class AddressLayerTest {
    private final Streetscape town = new Streetscape();

    private static List<String> read(Streetscape town, @Nullable Envelope area) {
        List<String> found = new ArrayList<>();
        town.city().addresses().forEach(area, address -> found.add(address.label() + " at " + address.building()));
        return found;
    }

    private Gazetteer gazetteer() {
        return new Gazetteer(
                town.city().addresses(),
                town.city().cover(),
                new Envelope(Streetscape.X, Streetscape.X + 2600, Streetscape.Y, Streetscape.Y + 50));
    }

    @Test
    void whatSeveralSourcesSayIsThereOnce() {
        town.house("a", 0, 0, "Mühlstraße 1")
                .house("garage", 0, 15, "Mühlstraße 1")
                .house("b", 30, 0, "");
        town.listed("Muehlstr.", "01", 3, -8).listed("Mühlstraße", "3", 30, -9).listed("Mühlstraße", "1", 2000, 0);
        town.mapped("Mühlstraße", "1", 0, 0).mapped("Mühlstraße", "3", 30, 0);

        assertThat(read(town, null))
                .containsExactly(
                        "Mühlstraße 1 at a", "Mühlstraße 1 at garage", "Mühlstraße 3 at b", "Mühlstraße 1 at null");
    }

    @Test
    void aMapsAddressDoesNotNameTheNeighbourOfAHouseThatIsMissing() {
        town.house("a", 0, 0, "")
                .house("b", 11, 0, "")
                .mapped("Ufer", "2", 6.5, 0)
                .mapped("Ufer", "4", 28, 0);

        assertThat(read(town, null)).containsExactly("Ufer 2 at b", "Ufer 4 at null");
    }

    @Test
    void aBareNumberTakesTheNearestStreetUnlessItsHouseNamesOne() {
        town.house("a", 0, 12, "").house("corner", 90, 12, "Markt 7").house("b", 0, 60, "");
        town.way(WayClass.STREET, Grade.GROUND, "Kade", -100, 0, 100, 0)
                .way(WayClass.RIVER, Grade.GROUND, "Schie", -100, 18, 100, 18);
        town.place(PlaceName.Kind.STREET, "Hof", 0, 75);
        town.mapped("", "5", 0, 12)
                .mapped("", "7", 90, 12)
                .mapped("", "2", 0, 60)
                .mapped("", "9", 900, 0);

        assertThat(read(town, null)).containsExactly("Markt 7 at corner", "Kade 5 at a", "Hof 2 at b");
    }

    @Property(tries = 20, seed = "1")
    void anAreaHasWhatTheWholeHasInIt(@ForAll long seed) {
        Random random = new Random(seed);
        Streetscape scattered = new Streetscape();
        for (int i = 0; i < 60; i++) {
            double east = random.nextInt(400);
            double north = random.nextInt(400);
            scattered.house("h" + i, east, north, i % 3 == 0 ? "Weg " + i : "");
            scattered.listed("Weg", "" + i, east + random.nextInt(20), north).mapped("Weg", "" + i, east, north);
        }
        Envelope area =
                new Envelope(Streetscape.X + 100, Streetscape.X + 250, Streetscape.Y + 100, Streetscape.Y + 250);
        List<Address> all = new ArrayList<>();
        scattered.city().addresses().forEach(null, all::add);

        assertThat(all).hasSize(60);
        assertThat(scattered.city().addresses().in(area))
                .isEqualTo(all.stream()
                        .filter(one -> area.contains(one.x(), one.y()))
                        .toList());
    }

    @Test
    void aPrivateNoteIsNotPublishedAsAnAddress() {
        Building noted = Streetscape.house("a", 0, 0, Map.of("text", "Owner in debt since 2019"));
        Building unnumbered = Streetscape.house("b", 0, 0, Map.of("address", "Care of the owner's son"));
        Building plain = Streetscape.house("c", 0, 0, Map.of("street", "Markt", "number", 7, "owner", "Secret"));

        assertThat(AddressColumns.published(noted, List.of())).isEmpty();
        assertThat(AddressColumns.published(unnumbered, List.of())).isEmpty();
        assertThat(AddressColumns.published(unnumbered, List.of("address"))).hasSize(1);
        assertThat(AddressColumns.published(plain, List.of()))
                .map(Address::label)
                .containsExactly("Markt 7");
    }

    @Test
    void aBuildingIsCalledByAllItsNumbers() {
        town.house("a", 0, 0, "")
                .house("b", 50, 0, "")
                .mapped("Ufer", "2", 0, 0)
                .mapped("Markt", "11", 0, 1)
                .mapped("Markt", "9", 0, 2);
        Stream.of("8", "2", "4", "10").forEach(number -> town.mapped("Kade", number, 50, 0));
        AddressIndex index = gazetteer().addresses();

        assertThat(Stream.of("a", "b", "c").map(index::nameOf))
                .containsExactly("Markt 9, 11 / Ufer 2", "Kade 2–10", "");
        assertThat(index.buildingsAt("kadde 4", 9)).containsExactly("b");
        Geometry beside = Rings.FACTORY.createPoint(new Coordinate(Streetscape.X, Streetscape.Y - 20));
        assertThat(index.nearest(beside)).map(Address::label).contains("Ufer 2");
    }

    @Test
    void streetsAndPlacesAreFoundHoweverTheyAreTyped() {
        town.way(WayClass.STREET, Grade.GROUND, "Mühlstraße", 0, 0, 100, 0)
                .way(WayClass.STREET, Grade.GROUND, "Mühlstraße", 100, 0, 200, 0);
        town.way(WayClass.STREET, Grade.GROUND, "Mühlstraße", 2500, 0, 2600, 0)
                .place(PlaceName.Kind.PARK, "Prinsentuin", 0, 90);
        town.house("a", 0, 50, "Kirchweg 1").place(PlaceName.Kind.PARK, "Prinsentuin", 0, 2000);
        Gazetteer names = gazetteer();

        assertThat(names.places("muelstr", 3))
                .map(place -> place.x() - Streetscape.X)
                .containsExactlyInAnyOrder(100.0, 2550.0);
        assertThat(names.places("prinsentiun", 3)).map(Gazetteer.Place::kind).containsExactly(PlaceName.Kind.PARK);
        assertThat(names.places("Kirchweg", 3)).hasSize(1);
        assertThat(names.places("Kirchweg 1", 3)).isEmpty();
        assertThat(names.places("Mühlstraße 4", 3)).isNotEmpty();
    }
}
