package org.ridgeline.generalise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ridgeline.generalise.Models.box;
import static org.ridgeline.generalise.Models.flat;
import static org.ridgeline.generalise.Models.polygon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ridgeline.generalise.simplify.Simplifier;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.BuildingPart;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceDistance;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.geometry.Rings;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.solid.SolidValidator;

class SimplificationTest {
    private static Shape simplified(Building building, double distance) {
        List<Shape> shapes = Simplifier.simplify(building.parts().get(0), distance);
        assertThat(shapes).hasSize(1);
        assertThat(SolidValidator.problem(shapes.get(0))).isEmpty();
        return shapes.get(0);
    }

    @Test
    void aBayGoesOnceTheDistancePassesItsDepth() {
        Building building = Models.of("b", flat(box(0, 0, 20, 10).union(box(8, -1.5, 4, 1.5)), 9));
        assertThat(simplified(building, 1.3).surfaces()).hasSize(10);
        assertThat(simplified(building, 1.8).surfaces()).hasSize(6);
    }

    @Test
    void aDormerGoesAndTheSlopesEndSymmetric() {
        Polygon dormer = box(5, 1, 2, 2);
        Building house = Models.of(
                "h",
                new RoofPlan.Face((Polygon) box(0, 0, 12, 5).difference(dormer), new Plane(0, 0, 6, 0, 0.8)),
                new RoofPlan.Face(box(0, 5, 12, 5), new Plane(0, 5, 10, 0.01, -0.74)),
                flat(dormer, 8.4));
        List<Surface> roofs = simplified(house, 2).surfaces(SurfaceType.ROOF);
        assertThat(simplified(house, 2).surfaces()).hasSize(7);
        assertThat(roofs).hasSize(2);
        assertThat(roofs.get(0).normal()[1]).isCloseTo(-roofs.get(1).normal()[1], within(1e-3));
        assertThat(roofs.get(1).normal()[0]).isCloseTo(0, within(1e-3));
        assertThat(simplified(house, 0.3).surfaces(SurfaceType.ROOF)).hasSize(3);
    }

    @Test
    void wallsEndSquareAndTheFrontsOfTwoWingsCoplanar() {
        Polygon u = polygon(0, 0, 8, 0.1, 8.2, 10, 20, 10.1, 20.1, 0.4, 28, 0.3, 28.3, 20, 0.2, 20.2);
        List<Surface> walls = simplified(Models.of("u", flat(u, 9)), 1).surfaces(SurfaceType.WALL);
        double[] first = walls.get(0).normal();
        assertThat(walls).hasSize(8).allSatisfy(wall -> {
            double cosine = wall.normal()[0] * first[0] + wall.normal()[1] * first[1];
            assertThat(cosine).isCloseTo(Math.rint(cosine), within(1e-3));
        });
        List<Surface> fronts =
                walls.stream().filter(wall -> wall.bounds().maxY() < 1).toList();
        assertThat(fronts).hasSize(2);
        double[] a = fronts.get(0).rings().get(0);
        double[] b = fronts.get(1).rings().get(0);
        double[] normal = fronts.get(0).normal();
        assertThat(normal[0] * (b[0] - a[0]) + normal[1] * (b[1] - a[1])).isCloseTo(0, within(0.005));
    }

    @Test
    void aChurchKeepsItsTowerAtEveryDistance() {
        for (double distance : new double[] {0.5, 2, 5, 12}) {
            Shape church = simplified(Models.church("c", 0, 0), distance);
            assertThat(church.bounds().maxZ()).isCloseTo(40, within(0.5));
            assertThat(church.volume()).isLessThan(1.5 * (30 * 14 * 13.5 + 25 * 40));
        }
    }

    @Test
    void aTriangleSoupWithoutAGroundBecomesTheSameSolid() {
        Shape house = Models.house("h", 0, 0, 12, 8).parts().get(0).finest();
        List<Surface> soup = new ArrayList<>();
        for (Surface surface : house.surfaces().subList(1, house.surfaces().size())) {
            double[] triangles = surface.triangles();
            for (int at = 0; at < triangles.length; at += 9) {
                soup.add(new Surface(SurfaceType.WALL, List.of(Arrays.copyOfRange(triangles, at, at + 9))));
            }
        }
        Shape solid = simplified(Models.of("soup", new Shape(false, soup)), 1);
        assertThat(solid.surfaces()).hasSize(7);
        assertThat(solid.volume()).isCloseTo(house.volume(), within(0.5));
    }

    @Test
    void aHouseWithoutItsPartyWallsGetsThem() {
        List<Surface> open = Models.house("h", 0, 0, 6, 12).parts().get(0).finest().surfaces().stream()
                .filter(surface -> Math.abs(surface.normal()[0]) < 0.5)
                .toList();
        assertThat(open).hasSize(5);
        assertThat(simplified(Models.of("h", new Shape(false, open)), 1).surfaces())
                .hasSize(7);
    }

    @Test
    void aBareFootprintStaysAsItIs() {
        Shape footprint = new Shape(false, List.of(new Surface(SurfaceType.GROUND, Rings.of(box(0, 0, 5, 5), 3))));
        assertThat(Simplifier.simplify(Models.of("f", footprint).parts().get(0), 2))
                .containsExactly(footprint);
    }

    @Property(tries = 60, seed = "4")
    void anyRowOfWingsGivesValidSolidsWithinTheDistance(@ForAll long seed) {
        Random random = new Random(seed);
        AffineTransformation place =
                AffineTransformation.rotationInstance(7 * random.nextDouble()).translate(500_000, 5_700_000);
        List<RoofPlan.Face> faces = new ArrayList<>();
        for (double x = 0, width; x < 30; x += width) {
            width = 1 + random.nextInt(12);
            Polygon wing =
                    (Polygon) place.transform(box(x, -1 - 6 * random.nextDouble(), width, 9 + random.nextInt(6)));
            Coordinate middle = wing.getCentroid().getCoordinate();
            double slope = random.nextBoolean() ? 0 : 0.4 * random.nextDouble();
            faces.add(new RoofPlan.Face(wing, new Plane(middle.x, middle.y, 6 + 9 * random.nextDouble(), slope, 0)));
        }
        BuildingPart part =
                Models.of("b", faces.toArray(RoofPlan.Face[]::new)).parts().get(0);
        double distance = 0.3 + 6 * random.nextDouble();

        List<Shape> solids = Simplifier.simplify(part, distance);

        assertThat(solids)
                .allSatisfy(solid -> assertThat(SolidValidator.problem(solid)).isEmpty());
        Shape all = new Shape(
                true, solids.stream().flatMap(s -> s.surfaces().stream()).toList());
        assertThat(all.surfaces())
                .hasSizeLessThanOrEqualTo(part.finest().surfaces().size());
        assertThat(Math.max(furthest(all, part.finest()), furthest(part.finest(), all)))
                .isLessThan(1.1 * distance);
    }

    /** Of the corners and the middles of one shape's triangles. */
    private static double furthest(Shape from, Shape to) {
        SurfaceDistance target = new SurfaceDistance(to);
        double most = 0;
        for (Surface surface : from.surfaces()) {
            double[] t = surface.type() == SurfaceType.GROUND ? new double[0] : surface.triangles();
            for (int i = 0; i < t.length; i += 9) {
                double[] middle = new double[3];
                for (int k = 0; k < 9; k++) {
                    middle[k % 3] += t[i + k] / 3;
                }
                most = Math.max(most, target.squared(t[i], t[i + 1], t[i + 2]));
                most = Math.max(most, target.squared(middle[0], middle[1], middle[2]));
            }
        }
        return Math.sqrt(most);
    }
}
