package org.ridgeline.analysis.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Tree;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Study;

class BuiltSiteTest {
    /** A slab lies on a podium in the west, and overhangs it in the east. One of two trees is in its way. */
    private final BuiltSite site = site(block(box(0, 0, 20, 20), 0, 6), block(box(0, 0, 40, 20), 5.9, 30));

    private static Proposal.Block block(double[][] outline, double base, double top) {
        return new Proposal.Block(List.of(List.of(outline)), base, top);
    }

    private static BuiltSite site(Proposal.Block... blocks) {
        Study study = new Town()
                .study(Work.QUIET, List.of())
                .with(new Variant(
                        Arrays.stream(blocks)
                                .map(block -> Built.ofBlocks("at " + block.base(), List.of(block)))
                                .toList(),
                        Set.of()));
        List<Tree> trees = Stream.of(at(10, 10), at(10, 30))
                .map(place -> new Tree(place[0], place[1], 2, 10, 3))
                .toList();
        return new BuiltSite(
                study.scenes(Plans.polygon(List.of(box(0, 0, 40, 20))), 90).after(), trees, 2);
    }

    private double[] spanAt(double east, double north) {
        double[] span = new double[2];
        return site.isBuiltAt(at(east, north)[0], at(east, north)[1], span) ? span : new double[0];
    }

    @Test
    void thereIsAPassageUnderTheOverhangOnly() {
        assertThat(spanAt(30, 11)).containsExactly(new double[] {5.9, 30}, within(1e-3));
        assertThat(spanAt(10, 11)[0]).isNegative();
        assertThat(spanAt(50, 11)).isEmpty();
    }

    @Test
    void aNewBuildingFellsTheTreeOnItsSite() {
        assertThat(site.crowns()).singleElement().matches(crown -> crown.tree().y() == at(10, 30)[1]);
    }
}
