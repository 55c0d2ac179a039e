package org.ridgeline.analysis.sight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.result.Illustration;
import org.ridgeline.analysis.result.Sheet;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.geometry.Bounds;

class ViewStudyTest {
    private static final double[][] AROUND = box(-120, -120, 120, 120);

    private static Town town() {
        return new Town().building("row", box(-40, -50, 40, -45), 9.1).proposal("tower", box(-10, 0, 10, 20), 30);
    }

    /** From 100 m, the row hides the tower up to 16.6 m. */
    @Test
    void theSharesAreThoseOfSimilarTriangles() {
        Town.Answer answer = town().ask(
                        "visual-impact",
                        "viewpoints",
                        new double[][] {at(0, -100)},
                        "lens",
                        30,
                        "area",
                        AROUND,
                        "cell",
                        20);
        double focal = Framing.WIDTH * 30 / 36.0;
        double seen = 100 * (0.2 * focal) * (0.134 * focal) / (Framing.WIDTH * Framing.HEIGHT);

        assertThat(Double.parseDouble(answer.rows("viewpoints", "%6$s").get(0))).isCloseTo(seen, within(0.15));
        assertThat(Double.parseDouble(answer.rows("viewpoints", "%7$s").get(0)))
                .isCloseTo(100 * 13.4 / 30, within(1.5));
        Sheet sheet = answer.result().presentation().sheets().get(0);
        assertThat(sheet.note().toString()).contains("1.6 m above the ground", "30 mm");
        assertThat(sheet.panels().get(0).picture().content())
                .isNotEqualTo(sheet.panels().get(1).picture().content());
    }

    @Test
    void proposalsKeepOffTheWaterAndLookFromDifferentSides() {
        Study study = town().study(Work.QUIET, ViewStudy.ANALYSIS.parameters(), "area", AROUND, "cell", 10);
        Findings map = new Findings();
        VisualImpact.plan(study).work().accept(map);
        Polygon lake = Plans.polygon(List.of(box(0, -200, 200, 200)));
        GroundCover cover = GroundCover.of(
                List.of(new CoverArea(CoverClass.WATER, lake, Grade.GROUND, CoverArea.Origin.SKETCH)), List.of());

        List<double[]> places =
                Vantages.propose(map.raster, study.scenes(study.area(), 90).after(), cover, study.changes(), 1.6, 3);

        assertThat(places).hasSize(3).allSatisfy(place -> assertThat(place[0]).isLessThan(at(0, 0)[0]));
        assertThat(Plans.hull(places).getArea()).isGreaterThan(100);
    }

    @Test
    void aPhotoThatFacesTheProposalBecomesAViewpoint() {
        Study study = town().study(Work.QUIET, ViewStudy.ANALYSIS.parameters());
        byte[] jpeg = Illustration.jpeg(new BufferedImage(80, 60, BufferedImage.TYPE_INT_RGB))
                .content();
        double[] eye = at(0, 100, 1.7);
        Function<Integer, Optional<ViewPair>> facing = heading -> ViewPair.photographed(
                study,
                Set.of("tower"),
                study.changes(),
                new StudyInputs.Photo(
                        "Quay",
                        new Camera(Lens.pinhole(80, 60, 80), Pose.looking(eye[0], eye[1], eye[2], heading, 0, 0)),
                        () -> jpeg,
                        () -> jpeg));

        assertThat(facing.apply(0)).isEmpty();
        assertThat(facing.apply(180).orElseThrow().ofItself()).isEqualTo(100);
        assertThat(facing.apply(180).orElseThrow().lens()).isEqualTo(36);
    }

    @Test
    void theLensIsTheLongestThatHoldsTheProposal() {
        Bounds tower = new Bounds(-10, 0, 0, 10, 20, 30);

        assertThat(Stream.of(400, 100, 60, 10)
                        .map(south -> new Framing(new double[] {0, -south, 1.6}, tower)
                                .lens()
                                .orElse(0.0)))
                .containsExactly(50.0, 35.0, 24.0, 0.0);
    }

    @Test
    void aViewpointOnTheSiteIsRefused() {
        assertThatThrownBy(() -> town().ask("visual-impact", "viewpoints", new double[][] {at(0, 10)}))
                .hasMessageContaining("where the variant builds");
    }
}
