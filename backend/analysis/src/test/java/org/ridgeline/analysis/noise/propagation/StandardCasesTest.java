package org.ridgeline.analysis.noise.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ridgeline.model.TestData;

/** The 28 scenes of ISO/TR 17534-4, as NoiseModelling transcribes them. */
class StandardCasesTest {
    static IntStream numbers() {
        return IntStream.rangeClosed(1, 28);
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void eachBandIsWithinATenthOfADecibelAtAnyRotation(int number) throws IOException {
        JsonNode scene = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build()
                .readTree(TestData.path("noise/iso17534_4_cases.json").toFile())
                .get("cases")
                .get(number - 1);
        for (double turn : new double[] {0, 1, 4}) {
            assertThat(new StandardCase(scene, turn).levels())
                    .containsExactly(StandardCase.numbers(scene.get("expected").get("LA")), within(0.1));
        }
    }
}
