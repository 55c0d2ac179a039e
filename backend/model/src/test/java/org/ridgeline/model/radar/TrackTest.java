package org.ridgeline.model.radar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TrackTest {
    private static final Track.Grid GRID = new Track.Grid(100, 200, 4900, 2, 1.5);

    @Test
    void flyingEastTheRightSideIsSouth() {
        Track track = new Track(1000, 9000, 3010, 90, true, GRID);

        assertThat(track.pixel(1030, 5000, 10)).isEqualTo(20 * 200 + 50);
        assertThat(track.pixel(1030, 13_000, 10)).isEqualTo(-1);
        assertThat(new Track(1000, 9000, 3010, 90, false, GRID).pixel(1030, 13_000, 10))
                .isEqualTo(20 * 200 + 50);
    }

    @Property(seed = "1", tries = 100)
    void aPixelIsWhereItsPlaceIsImagedOnAnyGrid(
            @ForAll @DoubleRange(min = -360, max = 360) double heading,
            @ForAll boolean right,
            @ForAll @DoubleRange(min = -50, max = 200) double height) {
        Track track = new Track(1000, 9000, 3010, heading, right, GRID);
        double x = track.x(13, track.acrossAt(40.5, height));
        double y = track.y(13, track.acrossAt(40.5, height));

        assertThat(track.row(x, y)).isCloseTo(13, within(1e-6));
        assertThat(track.column(track.across(x, y), height)).isCloseTo(40.5, within(1e-6));
        Track coarse = track.coarser(3, 2);
        assertThat(coarse.row(x, y)).isCloseTo(4, within(1e-6));
        assertThat(coarse.column(coarse.across(x, y), height)).isCloseTo(20, within(1e-6));
    }
}
