package org.ridgeline.pipeline.photos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.texture.orient.ControlPoint;

/** A house stands from y = 0 to 20, and the control points lie at y = 60. */
class PoseQualityTest {
    private static final List<double[]> HOUSE = List.of(new double[][] {{0, 0}, {20, 0}, {20, 20}, {0, 20}});
    private static final CityScenes CITY = new CityScenes(CityModel.of(
                    CoordinateSystem.parse("EPSG:25833"),
                    BuildingLayer.of(
                            List.of(Built.ofBlocks("house", List.of(new Proposal.Block(List.of(HOUSE), 0, 12))))))
            .withTerrain(Terrain.level(new Envelope(-100, 100, -100, 100), 0)));

    @ParameterizedTest
    @CsvSource({
        "30, 1.6, 8, 0.5, SOUND",
        "19.5, 7, 8, 0.5, SOUND",
        "30, 1.6, 60, 0.5, LOOSE",
        "30, -1.4, 8, 0.5, UNDERGROUND",
        "30, 1.6, 8, 4, UNCERTAIN",
        "10, 1.6, 8, 0.5, INDOORS"
    })
    void onlyAPossibleAndWellFixedPoseIsSound(double y, double z, double rms, double uncertainty, PoseQuality quality) {
        Camera camera = new Camera(Lens.pinhole(4032, 3024, 3000), Pose.looking(10, y, z, 0, 0, 0));
        assertThat(PoseQuality.of(camera, List.of(new ControlPoint(0, 0, 10, 60, 5)), rms, uncertainty, CITY))
                .isEqualTo(quality);
    }
}
