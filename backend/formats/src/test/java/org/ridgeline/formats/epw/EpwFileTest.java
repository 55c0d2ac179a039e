package org.ridgeline.formats.epw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.ridgeline.model.TestData;

class EpwFileTest {
    @Test
    void readsTheAirAndTheWind() {
        var rows = EpwFile.read(TestData.path("climate/bilbao_pvgis.epw")).rows();

        EpwFile.Row first = rows.get(0);
        assertThat(new double[] {first.humidity(), first.infrared(), first.windFrom(), first.windSpeed()})
                .containsExactly(81.43, 285.5, 168, 3.2);
        assertThat(rows.stream().mapToDouble(EpwFile.Row::windSpeed).average().orElseThrow())
                .isCloseTo(2.5, within(0.01));
    }
}
