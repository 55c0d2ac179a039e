package org.ridgeline.model.city;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;

class RoofMeasuresTest {
    private static RoofPlan.Face face(double south, double north, Plane plane) {
        return new RoofPlan.Face((Polygon) Rings.FACTORY.toGeometry(new Envelope(0, 10, south, north)), plane);
    }

    @Test
    void anAnnexDoesNotLowerTheEaves() {
        RoofPlan plan = new RoofPlan(
                List.of(
                        face(0, 4, new Plane(0, 0, 106, 0, 0.75)),
                        face(4, 8, new Plane(0, 8, 106, 0, -0.75)),
                        face(8, 10, Plane.level(103))),
                100);
        BuildingPart part = new BuildingPart(Map.of(Lod.LOD2_2, Extruder.extrude(plan)), plan);

        RoofMeasures roof = RoofMeasures.of(new Building("a", Map.of(), List.of(part), null))
                .orElseThrow();

        assertThat(roof.eaveHeight()).isEqualTo(6);
        assertThat(roof.ridgeHeight()).isEqualTo(9);
        assertThat(roof.faces())
                .containsExactly(
                        new RoofMeasures.Face(36.87, 180.0, 50),
                        new RoofMeasures.Face(36.87, 0.0, 50),
                        new RoofMeasures.Face(0, null, 20));
    }

    @Test
    void aFootprintHasNoRoof() {
        assertThat(RoofMeasures.of(new Building("a", Map.of(), List.of(), null)))
                .isEmpty();
    }
}
