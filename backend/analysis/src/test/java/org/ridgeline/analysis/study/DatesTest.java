package org.ridgeline.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025-03-21",
                "2025/3/21",
                "20250321",
                "21.3.2025",
                "21/03/2025",
                "3/21/2025",
                "21-Mar-2025",
                "21. März 2025",
                "March 21st, 2025",
                "2025-03-21 00:00:00"
            })
    void aDateIsReadHoweverItIsSpelt(String text) {
        assertThat(Dates.date(text)).isEqualTo(LocalDate.of(2025, 3, 21));
    }

    @ParameterizedTest
    @ValueSource(strings = {"02-08", "2-8", "8.2.", "08.02", "8 Feb", "February 8"})
    void soIsADayOfAnyYear(String text) {
        assertThat(Dates.day(text)).isEqualTo("02-08");
    }

    @Test
    void nothingIsGuessed() {
        assertThatThrownBy(() -> Dates.date("01/02/2025")).hasMessage("may be 1 February or 2 January");
        for (String text : List.of("21.03.25", "2025-02-30", "0/1/2025", "tomorrow", "May June 2025", "")) {
            assertThatThrownBy(() -> Dates.date(text)).isInstanceOf(DateTimeException.class);
        }
    }
}
