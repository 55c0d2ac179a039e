package org.ridgeline.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class LengthsTest {
    @Test
    void fifteenMetresHoweverTheyAreWritten() {
        for (Object length :
                List.of(15, "15", " 15 m", "15,0m", "1500 cm", "49.2'", "49.2 ft", "49.2 Feet", "49'2.5\"")) {
            assertThat(Lengths.metres(length)).as("%s", length).isCloseTo(15, within(0.01));
        }
    }

    @Test
    void nothingElseIsGuessed() {
        for (String text : List.of("", "tall", "15 storeys", "12-15", "15;18", "15 m 3\"", "1.2.3")) {
            assertThat(Lengths.metres(text)).as(text).isNaN();
        }
    }
}
