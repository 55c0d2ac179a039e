package org.ridgeline.analysis.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.analysis.proposal.Built;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Plans;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingLayer;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.CoverArea;
import org.ridgeline.model.city.CoverClass;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.rays.Ray;

/** A house 10 m square and 9 m high with a twin on its east, on the grid's central meridian at 50° north. */
class HomeTest {
    private static final CoordinateSystem SYSTEM = CoordinateSystem.parse("EPSG:25832");
    private static final double X = 500_000;
    private static final double Y = 5_538_631;
    private static final CityScenes CITY = new CityScenes(CityModel.of(
            SYSTEM, BuildingLayer.of(List.of(box("home", -5, 0, 10, 10, 9), box("twin", 5, 0, 10, 10, 9)))));
    private static final Scene TODAY = scene(Variant.NONE);
    private static final List<Facade> SIDES = Facade.of(TODAY, TODAY.bodies().get(0));
    private static final Facade SOUTH = SIDES.get(1);
    private static final List<Season> SEASONS = Season.of(Observer.at(SYSTEM, X, Y), 2027, ZoneId.of("Europe/Berlin"));

    /** 20 m to the south of the house, 20 m wide and 15 m high. */
    private static final Variant HALL = new Variant(List.of(box("hall", -10, -30, 20, 10, 15)), Set.of());

    private static Building box(String name, double x, double y, double width, double depth, double height) {
        List<double[]> ring = List.of(
                new double[] {X + x, Y + y},
                new double[] {X + x + width, Y + y},
                new double[] {X + x + width, Y + y + depth},
                new double[] {X + x, Y + y + depth});
        return Built.ofBlocks(name, List.of(new Proposal.Block(List.of(ring), 0, height)));
    }

    private static Scene scene(Variant variant) {
        return CITY.scene(
                CITY.around(Plans.box(CITY.bounds().envelope(), 1), 0), variant, CITY.ground(), List.of(), Work.QUIET);
    }

    @Test
    void aPartyWallIsNoSide() {
        assertThat(SIDES)
                .extracting(side -> Math.round(Observer.at(SYSTEM, X, Y).bearing(side.normal())) % 360)
                .containsExactly(0L, 180L, 270L);
        assertThat(SOUTH.windows()).extracting(window -> window.place()[2]).containsExactly(1.5, 4.5, 7.5);
        assertThat(SOUTH.nearest(40).floor()).isEqualTo(2);
    }

    /**
     * At 50° north on the shortest day, the sun is 26.6° from the south at an hour angle of 28.2°, which is 113 minutes
     * from noon. Noon is at 12:22 on the clock at 9° east. The summer sun passes high above the hall.
     */
    @Test
    void theHallTakesTheWinterSunAroundNoonAndNoneInSummer() {
        Facade.Window window = SOUTH.nearest(0);
        Season.Sun before = SEASONS.get(0).at(window, TODAY);
        Season.Sun after = SEASONS.get(0).at(window, scene(HALL));

        assertThat(before.spells()).hasSize(1);
        assertThat(before.minutes() - after.minutes()).isCloseTo(226, within(2));
        assertThat(after.spells().get(0)[1]).isCloseTo(12 * 60 + 22 - 113, within(2));
        assertThat(SEASONS.get(2).at(window, scene(HALL)).minutes())
                .isEqualTo(SEASONS.get(2).at(window, TODAY).minutes())
                .isPositive();
        assertThat(SEASONS.get(0).at(SIDES.get(0).nearest(0), TODAY).minutes()).isZero();
    }

    /** Summer time adds an hour, and the equation of time takes a quarter of that away. */
    @Test
    void theAutumnSunComesThreeQuartersOfAnHourLaterThanTheSpringSun() {
        assertThat(SEASONS.get(3).date()).isEqualTo("2027-09-23");
        assertThat(SEASONS.get(3).start() - SEASONS.get(1).start()).isCloseTo(46, within(3.0));
    }

    private static Outlook mostAffected(List<Facade> sides, Scene today, Variant variant, double east, double north) {
        return Outlook.mostAffected(
                        sides, null, SEASONS, today, List.of(new Newcomers(variant)), new double[] {X + east, Y + north
                        })
                .orElseThrow();
    }

    @Test
    void aHomeOpensOnTheWindowThatLosesMostWhereverTheMiddleOfTheSiteLies() {
        Outlook worst = mostAffected(SIDES, TODAY, HALL, -60, 5);

        assertThat(worst.loses()).isTrue();
        assertThat(worst.window()).isEqualTo(SOUTH.nearest(0));
    }

    @Test
    void whereTheGroundFloorHasNoSunToLoseAnUpperOneIsMostAffected() {
        Scene walled = scene(new Variant(List.of(box("wall", -60, -3, 120, 1, 7)), Set.of()));

        assertThat(mostAffected(List.of(SOUTH), walled, HALL, 0, -25).window().floor())
                .isEqualTo(2);
    }

    @Test
    void aStripAboveTheNeighboursRoofIsNotWhereAHomeOpens() {
        Scene annexed = scene(new Variant(List.of(box("annex", -5, -6, 10, 6, 3.5)), Set.of()));
        List<Facade> sides = Facade.of(annexed, annexed.bodies().get(0));
        assertThat(sides.get(1).windows().get(0).floor()).isOne();

        assertThat(mostAffected(sides, annexed, HALL, 0, -25).window().floor()).isZero();
        assertThat(mostAffected(sides, annexed, Variant.NONE, 0, -25)).satisfies(outlook -> {
            assertThat(outlook.loses()).isFalse();
            assertThat(outlook.window().floor()).isZero();
        });
    }

    private static GroundCover road(double west, double east, double south, double north) {
        Polygon outline = (Polygon) Rings.FACTORY.toGeometry(new Envelope(X + west, X + east, Y + south, Y + north));
        return GroundCover.of(
                List.of(new CoverArea(CoverClass.ROAD, outline, Grade.GROUND, CoverArea.Origin.OFFICIAL)), List.of());
    }

    /** A street runs along the north. The hall's shadow at noon is 50 m long in winter, and 8 m in summer. */
    @Test
    void theGardenIsTheHousesOwnSideOfTheFenceAndLosesItsWinterSun() {
        Garden garden =
                Garden.of(TODAY, TODAY.bodies().get(0), road(-50, 50, 0, 50)).orElseThrow();

        assertThat(garden.mapped()).isTrue();
        assertThat(garden.places()).allMatch(place -> place[0] <= X + 5 && place[1] < Y);
        assertThat(garden.area()).as("a square and a quarter circle").isCloseTo(100 + 25 * Math.PI, within(25.0));
        List<Integer> today = garden.sun(SEASONS, TODAY);
        List<Integer> after = garden.sun(SEASONS, scene(HALL));
        assertThat(today.get(0))
                .isCloseTo((int) (SEASONS.get(0).end() - SEASONS.get(0).start()), within(2));
        assertThat(today.get(0) - after.get(0)).isGreaterThan(180);
        assertThat(after.get(2)).isEqualTo(today.get(2));
        assertThat(garden.isReachedBy(new Newcomers(HALL), SEASONS)).isTrue();
        assertThat(garden.isReachedBy(
                        new Newcomers(new Variant(List.of(box("far", 0, 300, 9, 9, 9)), Set.of())), SEASONS))
                .isFalse();
    }

    @Test
    void aHouseAmongStreetsHasNoGardenAndWithoutAMapNobodyKnows() {
        assertThat(Garden.of(TODAY, TODAY.bodies().get(0), road(-50, 50, -50, 50)))
                .isEmpty();
        assertThat(Garden.of(TODAY, TODAY.bodies().get(0), GroundCover.NONE)
                        .orElseThrow()
                        .mapped())
                .isFalse();
    }

    @Test
    void winterIsInJuneInTheSouthAndMayHaveNoSun() {
        assertThat(Season.of(new Observer(151, -34, 0), 2027, ZoneId.of("Australia/Sydney"))
                        .get(0)
                        .date())
                .isEqualTo("2027-06-21");
        Season polar = Season.of(new Observer(19, 70, 0), 2027, ZoneId.of("Europe/Oslo"))
                .get(0);
        assertThat(polar.at(SOUTH.nearest(0), TODAY).minutes()).isZero();
    }

    @Test
    void theHallIsSeenFromTheFrontOnlyAndIsInThePicture() {
        Facade.Window front = SOUTH.nearest(1);
        Facade.Window back = SIDES.get(0).nearest(1);
        Newcomers hall = new Newcomers(HALL);
        assertThat(hall.from(front.place(), front::faces, scene(HALL)).share()).isEqualTo(1);
        assertThat(hall.from(front.place(), front::faces, scene(HALL)).distance())
                .isCloseTo(20, within(0.2));
        assertThat(hall.from(back.place(), back::faces, scene(HALL)).share()).isZero();

        double[] site = {X, Y - 25};
        double[] sun = {0, -0.6, 0.8};
        int[] before = WindowView.of(TODAY, front, site, sun);
        int[] after = WindowView.of(scene(HALL), front, site, sun);
        // As wide as it is far, so it fills the middle half of a view of 90°.
        int row = WindowView.WIDTH * WindowView.HEIGHT / 2;
        assertThat(IntStream.range(row, row + WindowView.WIDTH)
                        .filter(i -> before[i] != after[i])
                        .count())
                .isBetween(320L, 335L);
    }

    @Test
    void standpointsAreOutdoorsAtEyeLevel() {
        Bounds site = HALL.added().get(0).bounds();
        assertThat(Standpoint.around(site, 50, List.of(scene(HALL)), List.of(new Newcomers(HALL))))
                .hasSize(4)
                .allSatisfy(standpoint -> {
                    double[] eye = standpoint.place();
                    assertThat(eye[2]).isCloseTo(1.7, within(0.01));
                    assertThat(scene(HALL).roofAt(eye[0], eye[1], new Ray())).isNaN();
                });
    }

    @Test
    void theBestStandpointIsFurtherFromATowerThanItIsHigh() {
        Bounds hall = HALL.added().get(0).bounds();
        Bounds tower = new Bounds(hall.minX(), hall.minY(), 0, hall.maxX(), hall.maxY(), 60);
        double[] eye = Standpoint.around(tower, 50, List.of(scene(HALL)), List.of(new Newcomers(HALL)))
                .get(0)
                .place();
        assertThat(Math.hypot(eye[0] - tower.centreX(), eye[1] - tower.centreY()))
                .isGreaterThan(60);
    }
}
