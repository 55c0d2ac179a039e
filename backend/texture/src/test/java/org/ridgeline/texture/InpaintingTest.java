package org.ridgeline.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.camera.Pixels;

class InpaintingTest {
    @Test
    void oneKnownPixelColoursAll() {
        Pixels picture = new Pixels(7, 5);
        byte[] known = new byte[35];
        picture.set(5, 1, 0xA05020);
        known[12] = 1;

        Inpainting.fill(picture, known);

        assertThat(picture.bgr()).isEqualTo(Pixels.filled(7, 5, 0xA05020).bgr());
    }

    @Test
    void aGapIsShadedFromOneSideToTheOther() {
        Pixels picture = new Pixels(8, 1);
        picture.set(7, 0, 200);

        Inpainting.fill(picture, new byte[] {1, 0, 0, 0, 0, 0, 0, 1});

        int[] blues =
                IntStream.range(0, 8).map(column -> picture.get(column, 0)).toArray();
        assertThat(blues).isSorted().doesNotHaveDuplicates().startsWith(0).endsWith(200);
    }
}
