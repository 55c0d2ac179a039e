package org.ridgeline.analysis.sun;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ridgeline.analysis.result.Drawing;
import org.ridgeline.analysis.result.Scale;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Observer;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.rays.Ray;
import org.ridgeline.model.text.Message;

/** Draws the sky over a point as a disc, with north up: the skyline, and the sun's paths across it. */
final class SunDiagram {
    private static final double CENTRE = 170;
    private static final double RADIUS = 150;
    private static final String RULE = "#c9ccd1";

    private final Observer observer;
    private final double[] place;
    private final List<Drawing.Stroke> strokes = new ArrayList<>();
    private final List<Drawing.Text> texts = new ArrayList<>();

    SunDiagram(Observer observer, double[] place) {
        this.observer = observer;
        this.place = place;
    }

    Drawing draw(Scene scene, LocalDate date, ZoneId zone) {
        skyline(scene, obstacle -> obstacle != Scene.NOTHING, "#b4b8be");
        List<Body> proposed = scene.bodies().stream().filter(Body::proposed).toList();
        if (!proposed.isEmpty()) {
            skyline(scene, obstacle -> scene.body(obstacle).map(Body::proposed).orElse(false), Scale.SKY_BLUE);
        }
        for (int altitude = 0; altitude < 90; altitude += 30) {
            double ring = altitude;
            strokes.add(new Drawing.Stroke(
                    IntStream.rangeClosed(0, 90)
                            .boxed()
                            .flatMapToDouble(i -> Arrays.stream(at(4.0 * i, ring)))
                            .toArray(),
                    RULE,
                    0.7));
        }
        for (int quarter = 0; quarter < 4; quarter++) {
            double[] label = at(90.0 * quarter, -6.5);
            texts.add(new Drawing.Text(label[0], label[1] + 3.5, Message.of("analysis.compassLetter", quarter)));
        }
        for (int month : new int[] {6, 3, 12}) {
            LocalDate day = LocalDate.of(date.getYear(), month, 21);
            path(day, Scale.BLUE, 0.8);
            Observer.Position noon = observer.sun(observer.noon(day));
            if (noon.altitude() > 0) {
                double[] label = at(noon.azimuth(), noon.altitude());
                texts.add(new Drawing.Text(label[0], label[1] + 11, Quantities.day(day)));
            }
        }
        path(date, Scale.VERMILION, 2);
        for (int hour = 0; hour < 24; hour += 2) {
            Observer.Position sun =
                    observer.sun((double) date.atTime(hour, 0).atZone(zone).toEpochSecond());
            if (sun.altitude() > 0) {
                double[] p = at(sun.azimuth(), sun.altitude());
                strokes.add(new Drawing.Stroke(
                        new double[] {p[0] - 3, p[1], p[0], p[1] - 3, p[0] + 3, p[1], p[0], p[1] + 3},
                        Scale.VERMILION,
                        0));
                texts.add(new Drawing.Text(p[0], p[1] - 6, Message.of("analysis.h", hour)));
            }
        }
        return new Drawing(Message.of("analysis.skylineSunsPaths"), 2 * CENTRE, 2 * CENTRE, strokes, texts);
    }

    /** Fills, for each degree of azimuth, the stretches of altitude whose obstacle passes a test. */
    private void skyline(Scene scene, IntPredicate shown, String colour) {
        Ray ray = new Ray();
        for (int azimuth = 0; azimuth < 360; azimuth++) {
            double start = -1;
            for (double altitude = 0; altitude <= 90; altitude += 0.5) {
                double[] d = observer.direction(new Observer.Position(azimuth + 0.5, altitude + 0.25));
                boolean filled = altitude < 90
                        && shown.test(scene.obstacleToward(place[0], place[1], place[2], d[0], d[1], d[2], ray));
                if (filled && start < 0) {
                    start = altitude;
                } else if (!filled && start >= 0) {
                    // Neighbouring wedges overlap, or a hairline would show between them.
                    strokes.add(new Drawing.Stroke(
                            Stream.of(
                                            at(azimuth - 0.3, start),
                                            at(azimuth + 1.3, start),
                                            at(azimuth + 1.3, altitude),
                                            at(azimuth - 0.3, altitude))
                                    .flatMapToDouble(Arrays::stream)
                                    .toArray(),
                            colour,
                            0));
                    start = -1;
                }
            }
        }
    }

    private void path(LocalDate date, String colour, double width) {
        observer.daylight(date, 0)
                .ifPresent(day -> strokes.add(new Drawing.Stroke(
                        IntStream.rangeClosed(0, 72)
                                .mapToObj(i -> observer.sun(day.from() + (day.to() - day.from()) * i / 72))
                                .flatMapToDouble(sun -> Arrays.stream(at(sun.azimuth(), sun.altitude())))
                                .toArray(),
                        colour,
                        width)));
    }

    private static double[] at(double azimuth, double altitude) {
        double radius = RADIUS * (90 - altitude) / 90;
        return new double[] {
            CENTRE + radius * Math.sin(Math.toRadians(azimuth)), CENTRE - radius * Math.cos(Math.toRadians(azimuth))
        };
    }
}
