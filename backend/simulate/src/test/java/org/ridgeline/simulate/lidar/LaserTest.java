package org.ridgeline.simulate.lidar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.points.PointClass;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.points.Strip;
import org.ridgeline.simulate.town.Town;

class LaserTest {
    private static final Town TOWN = Town.generate(1);
    private static final Laser LASER = new Laser(TOWN, new Flight(0.5, 0.05, true), 1);
    private static final List<Strip> STRIPS =
            IntStream.rangeClosed(1, Laser.STRIPS).mapToObj(LASER::scan).toList();
    private static final PointCloud POINTS = STRIPS.get(1).points();

    private static IntStream ofClass(int pointClass) {
        return IntStream.range(0, POINTS.size()).filter(i -> POINTS.pointClass(i) == pointClass);
    }

    @Test
    void theDensityIsAsAsked() {
        long pulses = STRIPS.stream()
                .map(Strip::points)
                .mapToLong(points -> IntStream.range(0, points.size())
                        .filter(points::isLastReturn)
                        .count())
                .sum();
        assertThat(pulses / TOWN.terrain().bounds().envelope().getArea()).isCloseTo(0.5, within(0.04));
    }

    @Test
    void groundPointsScatterAroundTheTerrainByTheNoise() {
        DoubleSummaryStatistics squares = ofClass(PointClass.GROUND)
                .mapToDouble(i -> Math.pow(POINTS.z(i) - TOWN.terrain().heightAt(POINTS.x(i), POINTS.y(i)), 2))
                .summaryStatistics();
        assertThat(Math.sqrt(squares.getAverage())).isCloseTo(0.05, within(0.005));
    }

    @Test
    void onlyTreesGiveSeveralReturnsAndWaterGivesFew() {
        assertThat(ofClass(PointClass.HIGH_VEGETATION).anyMatch(i -> POINTS.returnCount(i) == 3))
                .isTrue();
        assertThat(ofClass(PointClass.GROUND).anyMatch(i -> POINTS.returnNumber(i) > 1))
                .isTrue();
        assertThat(ofClass(PointClass.BUILDING).allMatch(POINTS::isLastReturn)).isTrue();
        assertThat(ofClass(PointClass.WATER).count() / TOWN.river().getArea()).isBetween(0.002, 0.03);
    }

    @Test
    void timesRiseAndAnglesSpanTheSwath() {
        Strip strip = STRIPS.get(1);
        assertThat(IntStream.range(1, POINTS.size()).allMatch(i -> strip.times()[i] >= strip.times()[i - 1]))
                .isTrue();
        DoubleSummaryStatistics angles = IntStream.range(0, POINTS.size())
                .mapToDouble(i -> strip.scanAngles()[i])
                .summaryStatistics();
        assertThat(angles.getMin()).isCloseTo(-20, within(1.5));
        assertThat(angles.getMax()).isCloseTo(20, within(1.5));
    }

    @Test
    void withoutClassesThePointsAreTheSame() {
        PointCloud bare =
                new Laser(TOWN, new Flight(0.5, 0.05, false), 1).scan(2).points();
        assertThat(bare.size()).isEqualTo(POINTS.size());
        assertThat(IntStream.range(0, bare.size()).allMatch(i -> bare.pointClass(i) == 0 && bare.z(i) == POINTS.z(i)))
                .isTrue();
    }

    @Test
    void anImpossibleFlightIsRefused() {
        assertThatThrownBy(() -> new Flight(Double.NaN, 0, true)).hasMessageContaining("--density");
        assertThatThrownBy(() -> new Flight(8, -1, true)).hasMessageContaining("--noise");
    }
}
