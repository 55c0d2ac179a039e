package org.ridgeline.pipeline.photos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.reconstruct.Remodelling;

/** A red photo looks north at a wall 20 m away, 10 m wide and 5 m higher than the eye. A tower of 30 m is planned at 40 m. */
class PhotomontageTest {
    private static final double X = 390_000;
    private static final double Y = 5_820_000;
    private static final int RED = 0xff0000;
    private static final Camera CAMERA = new Camera(Lens.pinhole(200, 200, 100), Pose.looking(X, Y, 2, 0, 0, 0));
    private static final Building HOUSE = block("house", -10, 0, 20, 7);
    private static final Building TOWER = block("tower", -8, 8, 40, 30);

    private static final CityScenes CITY =
            new CityScenes(CityModel.of(CoordinateSystem.parse("EPSG:25833"), BuildingLayer.of(List.of(HOUSE)))
                    .withTerrain(new GridTerrain(X - 100, Y - 100, 200, 2, 2, new float[4]))
                    .withTrees((area, sink) -> sink.accept(new Tree(X + 3, Y + 30, 0, 8, 12, 2))));

    private static Building block(String id, double west, double east, double south, double top) {
        Polygon outline =
                (Polygon) Rings.FACTORY.toGeometry(new Envelope(X + west, X + east, Y + south, Y + south + 5));
        return new Building(id, Map.of(), List.of(Remodelling.part(RoofPlan.block(outline, -3, top))), null);
    }

    private static Photomontage.Result paint(boolean trees, Variant variant) {
        return Photomontage.paint(
                new Photomontage.Source(Pixels.filled(200, 200, RED), CAMERA, null, trees), CITY, variant);
    }

    @Test
    void theVariantShowsExactlyWhereNothingStandsBeforeIt() {
        Pixels montage = paint(false, new Variant(List.of(TOWER), Set.of())).picture();
        for (int row = 0; row < 200; row++) {
            for (int column = 0; column < 200; column++) {
                // The tower spans columns 80 to 120, and rows 30 to 105 at the ground; the house hides it left of 100
                // and below 75.
                boolean tower = column >= 80 && column < 120 && row >= 30 && row < (column < 100 ? 75 : 105);
                assertThat(montage.get(column, row) != RED)
                        .as("%d, %d", column, row)
                        .isEqualTo(tower);
            }
        }
    }

    @Test
    void aTreeHidesItUnlessThatIsTurnedOff() {
        Variant tower = new Variant(List.of(TOWER), Set.of());
        assertThat(paint(true, tower).picture().get(110, 73)).isEqualTo(RED);
        assertThat(paint(false, tower).picture().get(110, 73)).isNotEqualTo(RED);
    }

    @Test
    void aDemolishedHouseGivesWayToWhatIsBehindIt() {
        Pixels montage =
                paint(false, new Variant(List.of(TOWER), Set.of("house"))).picture();
        assertThat(montage.get(90, 90))
                .as("the tower")
                .isEqualTo(montage.get(110, 90))
                .isNotEqualTo(RED);
        assertThat(paint(false, new Variant(List.of(), Set.of("house"))).changed())
                .isCloseTo(50 * 35 / 40_000.0, within(0.001));
    }

    @Test
    void whatIsBehindTheCameraChangesNothing() {
        assertThat(paint(true, new Variant(List.of(block("shed", -5, 5, -20, 9)), Set.of()))
                        .changed())
                .isZero();
        assertThat(Street.shown(CITY, CAMERA)).isEmpty();
        assertThat(Street.shown(CITY, new Camera(CAMERA.lens().resized(2000, 2000), CAMERA.pose())))
                .containsExactly("house");
    }
}
