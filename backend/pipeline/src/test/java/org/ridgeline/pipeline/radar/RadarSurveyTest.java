package org.ridgeline.pipeline.radar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.formats.insar.SceneFile;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.radar.Aspect;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.pipeline.buildings.BuildOptions;
import org.ridgeline.pipeline.buildings.Hamlet;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.delivery.Delivery;
import org.ridgeline.pipeline.delivery.Inspection;
import org.ridgeline.pipeline.ingest.InputFile;
import org.ridgeline.pipeline.ingest.VectorFiles;
import org.ridgeline.pipeline.simulation.RadarSimulation;
import org.ridgeline.reconstruct.insar.RadarReconstructor;
import org.ridgeline.reconstruct.insar.RadarReconstructor.Iteration;
import org.ridgeline.reconstruct.insar.RadarReconstructor.Result;
import org.ridgeline.simulate.insar.Pass;
import org.ridgeline.simulate.insar.Score;
import org.ridgeline.simulate.insar.Sensor;
import org.ridgeline.simulate.town.Town;

/** A village on a slope, across the corner of four blocks. One house stands in a tower's shadow in the first aspect. */
class RadarSurveyTest {
    private static final double X = 390_144;
    private static final double Y = 5_819_136;
    private static final double TURN = 0.35;
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25833");

    private static final List<Building> HOUSES = List.of(
            house("flat", -35, 30, face(-10, 10, -6, 6, 7, 0)),
            house("gable", 0, 30, face(-10, 10, -6, 0, 9, 0.7), face(-10, 10, 0, 6, 9, -0.7)),
            house("pent", 35, 30, face(-10, 10, -6, 6, 7, 0.35)),
            house("corner", -30, -10, face(-12, 12, 0, 10, 8, 0), face(2, 12, -16, 0, 8, 0)),
            house("tower", 10, -15, face(-6, 6, -14, 14, 24, 0)),
            house("hidden", 27, -18, face(-5, 5, -7, 7, 5, 0)));
    private static final List<Town.Tree> TREES =
            List.of(tree(-45, -45, 5), tree(-10, -50, 6), tree(55, 0, 4), tree(-3, -52, 4));

    @TempDir
    static Path folder;

    private static List<Aspect> aspects = List.of();
    private static List<Footprint> truth = List.of();
    private static Result result;
    private static final Map<String, Integer> LINES = new HashMap<>();

    private static double ground(double x) {
        return 40 + 0.04 * x;
    }

    private static RoofPlan.Face face(double west, double east, double south, double north, double top, double slope) {
        return new RoofPlan.Face(
                (Polygon) Rings.FACTORY.toGeometry(new Envelope(west, east, south, north)),
                new Plane(0, 0, top, 0, slope));
    }

    private static Building house(String id, double x, double y, RoofPlan.Face... faces) {
        AffineTransformation placing =
                AffineTransformation.rotationInstance(TURN).translate(X + x, Y + y);
        RoofPlan plan = new RoofPlan(
                Stream.of(faces)
                        .map(face -> new RoofPlan.Face(
                                (Polygon) placing.transform(face.outline()),
                                new Plane(
                                        X + x,
                                        Y + y,
                                        ground(x) + face.plane().z(),
                                        -face.plane().slopeY() * Math.sin(TURN),
                                        face.plane().slopeY() * Math.cos(TURN))))
                        .toList(),
                ground(x) - 1);
        return new Building(
                id, Map.of(), List.of(new BuildingPart(Map.of(Lod.LOD2_2, Extruder.extrude(plan)), plan)), null);
    }

    private static Town.Tree tree(double x, double y, double radius) {
        return new Town.Tree(X + x, Y + y, ground(x) + 1.6 * radius, radius, 1.1 * radius);
    }

    @BeforeAll
    static void fly() {
        float low = (float) ground(-200);
        float high = (float) ground(200);
        Terrain slope = new GridTerrain(X - 200, Y - 200, 400, 2, 2, new float[] {low, high, low, high});
        new RadarSimulation(SYSTEM, HOUSES, TREES, slope)
                .write(
                        List.of(new Pass(0, 58, true), new Pass(5, 45, false), new Pass(95, 42, true)),
                        Sensor.USUAL,
                        1,
                        folder,
                        2,
                        Progress.NONE);
        aspects = SceneFile.open(folder.resolve("scene.json"), true).load();
        truth = VectorFiles.read(folder.resolve("truth.geojson"), SYSTEM);
        result = RadarReconstructor.run(
                aspects,
                1,
                Progress.NONE,
                Optional.of((iteration, aspect, plates) -> plates.forEach(plate -> plate.key()
                        .forEach(
                                entry -> LINES.merge(entry.name(), entry.lines().size(), Integer::sum)))));
    }

    private static Building found(String id) {
        Envelope box = HOUSES.stream()
                .filter(house -> house.id().equals(id))
                .findFirst()
                .orElseThrow()
                .bounds()
                .envelope();
        return result.buildings().stream()
                .min(Comparator.comparingDouble(
                        building -> building.bounds().envelope().centre().distance(box.centre())))
                .orElseThrow();
    }

    @Test
    void everyHouseIsFoundAndNoTree() {
        Score score = Score.of(result.buildings(), truth);

        assertThat(result.buildings()).hasSameSizeAs(HOUSES);
        assertThat(score.found()).isEqualTo(HOUSES.size());
        assertThat(score.invented()).isZero();
        assertThat(score.outlineRms()).isLessThan(0.7);
        assertThat(score.heightRms()).isLessThan(0.4);
        assertThat(result.trees()).isBetween(2, 6);
        assertThat(result.terrain().heightAt(X + 35, Y + 30)).isCloseTo(ground(35), within(0.4));
    }

    @Test
    void roofTypesAreToldApart() {
        assertThat(Stream.of("flat", "gable", "pent")
                        .map(id -> found(id).assessment().roofType()))
                .containsExactly(RoofType.FLAT, RoofType.GABLE, RoofType.SHED);
        assertThat(found("gable").bounds().maxZ()).isCloseTo(ground(0) + 9, within(0.7));
        assertThat(found("pent")
                        .parts()
                        .get(0)
                        .roofPlan()
                        .faces()
                        .get(0)
                        .plane()
                        .slopeY())
                .isCloseTo(0.33, within(0.1));
    }

    @Test
    void aCornerHouseKeepsItsCorner() {
        Polygon outline = Rings.project(
                found("corner").parts().get(0).shapeUpTo(0).surfaces().get(0).rings(), 2);

        assertThat(outline.getArea()).isCloseTo(400, within(30.0));
        assertThat(outline.getNumPoints()).isEqualTo(7);
    }

    @Test
    void threeAspectsBeatOne() {
        List<Building> alone = RadarReconstructor.run(aspects.subList(0, 1), 2, Progress.NONE, Optional.empty())
                .buildings();
        Score one = Score.of(alone, truth);
        Score three = Score.of(result.buildings(), truth);

        assertThat(one.found()).isBetween(4, three.found() - 1);
        assertThat(one.outlineRms()).isGreaterThan(three.outlineRms());
        assertThat(alone)
                .allSatisfy(building -> assertThat(building.assessment().confidence())
                        .isLessThan(found("flat").assessment().confidence()));
    }

    @Test
    void iteratingLowersTheDifferenceUntilItStopsFalling() {
        List<Double> differences =
                result.iterations().stream().map(Iteration::difference).toList();
        int last = differences.size() - 1;

        assertThat(differences.subList(0, last)).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(differences.get(last))
                .isLessThan(differences.get(1))
                .isGreaterThan(0.99 * differences.get(last - 1));
        assertThat(result.iterations().get(last).heightRms())
                .isLessThan(0.7 * result.iterations().get(0).heightRms());
    }

    @Test
    void everyKindOfPrimitiveIsFound() {
        assertThat(Stream.of("strong scatter", "near shadow edge", "far shadow edge", "other edge", "quadrangle")
                        .map(LINES::get))
                .allMatch(count -> count >= 10);
    }

    @Test
    void aDeliveryGivesTheSameBuildingsOnMoreThreadsAndKeepsTheirConfidence() {
        List<Building> delivered = new ArrayList<>();
        try (Delivery delivery = Delivery.open(List.of(folder), null)) {
            assertThat(delivery.inspect().files())
                    .hasSize(10)
                    .noneMatch(file -> file.kind() == InputFile.Kind.FOOTPRINTS);
            delivery.build(BuildOptions.of(null, null, 3), LayerWriters.of(delivered::add), Progress.NONE);
        }

        assertThat(delivered.stream().map(BuildingCodec::encode))
                .containsExactlyElementsOf(
                        result.buildings().stream().map(BuildingCodec::encode).toList());
        assertThat(BuildingCodec.decode(BuildingCodec.encode(found("flat"))).assessment())
                .isEqualTo(found("flat").assessment());
    }

    @Test
    void marginsWithoutDataAndAnotherUnitOfPowerDoNoHarm() {
        List<Aspect> untidy = aspects.stream()
                .map(aspect -> {
                    float[] power = aspect.intensity().clone();
                    float[] height = aspect.height().clone();
                    for (int i = 0; i < power.length; i++) {
                        power[i] *= i % aspect.track().columns() < 12 ? 0 : 1e5f;
                    }
                    Arrays.fill(height, 0, 15 * aspect.track().columns(), Float.NaN);
                    Arrays.fill(height, height.length - 10 * aspect.track().columns(), height.length, -9999);
                    return new Aspect(aspect.track(), aspect.looks(), power, height, aspect.coherence());
                })
                .toList();

        Score score = Score.of(
                RadarReconstructor.run(untidy, 2, Progress.NONE, Optional.empty())
                        .buildings(),
                truth);

        assertThat(score.found()).isEqualTo(HOUSES.size());
        assertThat(score.invented()).isZero();
    }

    @Test
    void aSystemThatIsMissingOrInDegreesIsRefused(@TempDir Path other) throws IOException {
        String text = Files.readString(folder.resolve("scene.json")).replaceAll("\"([abc]-)", "\"" + folder + "/$1");
        Path bare = Files.writeString(other.resolve("bare.json"), text.replace("\"crs\"", "\"note\""));
        Path model = other.resolve("model.city.json");

        assertThatThrownBy(() -> RadarSurvey.toFiles(bare, null, 1, model, null, Progress.NONE))
                .hasMessageContaining("bare.json: crs is missing");
        assertThatThrownBy(() -> RadarSurvey.toFiles(bare, "EPSG:4326", 1, model, null, Progress.NONE))
                .hasMessageContaining("crs is EPSG:4326");
        assertThat(model).doesNotExist();
    }

    @Test
    void aSceneIsNotSilentlyDroppedForOtherFiles(@TempDir Path other) {
        assertThat(Inspection.of(List.of(folder, new Hamlet(other).points())).problems())
                .map(Object::toString)
                .singleElement()
                .asString()
                .contains("cannot be read together with points");
    }

    /** This scene comes from another simulator than ours. */
    @Test
    void theDelftSuburbMeetsItsTargets() {
        Path scene = TestData.path("insar/scene.json");
        List<Building> found = RadarReconstructor.run(
                        SceneFile.open(scene, true).load(), 2, Progress.NONE, Optional.empty())
                .buildings();

        Score score = Score.of(
                found, VectorFiles.read(scene.resolveSibling("truth.geojson"), CoordinateSystem.parse("EPSG:7415")));

        assertThat(score.found()).isGreaterThanOrEqualTo(64);
        assertThat(score.invented()).isZero();
        assertThat(score.outlineRms()).isLessThan(1.5);
        assertThat(score.heightRms()).isLessThan(0.5);
    }
}
