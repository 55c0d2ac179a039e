package org.ridgeline.formats.maps;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClassWordsTest {
    @ParameterizedTest
    @CsvSource({
        "Roads, ROAD",
        "forest road, ROAD",
        "Mischwald, WOOD",
        "STRASSE, ROAD",
        "Grünflächen, GRASS",
        "Wasserfläche, WATER",
        "Parkplatz, PARKING",
        "car park, PARKING",
        "fietspaden, CYCLEWAY",
        "Straßenbahn, TRAM",
        "gracht, WATER",
        "4711, NONE",
        "'', NONE"
    })
    void guessesFromOrdinaryWords(String text, MapClass expected) {
        assertThat(ClassWords.guess(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @EnumSource(MapClass.class)
    void knowsEachClassByItsName(MapClass kind) {
        assertThat(ClassWords.exactly(kind.name())).contains(kind);
    }
}
