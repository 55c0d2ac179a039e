package org.ridgeline.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each case tells the view of each half metre along the wall: A is the first, and a dot is none. */
class ViewChoiceTest {
    private static final int PLASTER = 0xC0B090;

    private final Wall wall = new Wall();

    private FaceObservation view(DoubleUnaryOperator blur) {
        return wall.seen(Wall.photo("any"), blur, x -> PLASTER);
    }

    private String choice(FaceObservation... views) {
        byte[] chosen = ViewChoice.among(List.of(views));
        return IntStream.range(0, 20)
                .map(column -> chosen[4 * wall.grid.columns + column])
                .mapToObj(view -> view == ViewChoice.NONE ? "." : Character.toString('A' + view))
                .collect(Collectors.joining());
    }

    @Test
    void theSharpestViewTakesAll() {
        assertThat(choice(view(x -> 0.2), view(x -> 0.05), view(x -> 0.1))).isEqualTo("BBBBBBBBBBBBBBBBBBBB");
    }

    @Test
    void whatNoViewShowsGetsNone() {
        assertThat(choice(view(x -> x < 5 ? 0.1 : 0))).isEqualTo("AAAAAAAAAA..........");
    }

    @Test
    void aCoarserViewFillsInWhatIsHiddenAndACellBesideIt() {
        assertThat(choice(view(x -> x < 5 ? 0.1 : 0), view(x -> 0.15))).isEqualTo("AAAAAAAAABBBBBBBBBBB");
    }

    @Test
    void aLittleSharpnessIsNotWorthASeam() {
        assertThat(choice(view(x -> 0.1), view(x -> x > 4 && x < 6 ? 0.09 : 0.12)))
                .isEqualTo("AAAAAAAAAAAAAAAAAAAA");
    }

    @Test
    void muchSharpnessIs() {
        assertThat(choice(view(x -> x < 5 ? 0.05 : 0.5), view(x -> 0.15))).isEqualTo("AAAAAAAAAAABBBBBBBBB");
    }

    @Test
    void twoViewsOutvoteALorryInTheSharpestButOneDoesNot() {
        FaceObservation lorry = wall.seen(Wall.photo("lorry"), x -> 0.05, x -> x > 7 ? 0x2020E0 : PLASTER);
        assertThat(choice(lorry, view(x -> 0.1), view(x -> 0.2))).matches("A{13,14}B{6,7}");
        assertThat(choice(lorry, view(x -> 0.1))).isEqualTo("AAAAAAAAAAAAAAAAAAAA");
    }
}
