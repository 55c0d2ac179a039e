package org.ridgeline.formats.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.model.geometry.Rings;

class CoastTest {
    private static final Envelope AREA = new Envelope(0, 100, 0, 100);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (-50 30, 150 30)                                     | 3000
            (150 30, -50 30)                                     | 7000
            (40 40, 60 40, 60 60, 40 60, 40 40)                  | 9600
            (-9 30, 109 30), (10 10, 20 10, 20 20, 10 20, 10 10) | 2900
            (-9 70, 109 70), (109 30, -9 30)                     | 4000
            (10 30, 90 30)                                       | 3000
            (-9 30, 45 30), (55 30, 109 30)                      | 3000
            (200 0, 200 100)                                     | 0
            """)
    void theSeaLiesToTheRight(String lines, double area) throws ParseException {
        Geometry coast = new WKTReader().read("MULTILINESTRING (" + lines + ")");
        List<LineString> clipped = IntStream.range(0, coast.getNumGeometries())
                .mapToObj(i -> Clipping.line((LineString) coast.getGeometryN(i), AREA))
                .flatMap(List::stream)
                .toList();

        assertThat(Coast.sea(clipped, AREA).stream()
                        .mapToDouble(Polygon::getArea)
                        .sum())
                .isCloseTo(area, within(1e-6));
    }

    @Property(tries = 200, seed = "19")
    void aClippedLineIsAsLongAsAnOverlayMakesIt(@ForAll long seed) {
        Random random = new Random(seed);
        LineString line = Rings.FACTORY.createLineString(
                Stream.generate(() -> new Coordinate(random.nextDouble(-50, 150), random.nextDouble(-50, 150)))
                        .limit(8)
                        .toArray(Coordinate[]::new));

        assertThat(Clipping.line(line, AREA).stream()
                        .mapToDouble(LineString::getLength)
                        .sum())
                .isCloseTo(line.intersection(Rings.FACTORY.toGeometry(AREA)).getLength(), within(1e-6));
    }
}
