package org.ridgeline.reconstruct.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.reconstruct.edit.Plans.GABLE;
import static org.ridgeline.reconstruct.edit.Plans.box;
import static org.ridgeline.reconstruct.edit.Plans.text;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.reconstruct.Scene;

class FootprintChangeTest {
    private static List<String> onto(Polygon footprint) {
        return text(FootprintChange.onto(GABLE, footprint, 0));
    }

    @Test
    void aSmallerFootprintTrimsTheRoof() {
        assertThat(onto(box(0, 2, 10, 10))).containsExactly("30: 6.6-9.0", "50: 5.0-9.0");
    }

    @Test
    void theRidgeRunsOnOverALongerHouse() {
        assertThat(onto(box(0, 0, 20, 10))).containsExactly("100: 5.0-9.0", "100: 5.0-9.0");
    }

    @Test
    void aSlopeRunsOnDownOverAWiderHouse() {
        assertThat(onto(box(0, -2, 16, 10))).containsExactly("112: 3.4-9.0", "80: 5.0-9.0");
    }

    @Test
    void aSlopeThatWouldReachTheGroundIsFlattened() {
        assertThat(onto(box(0, -10, 16, 10))).containsExactly("240: 0.2-9.0", "80: 5.0-9.0");
    }

    @Test
    void aCourtyardIsCutOut() {
        assertThat(onto((Polygon) box(0, 0, 16, 10).difference(box(6, 3, 10, 7))))
                .containsExactly("72: 5.0-9.0", "72: 5.0-9.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POLYGON((0 0, 16 10, 16 0, 0 12, 0 0))", "POLYGON((50 0, 60 0, 60 10, 50 0))"})
    void aFootprintThatCrossesItselfOrLiesElsewhereIsRefused(String footprint) {
        assertThatThrownBy(() -> onto((Polygon) new Scene(footprint).outline)).isInstanceOf(InputException.class);
    }

    @Property(tries = 100, seed = "17")
    void cornersMovedAnywhereNearGiveAValidSolidOnTheNewFootprint(@ForAll long seed) {
        Random random = new Random(seed);
        Coordinate[] ring = box(0, 0, 16, 10).getCoordinates();
        for (int i = 0; i < 4; i++) {
            ring[i] = new Coordinate(ring[i].x + random.nextInt(-300, 300) / 100.0, ring[i].y + random.nextInt(-3, 4));
        }
        ring[4] = ring[0];
        Polygon footprint = Rings.FACTORY.createPolygon(ring);

        Shape solid = Extruder.extrude(FootprintChange.onto(GABLE, footprint, 0));

        assertThat(SolidValidator.problem(solid)).isEmpty();
        assertThat(solid.surfaces(SurfaceType.GROUND).get(0).area()).isCloseTo(footprint.getArea(), within(0.05));
    }
}
