package org.ridgeline.analysis.solar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.ridgeline.analysis.sun.SkyView;

class IrradiationTest {
    @Test
    void meetsTheWorkedExampleOfPerezsSky() {
        Perez perez = Perez.of(Math.toRadians(40), 800, 100, 1.3, 1367);
        assertThat(perez.circumsolar()).isCloseTo(0.4724, within(1e-4));
        assertThat(perez.horizon()).isCloseTo(0.2003, within(1e-4));
        double up = Math.cos(Math.toRadians(30));
        double facing = Math.cos(Math.toRadians(10));
        Irradiation hour =
                new Irradiation(SkyView.sky(true), 100 * (1 - perez.circumsolar()), 100 * perez.horizon(), 0, 1, 1);
        assertThat(hour.onFace(
                        (800 + 100 * perez.circumsolar() / Math.cos(Math.toRadians(40))) * facing, (1 + up) / 2, up))
                .isCloseTo(787.85 + 119.97, within(0.02));
    }

    @Test
    void warmCellsGiveLess() {
        assertThat(100 * PvModule.power(900, 30, -0.003)).isCloseTo(88.65, within(1e-6));
    }
}
