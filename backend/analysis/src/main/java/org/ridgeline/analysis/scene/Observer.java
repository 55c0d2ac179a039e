package org.ridgeline.analysis.scene;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.function.DoublePredicate;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import org.ridgeline.model.InputException;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.text.Message;

/**
 * The sun as it is seen from one place, by NREL's solar position algorithm. Altitudes are of its centre, without
 * refraction.
 *
 * @param north the grid bearing of true north, in degrees
 */
public record Observer(double longitude, double latitude, double north) {
    private static final long HALF_DAY = 43_200;

    /** In degrees; the azimuth is clockwise from true north. */
    public record Position(double azimuth, double altitude) {}

    /** From one instant to another, in seconds since 1970. */
    public record Span(double from, double to) {}

    public static Observer at(CoordinateSystem system, double x, double y) {
        double[] place = system.toWgs84(x, y);
        if (!(Math.abs(place[1]) <= 90)) {
            throw new InputException(
                    "The model",
                    Message.of("analysis.coordinatesDoNot", system.code()),
                    Message.of("analysis.checkCoordinateSystem"));
        }
        double[] south = system.fromWgs84(place[0], Math.max(-90, place[1] - 1e-4));
        double[] north = system.fromWgs84(place[0], Math.min(90, place[1] + 1e-4));
        return new Observer(place[0], place[1], Math.toDegrees(Math.atan2(north[0] - south[0], north[1] - south[1])));
    }

    public Position sun(double seconds) {
        ZonedDateTime time = Instant.ofEpochMilli(Math.round(seconds * 1000)).atZone(ZoneOffset.UTC);
        var position = SPA.calculateSolarPosition(time, latitude, longitude, 0, DeltaT.estimate(time.toLocalDate()));
        return new Position(position.azimuth(), 90 - position.zenithAngle());
    }

    /** The unit vector toward a position, in grid coordinates. */
    public double[] direction(Position position) {
        double turn = Math.toRadians(position.azimuth + north);
        double rise = Math.toRadians(position.altitude);
        return new double[] {Math.sin(turn) * Math.cos(rise), Math.cos(turn) * Math.cos(rise), Math.sin(rise)};
    }

    /** In degrees from true north: the way that a vector in grid coordinates points. */
    public double bearing(double[] vector) {
        return (Math.toDegrees(Math.atan2(vector[0], vector[1])) - north + 720) % 360;
    }

    /** When the sun crosses the meridian on a day. No clock and no time zone enters. */
    public double noon(LocalDate date) {
        double mean = date.atTime(LocalTime.NOON).toEpochSecond(ZoneOffset.UTC) - longitude * 240;
        return boundary(mean - 1800, mean + 1800, time -> sun(time).azimuth < 180);
    }

    /** When the sun stands above an altitude, between the midnights around a day's noon; empty in polar night. */
    public Optional<Span> daylight(LocalDate date, double altitude) {
        double noon = noon(date);
        DoublePredicate high = time -> sun(time).altitude > altitude;
        if (!high.test(noon)) {
            return Optional.empty();
        }
        double from = high.test(noon - HALF_DAY) ? noon - HALF_DAY : boundary(noon, noon - HALF_DAY, high);
        return Optional.of(
                new Span(from, high.test(noon + HALF_DAY) ? noon + HALF_DAY : boundary(noon, noon + HALF_DAY, high)));
    }

    /** The sun's way over a day, in equal steps of at most {@code minutes}, each worth its length in hours. */
    public Sky day(LocalDate date, double altitude, double minutes) {
        return track(daylight(date, altitude).orElse(new Span(0, 0)), minutes);
    }

    public Sky track(Span span, double minutes) {
        int steps = (int) Math.ceil((span.to - span.from) / (60 * minutes));
        double[] directions = new double[3 * Math.max(0, steps)];
        double[] hours = new double[directions.length / 3];
        for (int i = 0; i < steps; i++) {
            System.arraycopy(
                    direction(sun(span.from + (span.to - span.from) * (i + 0.5) / steps)), 0, directions, 3 * i, 3);
            hours[i] = (span.to - span.from) / steps / 3600;
        }
        return new Sky(directions, hours, false, 0);
    }

    /** The last time, to a fraction of a second, at which something still holds on the way from one time to another. */
    public static double boundary(double holds, double fails, DoublePredicate test) {
        double good = holds;
        double bad = fails;
        while (Math.abs(bad - good) > 0.25) {
            double middle = (good + bad) / 2;
            if (test.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }
}
