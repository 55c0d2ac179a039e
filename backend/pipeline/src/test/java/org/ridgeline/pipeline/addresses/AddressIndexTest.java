package org.ridgeline.pipeline.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ridgeline.model.city.Address;

class AddressIndexTest {
    private static final AddressIndex INDEX = index();

    private static AddressIndex index() {
        AddressTable all = new AddressTable();
        for (String street : List.of(
                "Hauptstraße",
                "Hauptweg",
                "Mühlenstr.",
                "Johann-Wolfgang-von-Goethe-Straße",
                "Straße des 17. Juni",
                "Ulmer Straße",
                "Marktplatz",
                "Kerkstraat",
                "Mill Lane",
                "Bridge Street",
                "5th Avenue")) {
            for (String number : List.of("1", "2", "12", "12a", "120")) {
                all.add(Address.of(street, number, "89073 Ulm", 0, 0, null));
            }
        }
        all.add(Address.of("Hauptstraße", "12", "89231 Neu-Ulm", 2000, 0, null));
        all.add(Address.of("Hauptstraße", "12", "89134 Blaustein", 5000, 0, null));
        all.add(Address.of("Hauptstr. 12, 89134 Blaustein", "", "", 5010, 0, "twin"));
        return new AddressIndex(all);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hauptstraße 12 Blaustein | Hauptstraße 12, 89134 Blaustein
            hauptstr. 12, 89231      | Hauptstraße 12, 89231 Neu-Ulm
            Blaustien Hauptstr 12    | Hauptstraße 12, 89134 Blaustein
            HAUPT STRASSE 12 A       | Hauptstraße 12a, 89073 Ulm
            Huaptstrase 120          | Hauptstraße 120, 89073 Ulm
            Hauptstr.2               | Hauptstraße 2, 89073 Ulm
            Muehlenstrasse 2         | Mühlenstr. 2, 89073 Ulm
            muhlenstraße 12a         | Mühlenstr. 12a, 89073 Ulm
            Goethestraße 1           | Johann-Wolfgang-von-Goethe-Straße 1, 89073 Ulm
            Str. des 17. Juni 12     | Straße des 17. Juni 12, 89073 Ulm
            Ulmer Str 2 Ulm          | Ulmer Straße 2, 89073 Ulm
            marktpl. 1               | Marktplatz 1, 89073 Ulm
            kerkstr 120              | Kerkstraat 120, 89073 Ulm
            12 mill ln               | 12 Mill Lane, 89073 Ulm
            Brigde St 2              | 2 Bridge Street, 89073 Ulm
            12 5th Ave               | 12 5th Avenue, 89073 Ulm
            Marktplatz 2, Söflingen  | Marktplatz 2, 89073 Ulm
            bri                      | 1 Bridge Street, 89073 Ulm
            """)
    void findsAnAddressAsPeopleTypeIt(String typed, String label) {
        assertThat(INDEX.find(typed, 8).matches())
                .first()
                .extracting(Address::label)
                .isEqualTo(label);
    }

    @Test
    void findsNothingForNonsenseAndKeepsOneOfTwins() {
        for (String typed : List.of("", " ,. ", "Zeppelinring 4", "12", "'; drop table", "x".repeat(200))) {
            assertThat(INDEX.find(typed, 8).matches()).as(typed).isEmpty();
        }
        assertThat(INDEX.size()).isEqualTo(57);
        assertThat(INDEX.labelOf("twin")).isEqualTo("Hauptstr. 12, 89134 Blaustein");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bridge Street 12         | true
            Brigde St 2              | true
            Hauptstraße 12 Blaustein | true
            Hauptstraße 12           | false
            Haupt 2                  | false
            Bridge Street            | false
            Bridge Street 99         | false
            Marktplatz 2, Söflingen  | false
            """)
    void isCertainOnlyOfWhatWasTyped(String typed, boolean certain) {
        assertThat(INDEX.find(typed, 8).certain()).isEqualTo(certain);
    }

    @Test
    void aNumberThatAStreetLacksIsNotTakenFromAnother() {
        AddressTable all = new AddressTable();
        all.add(Address.of("Bridge Street", "27", "", 0, 0, null));
        all.add(Address.of("Ridge Street", "5", "", 500, 0, null));
        AddressIndex index = new AddressIndex(all);

        assertThat(index.find("Bridge Street 99", 8).matches()).isEmpty();
        assertThat(index.find("Bridge Street 99", 8).otherNumbers()).first().isEqualTo(all.get(0));
        assertThat(index.find("Bridge Street 2", 8).certain()).isFalse();
        assertThat(index.find("Bridge Street 5", 8).certain()).isFalse();
        assertThat(index.find("Ridge Street 5", 8).certain()).isTrue();
    }

    @Test
    void namesakesInTwoVillagesStayTwo() {
        AddressTable all = new AddressTable();
        all.add(Address.of("Bridge Street", "21", "", 45, 0, null));
        all.add(Address.of("Bridge Street", "21", "", 55, 0, "garage"));
        all.add(Address.of("Mill Lane", "1", "", 0, 90, null));
        all.add(Address.of("Bridge Street", "21", "", 3000, 0, null));
        all.add(Address.of("Church Road", "1", "", 3000, 90, null));
        AddressIndex index = new AddressIndex(all);

        AddressIndex.Found found = index.find("21 Bridge Street", 8);
        assertThat(found.certain()).isFalse();
        assertThat(found.matches().stream().map(index::streetNear))
                .containsExactlyInAnyOrder("Mill Lane", "Church Road");
    }

    @Test
    void countsErrorsAsTheTextbookDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            String typed = word(random, 1 + random.nextInt(round % 50 == 0 ? 63 : 8));
            String name = word(random, random.nextInt(14));
            boolean atStart = random.nextBoolean();
            assertThat(new Spelling(typed).errorsIn(name, atStart))
                    .as(typed + " in " + name)
                    .isEqualTo(distance(typed, name, atStart));
        }
    }

    private static String word(Random random, int length) {
        return random.ints(length, 'a', 'e').mapToObj(Character::toString).collect(Collectors.joining());
    }

    private static int distance(String a, String b, boolean atStart) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + (atStart ? j : 0);
                    continue;
                }
                int changed = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                boolean swapped =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                d[i][j] = Math.min(
                        Math.min(changed, swapped ? d[i - 2][j - 2] + 1 : changed),
                        1 + Math.min(d[i - 1][j], d[i][j - 1]));
            }
        }
        return Arrays.stream(d[a.length()]).min().orElseThrow();
    }
}
