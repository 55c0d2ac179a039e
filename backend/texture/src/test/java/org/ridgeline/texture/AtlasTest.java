package org.ridgeline.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.camera.Pixels;

class AtlasTest {
    private static List<String> pages(List<Pixels> pieces) {
        return new Atlas(pieces)
                .pages().stream()
                        .map(page -> page.width() + " by " + page.height())
                        .toList();
    }

    @Test
    void likeSquaresLeaveNoGap() {
        assertThat(pages(Collections.nCopies(16, new Pixels(10, 10)))).containsExactly("40 by 40");
    }

    @Test
    void smallPiecesFillTheRoomBesideATallOne() {
        assertThat(pages(List.of(new Pixels(20, 20), new Pixels(20, 40), new Pixels(20, 20))))
                .containsExactly("40 by 40");
    }

    @Test
    void whatOnePageCannotHoldGoesOnTheNext() {
        assertThat(pages(List.of(new Pixels(100, Atlas.SIDE), new Pixels(1000, 100))))
                .containsExactly("100 by 4096", "1000 by 100");
    }

    @Test
    void coordinatesCountRowsFromTheBottom() {
        Atlas atlas = new Atlas(List.of(new Pixels(40, 30), new Pixels(40, 10)));
        assertThat(atlas.coordinates(1, List.of(new float[] {0, 0, 10, 10})).get(0))
                .containsExactly(0, 0.25f, 0.25f, 0);
    }

    @Property(tries = 50, seed = "17")
    void anyPiecesOverlapNowhereAndWasteUnderHalf(@ForAll long seed) {
        Random random = new Random(seed);
        List<Pixels> pieces = IntStream.rangeClosed(1, 40)
                .mapToObj(colour -> Pixels.filled(random.nextInt(5, 40), random.nextInt(5, 40), colour))
                .toList();

        Atlas atlas = new Atlas(pieces);

        Pixels page = atlas.pages().get(0);
        for (int i = 0; i < pieces.size(); i++) {
            Pixels piece = pieces.get(i);
            float[] corner = atlas.coordinates(i, List.of(new float[] {0, 0})).get(0);
            Pixels found = page.window(
                    Math.round(corner[0] * page.width()),
                    Math.round((1 - corner[1]) * page.height()),
                    piece.width(),
                    piece.height(),
                    piece.width(),
                    piece.height());
            assertThat(found.bgr()).isEqualTo(piece.bgr());
        }
        assertThat(page.bgr().length)
                .isLessThan(2
                        * pieces.stream().mapToInt(piece -> piece.bgr().length).sum());
    }
}
