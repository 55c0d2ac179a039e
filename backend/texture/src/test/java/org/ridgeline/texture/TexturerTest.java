package org.ridgeline.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.Progress;
import org.ridgeline.model.camera.Camera;
import org.ridgeline.model.camera.ColourMean;
import org.ridgeline.model.camera.Lens;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.camera.Pose;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.city.Tree;
import org.ridgeline.model.points.PointClass;

/** One wall, 10 m wide and 6 m high, that faces south. The photos are computed from a function of the wall's x. */
class TexturerTest {
    private static final int PLASTER = 0xA08060;
    private static final Surface FRONT = wall(0, 10, 0);
    private static final Surface BACK = wall(10, 0, 8);

    private final Map<String, Pixels> atlases = new HashMap<>();
    private final Pictures pictures = name -> Optional.ofNullable(atlases.get(name));

    private static Surface wall(double from, double to, double y) {
        return new Surface(SurfaceType.WALL, List.of(new double[] {from, y, 0, to, y, 0, to, y, 6, from, y, 6}));
    }

    private static Building building(Surface... faces) {
        return new Building(
                "a",
                Map.of(),
                List.of(new BuildingPart(Map.of(Lod.LOD2_2, new Shape(false, List.of(faces))), null)),
                null);
    }

    private static View photo(double x, double distance, DoubleToIntFunction colour) {
        Camera camera = new Camera(
                Lens.pinhole(200, 120, 300),
                Pose.looking(x, -distance, 3, Math.toDegrees(Math.atan2(5 - x, distance)), 0, 0));
        return new Photo(camera, (left, top, columns, rows, step) -> {
            Pixels pixels = new Pixels(columns, rows);
            for (int i = 0; i < columns * rows; i++) {
                double[] ray = camera.direction(left + i % columns + 0.5, 60);
                pixels.set(i, 0, colour.applyAsInt(x + distance * ray[0] / ray[1]));
            }
            return pixels;
        });
    }

    private List<Surface> texture(Building building, List<Tree> trees, View... views) {
        List<Building> made = new ArrayList<>();
        try (Texturer texturer = new Texturer(
                pictures,
                (id, atlas) -> {
                    atlases.put("atlas " + atlases.size(), atlas);
                    return "atlas " + (atlases.size() - 1);
                },
                1,
                Progress.NONE,
                made::add)) {
            texturer.add(
                    List.of(building),
                    List.of(views),
                    new Occluders(
                            Occluders.tile(List.of(building), trees).stream().toList(), null));
            texturer.finish();
        }
        return made.get(0).visibleSurfaces();
    }

    private int error(Surface face, double x, int truth) {
        return ColourMean.distance(
                TexturedFace.of(face, pictures).orElseThrow().colourAt(new double[] {x, 0, 3}, 0), truth);
    }

    @Test
    void whatATreeHidesComesFromACoarserViewAtTheSameExposure() {
        int sign = 0x2040A0;
        View near = photo(5, 20, x -> Math.abs(x - 5) < 1 ? 0x00FF00 : 0x806650);
        View aside = photo(30, 25, x -> Math.abs(x - 5) < 1 ? 0x2850C8 : 0xC8A078);

        List<Surface> faces = texture(building(FRONT, BACK), List.of(new Tree(5, -6, 0, -20, 26, 0.8)), near, aside);

        assertThat(error(faces.get(0), 5, sign)).isLessThan(5);
        assertThat(List.of(error(faces.get(0), 3, PLASTER), error(faces.get(0), 9, PLASTER)))
                .allMatch(error -> error < 5);
        assertThat(faces.get(1).texture()).isNull();
        assertThat(ColourMean.distance(faces.get(1).paint().rgb(), PLASTER)).isLessThan(35);
    }

    @Test
    void aLorryInTheSharpestPhotoIsOutvoted() {
        View lorry = photo(5, 20, x -> Math.abs(x - 5) < 1.5 ? 0x6080A0 : PLASTER);

        Surface front = texture(
                        building(FRONT),
                        List.of(),
                        lorry,
                        photo(-5, 25, x -> PLASTER),
                        photo(15, 25, x -> PLASTER),
                        photo(5, 30, x -> PLASTER))
                .get(0);

        assertThat(error(front, 5, PLASTER)).isLessThan(20);
    }

    @Test
    void aLaterPhotoReplacesOnlyWhatItShows() {
        int door = 0x402010;
        Surface before = texture(building(FRONT), List.of(), photo(5, 40, x -> x < 1.5 ? door : PLASTER))
                .get(0);

        Surface after = texture(building(before), List.of(), photo(5, 8, x -> Math.abs(x - 5) < 0.1 ? door : PLASTER))
                .get(0);

        assertThat(List.of(error(after, 0.7, door), error(after, 5, door), error(after, 5.4, PLASTER)))
                .allMatch(error -> error < 8);
    }

    @Test
    void pointsColourFromTheTopAndLeaveWideGaps() {
        Overhead points = new PointColours(List.of(), (area, sink) -> {
            for (int i = 0; i < 144; i++) {
                int row = i / 12;
                sink.accept(0.5 * (i % 12), 0.5 * row, 0, PointClass.GROUND, 1, 1, 0x07E0);
                sink.accept(0.5 * (i % 12), 0.5 * row, 9, PointClass.BUILDING, 1, 1, 0xF800);
            }
        });

        Pixels drawn = points.draw(new Envelope(0, 24, 0, 6), 96, 24);

        assertThat(List.of(drawn.get(5, 6), drawn.get(6, 7), drawn.get(60, 6)))
                .containsExactly(0xFC0204, 0xFC0204, Overhead.GAP);
    }

    @Test
    void waterBetweenFewPointsIsNoGapAlsoWhereOneLiesBeyondThePicture() {
        Overhead points = new PointColours(List.of(), (area, sink) -> {
            for (int x : new int[] {1, 40}) {
                if (area.contains(x, 1)) {
                    sink.accept(x, 1, 0, PointClass.GROUND, 1, 1, 0xF800);
                }
            }
        });

        assertThat(points.draw(new Envelope(0, 24, 0, 6), 96, 24).get(60, 6)).isEqualTo(0xFC0204);
    }

    @Property(tries = 20, seed = "11")
    void anAtlasKeepsEveryPieceWhole(@ForAll long seed) {
        Random random = new Random(seed);
        List<Pixels> pieces = IntStream.range(1, random.nextInt(2, 80))
                .mapToObj(i -> Pixels.filled(random.nextInt(1, 90), random.nextInt(1, 40), i))
                .toList();

        Atlas atlas = new Atlas(pieces);

        for (int i = 0; i < pieces.size(); i++) {
            Pixels piece = pieces.get(i);
            Pixels page = atlas.pages().get(atlas.pageOf(i));
            float[] uv = atlas.coordinates(i, List.of(new float[2])).get(0);
            assertThat(page.window(
                                    Math.round(uv[0] * page.width()),
                                    Math.round((1 - uv[1]) * page.height()),
                                    piece.width(),
                                    piece.height(),
                                    piece.width(),
                                    piece.height())
                            .bgr())
                    .isEqualTo(piece.bgr());
        }
    }
}
