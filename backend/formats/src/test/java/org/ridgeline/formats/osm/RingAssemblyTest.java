package org.ridgeline.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.formats.vector.Outlines;

class RingAssemblyTest {
    @Property(tries = 200, seed = "19")
    void joinsRingsHoweverTheyAreCutTurnedAndShuffled(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<Coordinate>> pieces = new ArrayList<>();
        int count = 1 + random.nextInt(4);
        double area = 0;
        for (int nested = 0; nested < count; nested++) {
            int corners = 8 + random.nextInt(20);
            List<Coordinate> ring = new ArrayList<>();
            for (int i = 0; i < corners; i++) {
                double radius = Math.pow(0.5, nested) * (1 + 0.2 * random.nextDouble());
                ring.add(new Coordinate(
                        radius * Math.cos(2 * Math.PI * i / corners), radius * Math.sin(2 * Math.PI * i / corners)));
            }
            ring.add(ring.get(0));
            area += (nested % 2 == 0 ? 1 : -1) * Area.ofRing(ring.toArray(Coordinate[]::new));
            for (int from = 0, to; from < corners; from = to) {
                to = Math.min(corners, from + 1 + random.nextInt(corners));
                List<Coordinate> piece = new ArrayList<>(ring.subList(from, to + 1));
                if (random.nextBoolean()) {
                    Collections.reverse(piece);
                }
                pieces.add(piece);
            }
        }
        Collections.shuffle(pieces, random);

        RingAssembly assembly = new RingAssembly(pieces);

        assertThat(assembly.hasGaps).isFalse();
        assertThat(assembly.rings).hasSize(count);
        assertThat(Outlines.nested(assembly.rings).getArea()).isCloseTo(area, within(1e-9));
    }

    @Test
    void closesARiverBetweenTheBanksThatAnExtractHas() {
        RingAssembly assembly = new RingAssembly(List.of(line(0, 0, 50, 5, 100, 0), line(0, 10, 50, 15, 100, 10)));

        assertThat(assembly.hasGaps).isTrue();
        assertThat(Outlines.nested(assembly.rings).getArea()).isEqualTo(1000);
    }

    @Test
    void makesNothingOfOneShore() {
        assertThat(new RingAssembly(List.of(line(0, 0, 50, 5, 100, 0))).rings).isEmpty();
    }

    private static List<Coordinate> line(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }
}
