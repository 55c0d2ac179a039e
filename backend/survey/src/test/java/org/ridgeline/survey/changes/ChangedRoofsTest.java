package org.ridgeline.survey.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A terraced house of 5 m, of which a flight has seen a slope of 4 m. */
class ChangedRoofsTest {
    private static final List<Conflict> MIDDLE = strip(1.5, 3.5, true);
    private static final List<Conflict> BESIDE_NEIGHBOURS = Stream.concat(
                    strip(0, 1.5, false).stream(), strip(3.5, 5, false).stream())
            .toList();

    @Test
    void aNarrowCoreIsWidenedToTheWholeSlope() {
        assertThat(ChangedRoofs.widened(MIDDLE, BESIDE_NEIGHBOURS, 1))
                .singleElement()
                .satisfies(roof -> assertThat(roof.outline().getArea()).isBetween(18.0, 22.0));
    }

    @Test
    void neitherTheCoreNorTheDoubtfulPointsAreABuildingAlone() {
        assertThat(ChangedRoofs.widened(MIDDLE, List.of(), 1)).isEmpty();
        assertThat(ChangedRoofs.widened(List.of(), strip(0, 5, false), 1)).isEmpty();
    }

    private static List<Conflict> strip(double west, double east, boolean sure) {
        List<Conflict> conflicts = new ArrayList<>();
        for (double x = west + 0.25; x < east; x += 0.5) {
            for (double y = 0.25; y < 4; y += 0.5) {
                conflicts.add(new Conflict(x, y, 6 + y, 6 + y, Shapes.Kind.PLANE, true, 0.9, sure));
            }
        }
        return conflicts;
    }
}
