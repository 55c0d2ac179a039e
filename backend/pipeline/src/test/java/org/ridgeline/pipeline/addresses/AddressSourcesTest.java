package org.ridgeline.pipeline.addresses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Address;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.crs.CoordinateSystem;

class AddressSourcesTest {
    private static final CoordinateSystem CITY = CoordinateSystem.parse("EPSG:25832");
    private static final Envelope AREA = new Envelope(560_000, 560_500, 5_380_000, 5_380_500);
    private static final double[] DEGREES = CITY.toWgs84(560_100, 5_380_200);

    @TempDir
    Path folder;

    private static List<String> labels(Map<String, Object> attributes) {
        List<double[]> ring = List.of(new double[] {0, 0}, new double[] {8, 0}, new double[] {8, 8});
        Building block = Built.ofBlocks("b", List.of(new Proposal.Block(List.of(ring), 0, 9)));
        return AddressColumns.of(new Building("b", new HashMap<>(attributes), block.parts(), null)).stream()
                .map(address -> address.number() + "|" + address.label())
                .toList();
    }

    @Test
    void readsWhatBuildingsCarry() {
        List<?> fromCityGml = List.of(
                Map.of("thoroughfareName", "Münsterplatz", "thoroughfareNumber", "3", "locality", "Ulm"),
                Map.of("thoroughfareName", "Hafengasse 2-4", "postcode", "89073"));
        assertThat(labels(Map.of("address", fromCityGml)))
                .containsExactly("3|Münsterplatz 3, Ulm", "2-4|Hafengasse 2-4, 89073");
        assertThat(labels(Map.of("addr:street", "Oude Delft", "addr:housenumber", 12.0)))
                .containsExactly("12|Oude Delft 12");
        assertThat(labels(Map.of("ADDRESS", "12a Mill Lane, Ulm"))).containsExactly("12a|12a Mill Lane, Ulm");
        assertThat(labels(Map.of("adresse", "Straße des 17. Juni 135"))).containsExactly("135|Straße des 17. Juni 135");
        assertThat(labels(Map.of("strasse", "Dorfstraße", "hnr", "1", "ort", "Ulm", "ortsteil", "Lehr")))
                .containsExactly("1|Dorfstraße 1, Ulm (Lehr)");
        assertThat(labels(Map.of("use", "shed"))).isEmpty();
    }

    @Test
    void readsTablesHoweverTheyAreSaved() throws IOException {
        Path german = Files.writeString(folder.resolve("a.csv"), """
                Straße;Hausnummer;Zusatz;PLZ;Ort;Ostwert;Nordwert\r
                Mühlweg;7;b;01067;Ulm;560100,0;5380200,0\r
                Fernweg;1;;01067;Ulm;660100,0;5380200,0\r
                Ohneort;2;;;;;\r
                """, StandardCharsets.ISO_8859_1);
        Path degrees = Files.writeString(
                folder.resolve("b.txt"),
                "lat,lon,address\n" + DEGREES[1] + "," + DEGREES[0] + ",\"Mühlweg 7b, 01067 Ulm\"\n");

        assertThat(AddressFile.read(german, null, CITY, AREA).leftOut()).isEqualTo(2);
        assertIsTheOne(german);
        assertIsTheOne(degrees);
    }

    @Test
    void readsALongTableToItsEnd() throws IOException {
        String rows = "\ufeffstreet;x;y\r\n" + "\"Mühl-\r\nweg 1\";560100,5;5380200\r\n".repeat(40_000);
        Path file = Files.writeString(folder.resolve("long.csv"), rows + "Endweg 2;560.100;5.380.200");
        List<Address> read = AddressFile.read(file, null, CITY, AREA).addresses();
        assertThat(read).hasSize(40_001).last().isEqualTo(Address.of("Endweg", "2", "", 560_100, 5_380_200, null));

        Files.writeString(file, rows + "Endweg 2;east;5380200");
        assertThat(AddressFile.read(file, null, CITY, AREA).faults().notes(file, "long.csv"))
                .singleElement()
                .asString()
                .contains("80002");
    }

    @Test
    void readsTheLayerOfAGeoPackageThatHasStreets() throws SQLException {
        Path file = folder.resolve("city.gpkg");
        ByteBuffer point =
                ByteBuffer.allocate(29).put(new byte[] {'G', 'P', 0, 0}).putInt(4326);
        point.put((byte) 0).putInt(1).putDouble(DEGREES[0]).putDouble(DEGREES[1]);
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = database.createStatement()) {
            sql.executeUpdate("""
                    create table gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
                    insert into gpkg_spatial_ref_sys values (4326, 'EPSG', 4326, '');
                    create table gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                    insert into gpkg_geometry_columns values ('benches', 'geom', 'POINT', 4326), ('doors', 'geom', 'POINT', 4326);
                    create table benches (geom, colour);
                    create table doors (geom, street, house_number, postcode, city);
                    insert into doors values (null, 'Nowhere', 1, '', ''), (x'%s', 'Mühlweg', '7b', '01067', 'Ulm');
                    """.formatted(HexFormat.of().formatHex(point.array())));
        }
        assertIsTheOne(file);
    }

    @Test
    void namesWhatIsWrong() {
        Map.of(
                        "street,number\nMühlweg,7", "no line names the columns street,x,y",
                        "street,x,y\nMühlweg,3560100,5381900", "none of its 1 addresses lies in the city",
                        "street,x,y\nMühlweg,east,5380200", "on line 2")
                .forEach((table, cause) -> assertThatThrownBy(() ->
                                AddressFile.read(Files.writeString(folder.resolve("bad.csv"), table), null, CITY, AREA))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(cause));
    }

    private static void assertIsTheOne(Path file) {
        assertThat(AddressFile.read(file, null, CITY, AREA).addresses())
                .singleElement()
                .satisfies(address -> {
                    assertThat(address.label()).isEqualTo("Mühlweg 7b, 01067 Ulm");
                    assertThat(Math.hypot(address.x() - 560_100, address.y() - 5_380_200))
                            .isCloseTo(0, within(0.01));
                });
    }
}
