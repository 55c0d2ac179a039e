package org.ridgeline.simulate.town;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.locationtech.jts.math.Vector2D;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;

class MassTest {
    private static void assertSolid(int roofFaces, double volume, Mass... masses) {
        Shape solid = Extruder.extrude(new RoofPlan(Mass.faces(List.of(masses)), 0));
        assertThat(solid.surfaces(SurfaceType.ROOF)).hasSize(roofFaces);
        assertThat(solid.volume()).isCloseTo(volume, within(0.5));
    }

    @Property(tries = 30, seed = "10")
    void roofsHaveTheirTextbookVolumeInAnyDirection(@ForAll @DoubleRange(max = 6.28) double angle) {
        Lot lot = new Lot(new Vector2D(3, 4), new Vector2D(1, 0).rotate(angle), 20, 10);
        assertSolid(2, 1000 + 500, Mass.gable(lot, 5, 45));
        assertSolid(4, 1000 + 250 + 500 / 3.0, Mass.hip(lot, 5, 45));
        assertSolid(2, 1000 + 24, Mass.flat(lot, 5), Mass.flat(lot.part(2, 2, 3, 4), 7));
        Mass transept = Mass.gable(lot.part(5, -5, 10, 20).turned(), 5, 45);
        assertSolid(8, 3 * 500 + 2 * 500 - 500 / 3.0, Mass.gable(lot, 5, 45), transept);
    }
}
