package org.ridgeline.analysis.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.wind.flow.Flow;
import org.ridgeline.model.Progress;

class WindStudyTest {
    private static final double[][] AREA = {at(-30, -30), at(30, 30)};

    private final Town town = new Town().proposal("slab", box(-6, -15, 6, 15), 38);

    private static double on(Town.Answer answer, String layer, double east, double north) {
        return new Town.Answer(answer.result().showing(layer)).at(east, north);
    }

    @Test
    void aSlabAcrossTheWindFailsAtItsCorners() {
        Town.Answer answer = town.ask(new Work(2, Progress.NONE), "wind", "area", AREA, "rose", "270 100 4");

        assertThat(answer.verdict()).isEqualTo("fail");
        assertThat(answer.result().summary().toString()).contains("windier by a class or more", "from the west");
        assertThat(on(answer, "comfort", -3, 20)).isGreaterThan(on(answer, "today", -3, 20));
        assertThat(on(answer, "difference", -3, 20)).isGreaterThan(10);
        assertThat(on(answer, "difference", 12, 0)).isNegative();
        assertThat(on(answer, "blame", -3, 20)).isEqualTo(6);
        assertThat(on(answer, "comfort", 0, 0)).isNaN();
        assertThat(answer.rows("terraces", "%s at %s m")).containsExactly("slab at 38 m");
        assertThat(answer.result().showing("flow").features()).hasSizeGreaterThan(30);
        assertThat(answer.result().method().toString()).contains("screening", "Niigata");
    }

    @Test
    void aDraftGivesNoVerdictAndIsTheSameOnAnyThreads() {
        Object[] asked = {"area", AREA, "rose", "270 70 6; 180 30 3", "detail", "draft"};
        Town.Answer draft = town.ask("wind", asked);

        assertThat(draft.verdict()).isEqualTo("none");
        assertThat(draft.result().title().toString()).isEqualTo("Wind comfort (draft)");
        assertThat(draft.rows("directions", "%s")).containsExactly("270° (west)", "180° (south)");
        assertThat(town.ask(new Work(3, Progress.NONE), "wind", asked)
                        .result()
                        .showing("flow")
                        .raster()
                        .values())
                .isEqualTo(draft.result().showing("flow").raster().values());
    }

    @Test
    void oneWindScalesWithItsSpeedAndComesFromItsBearing() {
        Town.Answer slow = town.ask("wind", "area", AREA, "from", 90, "speed", 2, "detail", "draft");
        Town.Answer fast = town.ask("wind", "area", AREA, "from", 90, "speed", 8, "detail", "draft");

        assertThat(on(fast, "speed", 0, 22)).isCloseTo(4 * on(slow, "speed", 0, 22), within(0.03));
        double[] line = fast.result().showing("speed").features().get(0).rings().get(0);
        assertThat(line[line.length - 3]).isLessThan(line[0]);
    }

    @Test
    void aSecondQuestionFindsTheFlowsAndAnotherVariantOnlyTodays() {
        Study study = town.study(Work.QUIET, WindStudy.ANALYSIS.parameters());
        Study other = study.with(new Town()
                .proposal("slab", box(-6, -15, 6, 15), 30)
                .study(Work.QUIET, List.of())
                .variant());
        List<Flow> flows = new ArrayList<>();
        for (Study asked : List.of(study, study, other)) {
            new Tunnel(asked, WindOptions.area(study, new Envelope(new Coordinate(at(0, 0)[0], at(0, 0)[1]))), true)
                    .blow(new double[] {270}, (state, direction, flow) -> flows.add(flow));
        }

        assertThat(flows.stream().map(flows::indexOf)).containsExactly(0, 1, 0, 1, 4, 1);
    }

    @Test
    void aWallThinnerThanACellShelters() {
        Town.Answer answer = new Town()
                .proposal("screen", box(0.1, -25, 0.3, 25), 6)
                .ask("wind", "area", AREA, "from", 270, "detail", "draft");

        assertThat(on(answer, "speed", 8, 0)).isLessThan(0.8 * on(answer, "today", 8, 0));
    }

    @Test
    void anAreaBesideTheVariantCannotPassAndOneWithinItIsRefused() {
        Town shed = new Town().proposal("shed", box(600, 0, 610, 10), 3);
        double[][] tiny = {at(-5, -5), at(5, 5)};

        assertThat(shed.ask("wind", "area", tiny, "rose", "270 100 4").verdict())
                .isEqualTo("none");
        assertThatThrownBy(() -> town.ask("wind", "area", tiny, "detail", "draft"))
                .hasMessageContaining("open ground");
    }

    @Test
    void aLargeAreaIsRefusedAtOnce() {
        assertThatThrownBy(() -> town.ask("wind", "area", new double[][] {at(-900, -900), at(900, 900)}))
                .hasMessageContaining("at most 1,000 m");
    }
}
