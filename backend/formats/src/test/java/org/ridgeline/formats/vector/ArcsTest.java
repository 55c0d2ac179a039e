package org.ridgeline.formats.vector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class ArcsTest {
    private static final Coordinate CENTRE = new Coordinate(500_000, 5_800_000);

    private static Coordinate at(double radius, double angle) {
        return new Coordinate(CENTRE.x + radius * Math.cos(angle), CENTRE.y + radius * Math.sin(angle));
    }

    @Property(tries = 200, seed = "1")
    void piecesStayNearTheArcAndAreTheSameBackward(
            @ForAll @DoubleRange(min = 1, max = 100) double radius,
            @ForAll @DoubleRange(min = -4, max = 4) double start,
            @ForAll @DoubleRange(min = 0.1, max = 6) double sweep) {
        List<Coordinate> points = List.of(at(radius, start), at(radius, start + sweep / 2), at(radius, start + sweep));
        List<Coordinate> line = Arcs.flatten(points);
        List<Coordinate> back = Arcs.flatten(List.of(points.get(2), points.get(1), points.get(0)));
        assertThat(back).hasSameSizeAs(line);
        for (int i = 1; i < line.size(); i++) {
            Coordinate middle =
                    new Coordinate((line.get(i).x + line.get(i - 1).x) / 2, (line.get(i).y + line.get(i - 1).y) / 2);
            assertThat(middle.distance(CENTRE)).isCloseTo(radius, within(0.0201));
            assertThat(line.get(i).distance(back.get(line.size() - 1 - i))).isLessThan(1e-6);
        }
    }

    @Test
    void threePointsInARowAreALine() {
        assertThat(Arcs.flatten(List.of(new Coordinate(0, 0), new Coordinate(1, 1), new Coordinate(3, 3))))
                .containsExactly(new Coordinate(0, 0), new Coordinate(3, 3));
    }
}
