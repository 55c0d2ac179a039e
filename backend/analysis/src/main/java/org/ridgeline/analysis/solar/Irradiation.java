package org.ridgeline.analysis.solar;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.analysis.scene.Exposure;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.scene.Sky;
import org.ridgeline.analysis.scene.Work;
import org.ridgeline.analysis.study.Weather;
import org.ridgeline.analysis.sun.SkyBins;
import org.ridgeline.model.text.Message;

/**
 * A year's light, summed by where it comes from, in kWh/m².
 *
 * @param beam the sun and its halo, which shadows cut off
 * @param even the rest of the sky
 * @param horizon the band along the horizon, on an open wall
 * @param global all light on open level ground
 * @param warmth what the cells' temperature leaves of their rated power, over the year
 * @param inverter the inverter's efficiency, over the year
 */
record Irradiation(Sky beam, double even, double horizon, double global, double warmth, double inverter) {
    static final double ALBEDO = 0.2;

    static final double SOLAR_CONSTANT = 1367;
    static final int HOURS = 8760;

    /** The middle of the first hour of a year without a record, in seconds since 1970. */
    static final long FIRST_HOUR = LocalDate.of(2025, 1, 1).atStartOfDay().toEpochSecond(ZoneOffset.UTC) + 1800;

    /** How much warmer than the air a cell is, per W/m². */
    private static final double HEATING = 25.0 / 800;

    /** The station's longitude goes with its clock, so that its noon stays the sun's. */
    static Irradiation of(Weather weather, Observer place) {
        Observer observer = new Observer(weather.longitude(), place.latitude(), place.north());
        SkyBins beam = new SkyBins();
        double even = 0;
        double horizon = 0;
        double global = 0;
        double power = 0;
        double alternating = 0;
        for (Weather.Hour hour : weather.hours()) {
            if (hour.global() <= 0) {
                continue;
            }
            Observer.Position sun = observer.sun((double) hour.middle());
            Perez perez = Daylight.sky(hour, sun.altitude());
            double halo = Daylight.halo(hour, sun.altitude());
            for (int third = -1; third <= 1; third++) {
                beam.add(
                        observer.direction(third == 0 ? sun : observer.sun(hour.middle() + 1200.0 * third)),
                        (hour.direct() + halo) / 3000);
            }
            even += hour.diffuse() * (1 - perez.circumsolar()) / 1000;
            horizon += hour.diffuse() * perez.horizon() / 1000;
            global += hour.global() / 1000;
            double direct =
                    PvModule.power(hour.global(), hour.temperature() + HEATING * hour.global(), PvModule.PER_DEGREE);
            power += direct;
            alternating += direct * PvModule.inverter(direct * PvModule.SYSTEM);
        }
        return new Irradiation(
                beam.toSky(true),
                even,
                horizon,
                global,
                global == 0 ? 1 : power / global,
                power == 0 ? 1 : alternating / power);
    }

    /** A year without clouds. */
    static Weather clearSky(Observer observer) {
        List<Weather.Hour> hours = new ArrayList<>();
        for (long middle = FIRST_HOUR; hours.size() < HOURS; middle += 3600) {
            hours.add(Daylight.clear(observer, middle));
        }
        return new Weather("a clear sky", observer.longitude(), observer.latitude(), hours, true);
    }

    /** The share of an open face's light that a module's glass lets through. */
    double transmitted(double[] normal) {
        double received = 0;
        double reflected = 0;
        double[] directions = beam.directions();
        for (int i = 0; i < beam.weights().length; i++) {
            double cosine = normal[0] * directions[3 * i]
                    + normal[1] * directions[3 * i + 1]
                    + normal[2] * directions[3 * i + 2];
            if (cosine > 0) {
                received += beam.weights()[i] * cosine;
                reflected += beam.weights()[i] * cosine * (1 - PvModule.transmittance(cosine));
            }
        }
        return reflected == 0 ? 1 : 1 - reflected / onFace(received, (1 + normal[2]) / 2, normal[2]);
    }

    /** What reaches an open face of a unit normal. */
    double inTheOpen(double[] normal) {
        Samples one = new Samples();
        one.add(0, 0, 0, normal, Scene.NOTHING, 0);
        double received = IntStream.range(0, beam.size())
                .mapToDouble(k -> beam.worth(k, one, 0))
                .sum();
        return onFace(received, (1 + normal[2]) / 2, normal[2]);
    }

    /** What reaches the open face that is best turned and tilted. */
    double best() {
        double best = 0;
        for (int tilt = 0; tilt <= 60; tilt += 5) {
            for (int turn = 0; turn < 360; turn += 10) {
                double level = Math.sin(Math.toRadians(tilt));
                best = Math.max(best, inTheOpen(new double[] {
                    level * Math.sin(Math.toRadians(turn)),
                    level * Math.cos(Math.toRadians(turn)),
                    Math.cos(Math.toRadians(tilt))
                }));
            }
        }
        return best;
    }

    /** What reaches each sample in a scene. */
    float[] on(Scene scene, Samples samples, Sky dome, Work work) {
        float[] light = Exposure.of(scene, samples, beam, work, Message.of("analysis.followingSun"));
        float[] sky = Exposure.of(scene, samples, dome, work, Message.of("analysis.scanningSky"));
        for (int i = 0; i < light.length; i++) {
            light[i] = (float) onFace(light[i], sky[i], samples.normal(i, 2));
        }
        return light;
    }

    /** The kWh that a kWp of modules on a face gives for each kWh/m² that reaches it. */
    double performance(double[] normal) {
        return PvModule.SYSTEM * warmth * inverter * transmitted(normal);
    }

    /** All that reaches a face, from the beam that does, its sky view factor and the vertical part of its normal. */
    double onFace(double beamReceived, double skyView, double up) {
        double open = (1 + up) / 2;
        return beamReceived
                + even * skyView
                + horizon * Math.sqrt(Math.max(0, 1 - up * up)) * skyView / open
                + global * ALBEDO * (1 - open);
    }
}
