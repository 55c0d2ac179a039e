package org.ridgeline.reconstruct.insar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.reconstruct.insar.Groups.Member;
import org.ridgeline.reconstruct.insar.Part.Form;
import org.ridgeline.reconstruct.insar.Quadrangles.Quadrangle;

class PartsTest {
    private static final Part HOUSE = new Part(Form.FLAT, 85_000, 447_000, 0.5, 10, 5, 6, 0);

    private static List<Part> squared(List<Member> group) {
        return group.stream().map(Member::squared).toList();
    }

    @Test
    void aWingThatNearlyTouchesMakesARightAngledOutline() {
        Part wing = HOUSE.resized(-12, 0.3, -10.5, 8).turned(0.04);

        List<List<Member>> groups = Groups.of(List.of(wing, HOUSE, HOUSE.moved(23, 0)));

        assertThat(groups).hasSize(2);
        Shape solid = Extruder.extrude(RoofPlans.of(squared(groups.get(0)), 0));
        assertThat(solid.surfaces().get(0).rings().get(0)).hasSize(3 * 6);
        assertThat(solid.volume()).isCloseTo(6 * (20 * 10 + 8 * 8), within(3.0));
    }

    @Test
    void aPartTurnsToItsLongNeighbourButNotToAnotherStreet() {
        List<Part> others =
                List.of(HOUSE.moved(0, 14).crosswise(), HOUSE.moved(0, -14).turned(0.6));

        assertThat(Alignment.turn(HOUSE.turned(0.05), others, 0.15).orElseThrow())
                .isCloseTo(-0.05, within(1e-9));
        assertThat(Alignment.turn(HOUSE.turned(0.3), others, 0.15)).isEmpty();
    }

    @Test
    void comparableCandidatesAreAveragedAndAWeakOneGivesWay() {
        LineSegment line = new LineSegment();

        List<Part> fused = Fusion.of(List.of(
                new Quadrangle(line, line, 3, HOUSE),
                new Quadrangle(line, line, 2, HOUSE.raised(1, 0).moved(0, 1).crosswise()),
                new Quadrangle(line, line, 1, HOUSE.raised(9, 0))));

        assertThat(fused).hasSize(1);
        assertThat(fused.get(0).eave).isCloseTo(6.4, within(1e-6));
        assertThat(HOUSE.v(fused.get(0).x, fused.get(0).y)).isCloseTo(0.4, within(1e-6));
    }

    @Property(seed = "1", tries = 60)
    void anyHeapOfPartsGivesValidSolidsUnderTheHighestRoofs(@ForAll long seed) {
        Random random = new Random(seed);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Form form = List.of(Form.FLAT, Form.GABLE, Form.PENT).get(random.nextInt(3));
            double angle = random.nextBoolean() ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(6);
            parts.add(new Part(
                    form,
                    85_000 + random.nextDouble(20),
                    447_000 + random.nextDouble(20),
                    angle,
                    random.nextDouble(2, 9),
                    random.nextDouble(2, 6),
                    random.nextDouble(3, 7),
                    form == Form.FLAT ? 0 : 3));
        }
        for (List<Member> group : Groups.of(parts)) {
            RoofPlan plan = RoofPlans.of(squared(group), 0);

            assertThat(Extruder.extrude(plan).volume()).isPositive();
            for (RoofPlan.Face face : plan.faces()) {
                Point inside = face.outline().getInteriorPoint();
                for (Part part : squared(group)) {
                    if (face.outline().getArea() > 1
                            && part.resized(-0.05, -0.05, -0.05, -0.05).covers(inside.getX(), inside.getY())) {
                        assertThat(face.plane().heightAt(inside.getX(), inside.getY()))
                                .isGreaterThan(part.roof(part.v(inside.getX(), inside.getY())) - 0.05);
                    }
                }
            }
        }
    }
}
