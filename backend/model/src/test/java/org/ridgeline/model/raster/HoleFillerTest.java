package org.ridgeline.model.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class HoleFillerTest {
    @Property(tries = 100, seed = "8")
    void keepsWhatIsKnownAndStaysWithinItsRange(
            @ForAll @IntRange(min = 1, max = 40) int columns,
            @ForAll @IntRange(min = 1, max = 40) int rows,
            @ForAll @IntRange(min = 1, max = 50) int samples) {
        Random random = new Random(samples);
        float[] known = new float[columns * rows];
        Arrays.fill(known, Float.NaN);
        for (int i = 0; i < samples; i++) {
            known[random.nextInt(known.length)] = random.nextFloat(400, 420);
        }
        float[] filled = known.clone();
        HoleFiller.fill(filled, columns, rows);
        for (int at = 0; at < known.length; at++) {
            boolean hole = Float.isNaN(known[at]);
            assertThat(filled[at]).isBetween(hole ? 400 : known[at], hole ? 420 : known[at]);
        }
    }
}
