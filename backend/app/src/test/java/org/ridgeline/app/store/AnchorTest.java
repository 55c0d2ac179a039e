package org.ridgeline.app.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class AnchorTest {
    private static final Anchor SEOUL = Anchor.byProj4j("EPSG:5174", 198_000, 452_000);

    @Test
    void tellsWhichStoredDatasetsHaveMoved() {
        double[] move = SEOUL.translation();
        assertThat(Math.hypot(Math.hypot(move[0], move[1]), move[2])).isCloseTo(362, within(2.0));
        assertThat(Anchor.now("EPSG:5174", 198_000, 452_000).hasDrifted()).isFalse();
    }

    @Test
    void aMeshAndItsRegionsMoveTogether() throws IOException {
        JsonNode root = new ObjectMapper()
                .readTree(StoredPlaces.movedTileset(
                        "{\"root\": {\"boundingVolume\": {\"region\": [2, 0.6, 2.1, 0.7, 0, 9]}}}", SEOUL))
                .get("root");
        assertThat(root.at("/boundingVolume/region/3").asDouble())
                .isCloseTo(0.7 + Math.toRadians(SEOUL.drift()[1]), within(1e-12));
        assertThat(root.at("/transform/14").asDouble()).isEqualTo(SEOUL.translation()[2]);
    }

    @Test
    void pinsAndCamerasMoveAndNothingElse() {
        assertThat(StoredPlaces.moved(
                        "{\"longitude\":1,\"latitude\":2,\"elevation\":3,\"stops\":[{\"camera\":[1,2,3,4,5]},{\"camera\":[]}]}",
                        place -> new double[] {place[0] + 10, place[1] + 20, place[2] + 30}))
                .isEqualTo(
                        "{\"longitude\":11.0,\"latitude\":22.0,\"elevation\":3,\"stops\":[{\"camera\":[11.0,22.0,33.0,4,5]},{\"camera\":[]}]}");
    }
}
