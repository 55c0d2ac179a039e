package org.ridgeline.analysis.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Sampler;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyScenes;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.Extruder;
import org.ridgeline.tiles.buildings.WallLayout;
import org.ridgeline.tiles.buildings.WindowPlan;

/** The viewer's shader, given a tile's numbers, draws its windows where the sunlight rules assume them. */
class FacadeLayoutTest {
    private static final Path SHADER = Path.of("../../frontend/src/city/look/illustrated/facades.glsl");

    /** The shader's lines that {@link #drawn} repeats. */
    private static final List<String> LAYOUT = List.of(
            "float level = floor(wall.at.y / STOREY);",
            "vec2 row = inGable ? wall.gable : vec2(0.0, level >= wall.rows.y && level < last ? wall.rows.x : 0.0);",
            "float bays = max(1.0, ceil(row.y * UNIT / SPACING - 1e-4));",
            "float bayWidth = max(row.y * UNIT / bays, 0.01);",
            "float along = (wall.at.x - row.x * UNIT) / bayWidth;",
            "float x = (along - bay - 0.5) * bayWidth;");

    private static Function<String, Double> constant = name -> Double.NaN;

    @BeforeAll
    static void readTheShader() throws IOException {
        String source = Files.readString(SHADER);
        assertThat(source).contains(LAYOUT);
        Map<String, Double> constants = Pattern.compile("const float (\\w+) = ([\\d.]+);")
                .matcher(source)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> Double.valueOf(found.group(2))));
        constant = name -> constants.getOrDefault(name, Double.NaN);
    }

    @Test
    void aWindowSpansThePointsOfAllRules() {
        assertThat(constant.apply("UNIT")).isEqualTo(WallLayout.UNIT);
        assertThat(List.of(0.75, 1.2, Rule.USUAL_POINT_HEIGHT, 1.6))
                .allMatch(height -> height > constant.apply("SILL") && height < constant.apply("LOWEST_HEAD"));
    }

    @Test
    void aBlockShowsExactlyTheWindowsThatAreJudged() {
        Study study = new Town()
                .building("flats", Town.box(0, 0, 20.5, 9), 14.2)
                .study(Work.QUIET, List.of(Windows.STOREY, Windows.SILL));
        var area = Rings.FACTORY.toGeometry(study.city().bounds().envelope()).buffer(5);
        StudyScenes scenes = study.scenes(area, 0);
        Samples judged = Windows.of(
                        study,
                        scenes.before(),
                        scenes.after(),
                        area,
                        study.inputs().rules().get(0),
                        true)
                .samples();
        List<double[]> shown = new ArrayList<>();
        Body body = scenes.before().bodies().iterator().next();
        body.walls().forEach(wall -> shown.addAll(drawn(wall, new AssumedStoreys(body.use(), 0))));

        assertThat(shown).hasSize(judged.size()).hasSize(5 * 2 * (7 + 3));
        assertThat(IntStream.range(0, judged.size()).mapToObj(judged::place))
                .allMatch(place -> isAmong(place, shown, Sampler.LIFT + 0.03));
    }

    @Test
    void underAnyGableEachDrawnWindowIsAssumedAndFewAreLeftOut() {
        Random random = new Random(5);
        int assumedCount = 0;
        int drawnCount = 0;
        for (int i = 0; i < 200; i++) {
            Building house = gabled(random);
            WindowPlan.Storeys storeys = AssumedStoreys.PLAN.of(house, null).orElseThrow();
            for (Surface wall : Body.of(0, house, false).orElseThrow().walls()) {
                List<double[]> assumed = IntStream.range(0, 20)
                        .mapToObj(storey -> Windows.along(wall, storeys.floor(storey) + Rule.USUAL_POINT_HEIGHT))
                        .flatMap(List::stream)
                        .toList();
                List<double[]> shown = drawn(wall, storeys);
                assertThat(shown).allMatch(place -> isAmong(place, assumed, 0.04));
                assumedCount += assumed.size();
                drawnCount += shown.size();
            }
        }
        assertThat(drawnCount).isBetween((int) (0.97 * assumedCount), assumedCount);
    }

    private static boolean isAmong(double[] place, List<double[]> others, double metres) {
        return others.stream()
                .anyMatch(other -> Math.hypot(other[0] - place[0], other[1] - place[1]) < metres
                        && Math.abs(other[2] - place[2]) < 0.02);
    }

    /** The middles of the shader's windows, at the height of the rules' point. */
    private static List<double[]> drawn(Surface wall, WindowPlan.Storeys storeys) {
        double[] corner = wall.rings().get(0);
        double[] normal = wall.normal();
        int[] told = new WallLayout(wall, storeys, Double.NEGATIVE_INFINITY).at(corner[0], corner[1], corner[2]);
        double unit = constant.apply("UNIT");
        int last = told[3] % 128 + told[3] / 128;
        List<double[]> places = new ArrayList<>();
        for (int level = told[3] % 128; level <= last; level++) {
            double start = unit * (level == last ? told[4] : 0);
            double length = unit * (level == last ? told[5] : told[2]);
            double bays = Math.ceil(length / constant.apply("SPACING") - 1e-4);
            for (int bay = 0; bay < bays; bay++) {
                double along = start + (bay + 0.5) * length / bays - unit * told[0];
                double up = level * constant.apply("STOREY") + Rule.USUAL_POINT_HEIGHT - unit * told[1];
                places.add(new double[] {corner[0] - along * normal[1], corner[1] + along * normal[0], corner[2] + up});
            }
        }
        return places;
    }

    private static Building gabled(Random random) {
        double length = random.nextDouble(2, 40);
        double half = random.nextDouble(1.5, 7);
        double eaves = random.nextDouble(2.5, 25);
        double slope = random.nextDouble(0.2, 1.4);
        double turn = random.nextDouble(2 * Math.PI);
        List<RoofPlan.Face> faces = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            faces.add(new RoofPlan.Face(
                    (Polygon) AffineTransformation.rotationInstance(turn)
                            .transform(Rings.FACTORY.toGeometry(new Envelope(0, length, 0, side * half))),
                    new Plane(
                            0,
                            0,
                            eaves + slope * half,
                            side * slope * Math.sin(turn),
                            -side * slope * Math.cos(turn))));
        }
        RoofPlan plan = new RoofPlan(faces, 0.37);
        return new Building(
                "house", Map.of(), List.of(new BuildingPart(Map.of(Lod.LOD2_2, Extruder.extrude(plan)), plan)), null);
    }
}
