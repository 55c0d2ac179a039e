package org.ridgeline.pipeline.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.proposal.UploadedModel;
import org.ridgeline.formats.packed.StoredJson;
import org.ridgeline.model.InputException;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.RoofMeasures;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.SelfIntersections;
import org.ridgeline.model.solid.SolidValidator;
import org.ridgeline.model.terrain.GridTerrain;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.reconstruct.Remodelling;
import org.ridgeline.reconstruct.edit.RoofForm;
import org.ridgeline.reconstruct.edit.RoofHeights;
import org.ridgeline.reconstruct.edit.Storeys;

/** Edits of a house of 12 m by 8 m, whose points show a gable with eaves at 36 m and the ridge at 39 m. */
class EditableBuildingTest {
    private static final double X = 390_000;
    private static final double Y = 5_820_000;
    private static final Terrain LAND = new GridTerrain(X - 50, Y - 50, 100, 2, 2, new float[] {30, 30, 30, 30});
    private static final PointCloud POINTS = new PointCloud(0);

    static {
        Random noise = new Random(1);
        for (int i = 0; i < 400; i++) {
            double y = 8 * noise.nextDouble();
            POINTS.add(
                    X + 12 * noise.nextDouble(),
                    Y + y,
                    39 - 0.75 * Math.abs(y - 4) + 0.02 * noise.nextGaussian(),
                    PointClass.BUILDING);
        }
    }

    private static EditableBuilding block() {
        Polygon outline = (Polygon) Rings.FACTORY.toGeometry(new Envelope(X, X + 12, Y, Y + 8));
        return new EditableBuilding(
                new Building(
                        "house",
                        Map.of("use", "home"),
                        List.of(Remodelling.part(RoofPlan.block(outline, 30, 37))),
                        null),
                POINTS);
    }

    /** The edit is JSON with single quotes. */
    @SuppressWarnings("AnnotateFormatMethod") // some formats are variables
    private static EditableBuilding edit(EditableBuilding piece, String json, Object... values) {
        return new EditableBuilding(
                piece.edited(StoredJson.read(json.formatted(values).replace('\'', '"'), Edit.class), LAND), POINTS);
    }

    private static EditableBuilding gable() {
        return edit(block(), "{'operation': 'form', 'cells': [0], 'form': 'Gable'}");
    }

    private static RoofPlan plan(EditableBuilding piece) {
        return piece.plans().get(0).orElseThrow();
    }

    private static double top(EditableBuilding piece) {
        return piece.building().bounds().maxZ();
    }

    @Example
    void aFormIsTurnedAndRaisedToFitThePoints() {
        Building house = gable().building();
        assertThat(house.assessment().roofType()).isEqualTo(RoofType.GABLE);
        assertThat(house.assessment().rmse()).isLessThan(0.025);
        assertThat(house.attributes()).containsEntry("use", "home");
        assertThat(Measures.of(house).volume()).isCloseTo(12 * 8 * 7.5, within(1.0));
        assertThat(house.parts().get(0).shapeUpTo(1).bounds().maxZ()).isCloseTo(36 + 0.7 * 3, within(0.02));
    }

    @Example
    void eachFormHasItsFaces() {
        Map.of("flat", 1, "shed", 1, "gable", 2, "hip", 4, "tent", 4, "mansard", 4)
                .forEach((form, faces) -> assertThat(
                                plan(edit(block(), "{'operation': 'form', 'cells': [0], 'form': '%s'}", form))
                                        .faces())
                        .as(form)
                        .hasSize(faces));
    }

    @Example
    void aHeightSnapsToPointsNearbyAndOnlyWhenAsked() {
        String ridge = "{'operation': 'height', 'cells': [0, 1], 'handle': 'ridge', 'elevation': %s, 'snap': %s}";
        EditableBuilding raised = edit(gable(), ridge, 42, true);
        assertThat(top(raised)).isCloseTo(42, within(0.002));
        assertThat(RoofMeasures.of(raised.building()).orElseThrow().eaveHeight())
                .isCloseTo(6, within(0.02));
        assertThat(top(edit(raised, ridge, 39.4, true))).isCloseTo(39, within(0.02));
        assertThat(top(edit(raised, ridge, 39.4, false))).isCloseTo(39.4, within(0.002));
        assertThatThrownBy(() -> edit(raised, ridge, 35, false)).hasMessageContaining("below the eaves");
    }

    @Example
    void splitCellsAreRoofsOfTheirOwnUntilMerged() {
        EditableBuilding split = edit(
                gable(), "{'operation': 'split', 'cells': [0, 1], 'line': [[%s, %s], [%1$s, %s]]}", X + 5, Y, Y + 1);
        assertThat(Storeys.roofs(plan(split))).containsExactly(0, 0, 2, 2);
        assertThat(plan(edit(split, "{'operation': 'merge', 'cells': [0, 2]}")).faces())
                .hasSize(3);
        assertThatThrownBy(() -> edit(split, "{'operation': 'merge', 'cells': [0, 3]}"))
                .hasMessageContaining("do not adjoin");
        assertThatThrownBy(() -> edit(
                        split, "{'operation': 'split', 'cells': [0], 'line': [[%s, %s], [%1$s, %s]]}", X - 1, Y, Y + 1))
                .hasMessageContaining("misses");
    }

    @Example
    void theRidgeRunsOnOverALongerFootprint() {
        String footprint = "{'operation': 'footprint', 'rings': [[[%s, %s], [%s, %2$s], [%3$s, %s], [%1$s, %4$s]]]}";
        EditableBuilding longer = edit(gable(), footprint, X + 1, Y, X + 15, Y + 8);
        assertThat(plan(longer).faces()).hasSize(2);
        assertThat(Measures.of(longer.building()).volume()).isCloseTo(14 * 8 * 7.5, within(1.0));
        assertThat(longer.building().assessment().pointCount()).isBetween(350, 385);
        assertThatThrownBy(() -> edit(longer, footprint, 4.0, 52.0, 4.1, 52.1))
                .hasMessageContaining("coordinate system");
    }

    @Example
    void anotherDetailGivesOtherFaces() {
        String again = "{'operation': 'reconstruct', 'method': 'cells', 'detail': '%s'}";
        assertThat(plan(edit(block(), again, "fine")).faces()).hasSize(2);
        assertThat(plan(edit(gable(), again, "block")).faces()).hasSize(1);
    }

    @Example
    void anImportedSolidGetsCells() {
        BuildingPart bare = new BuildingPart(
                Map.of(Lod.LOD2_2, gable().building().parts().get(0).finest()), null);
        EditableBuilding imported =
                new EditableBuilding(new Building("old", Map.of(), List.of(bare), null), new PointCloud(0));
        assertThat(top(edit(imported, "{'operation': 'height', 'cells': [0, 1], 'handle': 'roof', 'elevation': 41}")))
                .isCloseTo(41, within(0.005));
    }

    @Example
    void aModelIsTurnedOutwardAndGetsItsFloor() {
        Shape house = gable().building().parts().get(0).finest();
        List<Surface> mirrored = UploadedModel.moved(
                house.surfaces().subList(1, house.surfaces().size()), p -> new double[] {-p[0], p[1], p[2]});
        assertThat(Solids.of(mirrored, "house.obj")).singleElement().satisfies(solid -> {
            assertThat(solid.volume()).isCloseTo(house.volume(), within(0.01));
            assertThat(solid.surfaces(SurfaceType.GROUND)).hasSize(1);
        });
        assertThatThrownBy(() -> Solids.of(house.surfaces(SurfaceType.ROOF), "roof.obj"))
                .hasMessageContaining("roof.obj");
    }

    @Property(tries = 40, seed = "11", shrinking = ShrinkingMode.OFF)
    void anySequenceOfEditsKeepsEverySolidValid(@ForAll long seed) {
        Random random = new Random(seed);
        EditableBuilding piece = block();
        for (int step = 0; step < 10; step++) {
            double area = EditableBuilding.footprint(plan(piece)).getArea();
            String edit = randomEdit(random, plan(piece));
            try {
                piece = edit(piece, edit);
            } catch (InputException refused) {
                // Only what was asked may be impossible: the geometry itself never gives up.
                assertThat(refused).as(edit).hasMessageNotContaining("valid solid");
            }
            piece.building().shapes().filter(Shape::solid).forEach(solid -> {
                assertThat(SolidValidator.problem(solid)).as(edit).isEmpty();
                assertThat(SelfIntersections.problem(solid)).as(edit).isEmpty();
            });
            if (!edit.contains("footprint")) {
                assertThat(EditableBuilding.footprint(plan(piece)).getArea())
                        .as(edit)
                        .isCloseTo(area, within(0.05));
            }
        }
    }

    private static String randomEdit(Random random, RoofPlan plan) {
        String cells = random.ints(1 + random.nextInt(4), 0, plan.faces().size())
                .boxed()
                .toList()
                .toString();
        Coordinate[] corners =
                plan.faces().get(random.nextInt(plan.faces().size())).outline().getCoordinates();
        Coordinate corner = corners[random.nextInt(corners.length)];
        Supplier<List<Double>> place = () -> random.nextInt(3) == 0
                ? List.of(corner.x, corner.y)
                : List.of(X + 12 * random.nextDouble(), Y + 8 * random.nextDouble());
        return switch (random.nextInt(8)) {
            case 0, 1 ->
                "{'operation': 'split', 'cells': %s, 'line': [%s, %s]}".formatted(cells, place.get(), place.get());
            case 2 -> "{'operation': 'merge', 'cells': %s}".formatted(cells);
            case 3, 4 ->
                "{'operation': 'form', 'cells': %s, 'form': '%s', 'direction': %s}"
                        .formatted(
                                cells,
                                List.of(RoofForm.values()).get(random.nextInt(6)),
                                random.nextBoolean() ? null : 15 * random.nextInt(12));
            case 5, 6 ->
                "{'operation': 'height', 'cells': %s, 'handle': '%s', 'elevation': %s, 'snap': %s}"
                        .formatted(
                                cells,
                                List.of(RoofHeights.Handle.values()).get(random.nextInt(3)),
                                29 + 14 * random.nextDouble(),
                                random.nextBoolean());
            default ->
                "{'operation': 'footprint', 'rings': [%s]}"
                        .formatted(Stream.of(EditableBuilding.footprint(plan)
                                        .getExteriorRing()
                                        .getCoordinates())
                                .skip(1)
                                .map(c -> random.nextBoolean()
                                        ? List.of(c.x, c.y)
                                        : List.of(c.x + random.nextGaussian(), c.y + random.nextGaussian()))
                                .toList());
        };
    }
}
