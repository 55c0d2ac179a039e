package org.ridgeline.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.camera.ColourMean;

/** Grey walls, whose levels run from 0 to 255. */
class GainsTest {
    private static final int GREY = 0x010101;
    private static final View DARK = Wall.photo("dark");
    private static final View BRIGHT = Wall.photo("bright");
    private static final View ORTHOPHOTO = new Wall.Unread("orthophoto", true);

    private final Wall wall = new Wall();
    private final Gains gains = new Gains();

    private List<FaceObservation> face(View first, int firstLevel, View second, int secondLevel) {
        return List.of(
                wall.seen(first, x -> 0.1, x -> firstLevel * GREY),
                wall.seen(second, x -> 0.1, x -> secondLevel * GREY));
    }

    private void assertCorrected(View view, int level, int expected) {
        assertThat(ColourMean.distance(gains.of(view).applyAsInt(level * GREY), expected * GREY))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void twoPhotosMeetAtTheirGeometricMean() {
        gains.adjust(List.of(face(DARK, 64, BRIGHT, 144)));
        assertCorrected(DARK, 64, 96);
        assertCorrected(BRIGHT, 144, 96);
    }

    @Test
    void anOrthophotoStaysAndSetsTheExposureAlongAChainOfPhotos() {
        gains.adjust(List.of(face(ORTHOPHOTO, 100, DARK, 80), face(DARK, 120, BRIGHT, 180)));
        assertCorrected(ORTHOPHOTO, 100, 100);
        assertCorrected(DARK, 80, 100);
        assertCorrected(BRIGHT, 180, 150);
    }

    @Test
    void aColourCastIsTakenOutChannelByChannel() {
        gains.adjust(List.of(
                List.of(wall.seen(ORTHOPHOTO, x -> 0.1, x -> 0x808080), wall.seen(DARK, x -> 0.1, x -> 0x908070))));
        assertThat(gains.of(DARK).applyAsInt(0x908070)).isEqualTo(0x808080);
    }

    @Test
    void oneFaceInShadowDoesNotMislead() {
        gains.adjust(List.of(
                face(ORTHOPHOTO, 100, DARK, 80), face(ORTHOPHOTO, 100, DARK, 30), face(ORTHOPHOTO, 150, DARK, 120)));
        assertCorrected(DARK, 80, 100);
    }

    @Test
    void aBurntOutFaceSaysNothing() {
        gains.adjust(List.of(face(DARK, 100, BRIGHT, 255)));
        assertCorrected(DARK, 100, 100);
    }

    @Test
    void noGainExceedsThree() {
        gains.adjust(List.of(face(ORTHOPHOTO, 200, DARK, 20)));
        assertCorrected(DARK, 20, 60);
        assertCorrected(DARK, 100, 255);
    }

    @Test
    void aPhotoWithManyTiesIsSettledAndLaterPhotosFollowIt() {
        gains.adjust(Collections.nCopies(20, face(ORTHOPHOTO, 100, DARK, 80)));
        gains.adjust(List.of(face(DARK, 120, BRIGHT, 180)));
        assertCorrected(DARK, 80, 100);
        assertCorrected(BRIGHT, 180, 150);
    }
}
