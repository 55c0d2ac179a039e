package org.ridgeline.simulate.town;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.solid.SolidValidator;

class TownTest {
    private static final Town TOWN = Town.generate(1);

    @Test
    void hasEveryKindOfRoofAndBuilding() {
        assertThat(TOWN.buildings().stream()
                        .map(building -> building.attributes().get("roof_type")))
                .contains("gable", "hip", "shed", "flat", "mansard", "cross");
        assertThat(TOWN.footprints().stream()
                        .map(footprint -> footprint.attributes().get("use")))
                .contains("church", "terraced house", "villa", "factory");
        assertThat(TOWN.footprints()).anyMatch(footprint -> ((Polygon) footprint.outline()).getNumInteriorRing() == 1);
        assertThat(TOWN.buildings())
                .as("dormers")
                .anyMatch(building -> building.attributes().get("roof_type").equals("gable")
                        && Measures.of(building).roofFaces() == 6);
        assertThat(TOWN.trees()).hasSizeGreaterThan(200);
        assertThat(TOWN.terrain().bounds().maxZ() - TOWN.terrain().bounds().minZ())
                .isGreaterThan(30);
    }

    @Test
    void footprintsDoNotGiveTheRoofAway() {
        assertThat(TOWN.footprints())
                .noneMatch(footprint -> footprint.attributes().containsKey("roof_type"));
    }

    @Test
    void theSeedDecidesTheTown() {
        assertThat(Town.generate(1).footprints()).isEqualTo(TOWN.footprints());
        assertThat(Town.generate(2).footprints()).isNotEqualTo(TOWN.footprints());
    }

    @Property(tries = 4, seed = "9")
    void buildingsAreValidApartAndOnTheGround(@ForAll long seed) {
        Town town = Town.generate(seed);
        List<Geometry> outlines =
                town.footprints().stream().map(Footprint::outline).toList();
        assertThat(outlines).hasSizeBetween(380, 500);
        for (int i = 0; i < outlines.size(); i++) {
            Building building = town.buildings().get(i);
            Shape solid = building.parts().get(0).finest();
            Geometry outline = outlines.get(i);
            assertThat(SolidValidator.problem(solid)).isEmpty();
            assertThat(solid.surfaces(SurfaceType.ROOF))
                    .as(building.attributes().toString())
                    .allMatch(roof -> roof.area() > 0.05);
            assertThat(town.terrain().bounds().envelope().contains(outline.getEnvelopeInternal()))
                    .isTrue();
            assertThat(outline.intersects(town.river()))
                    .as(building.attributes().toString())
                    .isFalse();
            for (Coordinate corner : outline.getCoordinates()) {
                assertThat(town.terrain().heightAt(corner.x, corner.y)
                                - solid.bounds().minZ())
                        .isBetween(-0.3, 9.0);
            }
            for (Geometry other : outlines.subList(0, i)) {
                if (other.getEnvelopeInternal().intersects(outline.getEnvelopeInternal())) {
                    assertThat(other.intersection(outline).getArea())
                            .as(building.attributes().toString())
                            .isLessThan(0.05);
                }
            }
        }
    }
}
