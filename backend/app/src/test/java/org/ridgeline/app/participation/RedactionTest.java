package org.ridgeline.app.participation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RedactionTest {
    private static Statement from(String organisation, String name, String address) {
        return new Statement(
                "id", 1, Instant.EPOCH, organisation, name, address, "", "", List.of(), false, false, "none", false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Ich, DR. ANNA VON KLEIN, widerspreche.         | Ich, […], widerspreche.
        Frau Kleins Garten ist klein, von hier aus.    | Frau […] Garten ist klein, von hier aus.
        Mühlenstr. 3 und Mühlenstrasse 3, 89073 Ulm    | […] und […], […]
        Mühlenstraße 30 in Ulm, Kleinod                | Mühlenstraße 30 in Ulm, Kleinod
        Unter 0731 / 123456 oder a.b@example.org       | Unter […] oder […]
        Um 09:30 am 01.02.2027 sind es 12 000 m²       | Um 09:30 am 01.02.2027 sind es 12 000 m²
        """)
    void takesOutTheSenderAndLeavesTheRest(String text, String left) {
        assertThat(new Redaction(List.of(from("", "Dr. Anna von Klein", "Mühlenstraße 3\n89073 Ulm"))).of(text))
                .isEqualTo(left);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            JÖRG KLEIN        | Am Kai 7 12345 Ulm        | Familie Klein, Am Kai 7, 12345 Ulm | Familie […], […], […]
            Jörg Klein        | Kai 7a Ulm                | Herr KLEIN, Kai 7 a, in Ulm        | Herr […], […], in Ulm
            Eva Roth-Lang     | Mühlenstr.3               | Frau Roth, Mühlenstraße 3          | Frau […], […]
            piet van der berg | Oude Delft 12 2611 CC Ede | Der Piet, Oude Delft 12            | Der […], […]
            Anna Li           | Kai 7                     | Frau Li, Linde                     | Frau […], Linde
            A.Klein.          | Kai 7                     | Frau Klein                         | Frau […]
            """)
    void howeverTheFormWasFilledIn(String name, String address, String text, String left) {
        assertThat(new Redaction(List.of(from("", name, address))).of(text)).isEqualTo(left);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "06-12345678",
                "+31 6 12345678",
                "(0731) 123456",
                "+49 (0)731 12 34 56",
                "0049 731 123456",
                "0731 12 34 56",
                "jörg@müller.de"
            })
    void takesOutWaysToReachAnybody(String contact) {
        assertThat(new Redaction(List.of()).of("Via " + contact + ", please")).isEqualTo("Via […], please");
    }

    @ParameterizedTest
    @ValueSource(strings = {"01-02-2027 10:00", "01/02/2027 - 05/03/2027", "2027-01-02 10:00", "+3 dB", "0,5 m"})
    void leavesDatesAndFigures(String text) {
        assertThat(new Redaction(List.of()).of(text)).isEqualTo(text);
    }

    @Test
    void aPublicBodyKeepsItsAddressButNotItsOfficer() {
        assertThat(new Redaction(List.of(from("Water board", "eve reed", "1 Dam"))).of("Ms Reed, Water board, 1 Dam"))
                .isEqualTo("Ms […], Water board, 1 Dam");
    }

    @Property(tries = 200, seed = "24")
    void anyNameIsTextAndNoPattern(@ForAll String name, @ForAll String address) {
        assertThat(new Redaction(List.of(from("", "Xx" + name + "yy", address))).of("~ Xx" + name + "yy ~"))
                .doesNotContain("Xx" + name + "yy");
    }
}
