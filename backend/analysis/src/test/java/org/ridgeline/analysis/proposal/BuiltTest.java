package org.ridgeline.analysis.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.model.terrain.Terrain;

class BuiltTest {
    private static final Ground GROUND = Ground.of(Terrain.level(new Envelope(-100, 100, -100, 100), 7));

    private static Built built(Proposal proposal) {
        return Built.of(proposal, GROUND, file -> null);
    }

    private static List<double[]> corners(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new double[] {xy[2 * i], xy[2 * i + 1]})
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"flat, 9, 1800", "gable, 12.501, 2150.1", "hip, 12.501, 2091.8", "shed, 11.679, 2067.9"})
    void eachRoofHasItsHeightAndVolume(String roof, double height, double volume) {
        Built built = built(Proposal.drawn("A", corners(0, 0, 20, 0, 20, 10, 0, 10), 9, roof));
        assertThat(built.height()).isCloseTo(height, within(0.002));
        assertThat(built.volume()).isCloseTo(volume, within(0.5));
        assertThat(built.floorArea()).isEqualTo(600);
        assertThat(built.building().bounds().minZ()).isEqualTo(7);
    }

    @Property(tries = 60, seed = "6")
    void anyStarShapedFootprintGivesAValidSolid(@ForAll long seed, @ForAll @IntRange(min = 4, max = 9) int sides) {
        Random random = new Random(seed);
        List<double[]> footprint = IntStream.range(0, sides)
                .mapToObj(i -> {
                    double turn = 2 * Math.PI * (i + random.nextDouble(0.6)) / sides;
                    double radius = random.nextDouble(5, 25);
                    return new double[] {radius * Math.cos(turn), radius * Math.sin(turn)};
                })
                .toList();
        Built built = built(Proposal.drawn(
                "A", footprint, 10, List.of("flat", "gable", "hip", "shed").get(random.nextInt(4))));
        assertThat(SolidValidator.problem(built.building().parts().get(0).finest()))
                .isEmpty();
        assertThat(built.footprintArea()).isCloseTo(Plans.polygon(footprint).getArea(), withinPercentage(0.5));
    }

    @Test
    void aCrossedFootprintIsRefusedByName() {
        assertThatThrownBy(() -> built(Proposal.drawn("Bow", corners(0, 0, 10, 10, 10, 0, 0, 10), 9, "flat")))
                .hasMessageContaining("'Bow': its footprint crosses itself");
    }
}
