package org.ridgeline.model.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;

class SurfaceDistanceTest {
    private final SurfaceDistance cube = new SurfaceDistance(Extruder.extrude(RoofPlan.block(
            Rings.project(List.of(new double[] {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 4, 0}), 2), 0, 4)));

    @Property(seed = "8")
    void agreesWithTheFormulaForABoxWithoutAFloor(
            @ForAll @DoubleRange(min = -3, max = 7) double x,
            @ForAll @DoubleRange(min = -3, max = 7) double y,
            @ForAll @DoubleRange(min = 0, max = 7) double z) {
        double[] beyond = {Math.abs(x - 2) - 2, Math.abs(y - 2) - 2, z - 4};
        double inside = Math.min(0, Math.max(beyond[0], Math.max(beyond[1], beyond[2])));
        double expected = inside * inside;
        for (double part : beyond) {
            expected += part > 0 ? part * part : 0;
        }
        assertThat(cube.squared(x, y, z)).isCloseTo(expected, within(1e-9));
    }
}
