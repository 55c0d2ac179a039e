package org.ridgeline.model.planes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.points.PointCloud;

class PlaneFinderTest {
    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
    void sumsGiveThePlaneFarFromTheOriginAndInAnyGrouping(@ForAll long seed) {
        Random random = new Random(seed);
        Plane truth = new Plane(5e5, 6e6, 80, 3 * random.nextGaussian(), 3 * random.nextGaussian());
        Moments[] halves = {new Moments(), new Moments()};
        for (int i = 0; i < 20; i++) {
            double x = 5e5 + 9 * random.nextDouble();
            double y = 6e6 + 9 * random.nextDouble();
            halves[i % 2].add(x, y, truth.heightAt(x, y));
        }
        halves[0].add(halves[1]);
        Plane fitted = halves[0].fit().asRoof();
        assertThat(fitted.slopeX()).isCloseTo(truth.slopeX(), within(1e-6));
        assertThat(fitted.heightAt(5e5, 6e6)).isCloseTo(80, within(1e-5));
        assertThat(halves[0].squares(truth.moved(0, 0, 1 / truth.normalZ()))).isCloseTo(20, within(1e-5));
    }

    @Example
    void aWallIsAPlaneToo() {
        Moments wall = new Moments();
        new Random(1).doubles(30).forEach(value -> wall.add(2, 9 * value, Math.sin(99 * value)));
        assertThat(Math.abs(wall.fit().nx())).isCloseTo(1, within(1e-9));
    }

    @Property(tries = 30, seed = "6", shrinking = ShrinkingMode.OFF)
    void aGableHasTwoPlanesWithItsSlopeAndNoise(@ForAll long seed) {
        Random random = new Random(seed);
        double slope = 0.3 + random.nextDouble();
        PointCloud points = new PointCloud(0);
        for (int i = 0; i < 900; i++) {
            double y = 10 * random.nextDouble() - 5;
            points.add(10 * random.nextDouble(), y, 9 - slope * Math.abs(y) + 0.03 * random.nextGaussian(), 6);
        }
        Neighbourhoods near = new Neighbourhoods(points, 1 / 3.0);
        PlaneFinder.Regions regions = PlaneFinder.find(points, near, 0.1, 6);
        assertThat(near.noise()).isBetween(0.012, 0.035);
        assertThat(regions.planes())
                .hasSize(2)
                .allSatisfy(plane -> assertThat(plane.asRoof().gradient()).isCloseTo(slope, within(0.01)));
        assertThat(Arrays.stream(regions.ofPoint())
                        .filter(region -> region == PlaneFinder.NONE)
                        .count())
                .isLessThan(20);
    }
}
