package org.ridgeline.analysis.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.formats.epw.EpwFile;
import org.ridgeline.model.TestData;

class CloudyYearTest {
    /** Faces tilted by 35° toward the south, east and north. */
    private static final double[][] FACES = {{0, -0.574, 0.819}, {0.574, 0, 0.819}, {0, 0.574, 0.819}};

    @Test
    void itsSumAloneGivesRoofsAboutWhatARecordedYearDoes() {
        for (String name : List.of("gothenburg-tmyx", "athens-2023")) {
            EpwFile file = EpwFile.read(TestData.path("formats/weather/" + name + ".epw"));
            Observer place = new Observer(file.longitude(), file.latitude(), 0);
            Weather record = new Weather(
                    name,
                    file.longitude(),
                    file.latitude(),
                    file.rows().stream()
                            .map(row -> new Weather.Hour(
                                    row.middle(), row.global(), row.direct(), row.diffuse(), row.temperature()))
                            .toList(),
                    false);
            Irradiation recorded = Irradiation.of(WeatherClock.shifted(record, WeatherClock.correction(record)), place);
            Irradiation typed = Irradiation.of(CloudyYear.of(place, recorded.global()), place);

            assertThat(typed.global()).isCloseTo(recorded.global(), withinPercentage(0.01));
            for (double[] face : FACES) {
                assertThat(typed.inTheOpen(face)).as(name).isCloseTo(recorded.inTheOpen(face), withinPercentage(4));
            }
        }
    }
}
