package org.ridgeline.reconstruct.insar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.Progress;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.simulate.insar.Pass;
import org.ridgeline.simulate.insar.Radar;
import org.ridgeline.simulate.insar.Sensor;
import org.ridgeline.simulate.insar.Target;

/** From simulated images alone, without a terrain or a guess. */
class RadarReconstructorTest {
    private static final Envelope HALL = new Envelope(0, 30, 0, 20);

    @Test
    void aHallIsFoundInTwoAspects() {
        Shape truth = Extruder.extrude(RoofPlan.block((Polygon) Rings.FACTORY.toGeometry(HALL), 50, 60));
        Building hall =
                new Building("hall", Map.of(), List.of(new BuildingPart(Map.of(Lod.LOD2_2, truth), null)), null);
        Target target = new Target(List.of(hall), List.of(), Terrain.level(HALL, 50));
        List<Aspect> aspects;
        try (Workers workers = new Workers(1)) {
            aspects = Stream.of(0, 270)
                    .map(heading -> new Radar(target, new Pass(heading, 55, true), Sensor.USUAL, 1, workers).aspect())
                    .toList();
        }

        RadarReconstructor.Result result = RadarReconstructor.run(aspects, 1, Progress.NONE, Optional.empty());

        assertThat(result.terrain().heightAt(15, 10)).isCloseTo(50, within(0.5));
        assertThat(result.buildings()).singleElement().satisfies(building -> {
            Shape solid = building.parts().get(0).finest();
            assertThat(solid.bounds().maxZ()).isCloseTo(60, within(0.7));
            assertThat(solid.surfaces(SurfaceType.GROUND).get(0).area()).isCloseTo(600, within(60.0));
            assertThat(solid.bounds().envelope().centre().distance(HALL.centre()))
                    .isLessThan(1);
        });
    }
}
