package org.ridgeline.analysis.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.analysis.Town.at;
import static org.ridgeline.analysis.Town.box;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.analysis.Town;
import org.ridgeline.analysis.noise.emission.RoadSurface;
import org.ridgeline.analysis.noise.emission.RoadTraffic;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.scene.Variant;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Parameter;
import org.ridgeline.analysis.study.Study;
import org.ridgeline.analysis.study.StudyInputs;
import org.ridgeline.analysis.study.Values;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Grade;
import org.ridgeline.model.city.GroundCover;
import org.ridgeline.model.city.Way;
import org.ridgeline.model.city.WayClass;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.text.Message;

/** Two rows of houses line the High Street, and a third stands behind them. */
class AirStudyTest {
    private static final Way HIGH_STREET = new Way(
            WayClass.MAIN_ROAD,
            Rings.FACTORY.createLineString(new Coordinate[] {place(-200, 0), place(200, 0)}),
            9,
            Grade.GROUND,
            "High Street");

    private static final CityModel TOWN = new Town()
            .building("north", box(-40, 12, 40, 22), 12)
            .building("south", box(-40, -22, 40, -12), 12)
            .building("behind", box(-10, 45, 10, 55), 9)
            .study(Work.QUIET, List.of())
            .city()
            .model();

    private static final CityScenes CITY = new CityScenes(CityModel.of(TOWN.system(), TOWN.buildings())
            .withTerrain(TOWN.terrain().orElseThrow())
            .withCover(GroundCover.of(List.of(HIGH_STREET), List.of())));

    private final Map<String, List<Footprint>> files = new HashMap<>();

    private static Coordinate place(double east, double north) {
        return new Coordinate(at(east, north)[0], at(east, north)[1]);
    }

    private static Footprint point(String id, double east, double north, Map<String, Object> fields) {
        return new Footprint(id, Rings.FACTORY.createPoint(place(east, north)), fields, Message.NONE);
    }

    private Town.Answer ask(Variant variant, Object... more) {
        Map<String, Object> given = new HashMap<>(Map.of(
                "area", new double[][] {at(-45, -30), at(45, 60)}, "rose", "180 50 4; 0 50 4", "detail", "draft"));
        for (int i = 0; i < more.length; i += 2) {
            given.put((String) more[i], more[i + 1]);
        }
        Study study = new Study(
                CITY,
                variant,
                new Values(AirStudy.ANALYSIS.parameters(), given, Parameter::name),
                new StudyInputs(List.of(), null, null, List.of(), files, List.of(), List.of(), List.of(), 0),
                () -> ZoneOffset.UTC,
                Work.QUIET);
        return new Town.Answer(AirStudy.ANALYSIS.run(AirStudy.ANALYSIS.planner().apply(study)));
    }

    /** SRM-1 gives such a street 10.29 µg/m³ of NOx, and 3.57 of NO₂ with 45 of ozone. */
    @Test
    void releasesAndChemistryAreThoseOfTheDutchMethod() {
        RoadTraffic.Flow hour = new RoadTraffic.Flow(10_000 / 24.0, 200 / 24.0, 300 / 24.0, 0, 50, 50);
        RoadTraffic traffic = new RoadTraffic(List.of(hour, hour, hour), RoadSurface.DEF, false);

        assertThat(Fleet.release(traffic, Gas.NOX, 2025)).isCloseTo(50.19, within(0.01));
        assertThat(Fleet.release(traffic, Gas.NOX, 2030)).isCloseTo(35.61, within(0.01));
        assertThat(Pollutant.NO2.local(gas -> 0.62 * 0.3308 * Fleet.release(traffic, gas, 2025), 45))
                .isCloseTo(3.57, within(0.01));
    }

    @Test
    void homesOnTheStreetAreOverTheLimitAndLessTrafficClearsThem() {
        Town.Answer today = ask(Variant.NONE, "backgroundNo2", 17);
        Variant calmed = new Variant(
                List.of(), Set.of(), List.of(new TrafficChange(null, null, at(0, 2), false, 500.0, null, null, null)));
        Town.Answer planned = ask(calmed, "backgroundNo2", 17);

        assertThat(today.rows("addresses", "%s: %5$s"))
                .containsExactlyInAnyOrder("north: NO₂", "south: NO₂", "behind: ");
        assertThat(today.result().title().toString()).isEqualTo("Air quality (estimate) (draft)");
        assertThat(today.verdict()).isEqualTo("none");
        assertThat(today.result().warnings().toString()).contains("No background was given for PM10, PM2.5");
        assertThat(planned.result().summary().toString()).contains("0 of 3 addresses", "Today: 2.");
        assertThat(new Town.Answer(planned.result().showing("difference")).at(0, 8))
                .isLessThan(-3);
    }

    @Test
    void aPlannedChimneyReachesThePointDownwind() {
        files.put("sources", List.of(point("chimney", 0, 0, Map.of("g_per_s", 1, "height", 25, "planned", true))));
        files.put("points", List.of(point("east", 90, 0, Map.of()), point("west", -40, 0, Map.of())));

        List<String[]> rows = ask(Variant.NONE, "from", 270, "otherRoads", "ignore").rows("points", "%s %s %s").stream()
                .map(row -> row.split(" "))
                .toList();

        assertThat(Double.parseDouble(rows.get(0)[1])).isBetween(20.0, 500.0);
        assertThat(Double.parseDouble(rows.get(0)[2])).isZero();
        assertThat(Double.parseDouble(rows.get(1)[1])).isLessThan(2);
    }

    @Test
    void aSourceWithoutARateIsNamed() {
        files.put("sources", List.of(point("vent", 0, 0, Map.of("height", 5))));

        assertThatThrownBy(() -> ask(Variant.NONE)).hasMessageContaining("vent").hasMessageContaining("g_per_s");
    }
}
