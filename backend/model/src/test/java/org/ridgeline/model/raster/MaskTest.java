package org.ridgeline.model.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Overlay;

class MaskTest {
    private static final Raster FRAME = new Raster(new Envelope(0, 40, 0, 30), 1);

    private static Mask box(int west, int east, int south, int north) {
        return Mask.of(FRAME, cell -> cell % 40 >= west && cell % 40 < east && cell / 40 >= south && cell / 40 < north);
    }

    @Test
    void openingRemovesWhatIsNarrowAndClosingBridgesIt() {
        Mask thin = box(0, 40, 3, 5);
        Mask wide = box(0, 40, 10, 20);
        assertThat(thin.or(wide).opened(1.5).size()).isEqualTo(wide.size());
        assertThat(wide.without(box(0, 40, 14, 16)).closed(1.5).size()).isEqualTo(wide.size());
    }

    @Test
    void spreadsOnlyThroughItsRoom() {
        Mask room = box(0, 40, 0, 1).without(box(6, 7, 0, 1));
        assertThat(box(0, 1, 0, 1).spread(room, 3).size()).isEqualTo(4);
        assertThat(box(0, 1, 0, 1).spread(room, 30).size()).isEqualTo(6);
    }

    @Test
    void anIslandIsAHoleInTheOutline() {
        Polygon lake = (Polygon) box(2, 38, 2, 28).without(box(15, 25, 10, 20)).outline();
        assertThat(lake.getNumInteriorRing()).isEqualTo(1);
        assertThat(lake.getArea()).isCloseTo(36 * 26 - 100, within(60.0));
    }

    @Property(tries = 40, seed = "21")
    void growsByTheChamferDistance(@ForAll long seed) {
        Random random = new Random(seed);
        Mask some = Mask.of(FRAME, cell -> random.nextDouble() < 0.01);
        double distance = random.nextDouble(9);
        Mask grown = some.grown(distance);
        for (int cell = 0; cell < 1200; cell++) {
            boolean near = false;
            for (int other = 0; other < 1200; other++) {
                int across = Math.abs(cell % 40 - other % 40);
                int along = Math.abs(cell / 40 - other / 40);
                near |= some.has(other) && 3 * Math.max(across, along) + Math.min(across, along) <= 3 * distance;
            }
            assertThat(grown.has(cell)).isEqualTo(near);
        }
    }

    @Property(tries = 60, seed = "19")
    void anyOutlineIsValidAndStaysNearItsCells(@ForAll long seed) {
        Random random = new Random(seed);
        Mask blobs = Mask.of(FRAME, cell -> random.nextDouble() < 0.01).grown(1 + random.nextInt(4));
        Geometry outline = blobs.outline();
        assertThat(outline.isValid()).isTrue();
        Mask core = blobs.inverse().grown(2.5).inverse();
        Mask near = blobs.grown(2.5);
        Predicate<Coordinate> inside = Overlay.holder(outline);
        for (int row = 3; row < 27; row++) {
            for (int column = 3; column < 37; column++) {
                int cell = 40 * row + column;
                if (core.has(cell) || !near.has(cell)) {
                    assertThat(inside.test(new Coordinate(column + 0.5, row + 0.5)))
                            .isEqualTo(core.has(cell));
                }
            }
        }
    }
}
