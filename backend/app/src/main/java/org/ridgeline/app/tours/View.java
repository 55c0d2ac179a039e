package org.ridgeline.app.tours;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/**
 * What a visitor is shown.
 *
 * @param camera longitude, latitude, metres above the ellipsoid, heading and pitch; empty for the whole city
 * @param time on the city's clocks, such as 2026-06-21T16:00; without it, the time stays as it is
 * @param walking whether it is at eye level, with a wider field of view
 */
record View(List<Double> camera, @Nullable String time, boolean walking) {
    private static final List<Double> LIMITS = List.of(180.0, 90.0, 1e6, 360.0, 90.0);
    private static final Message NO_CAMERA = Message.of("embed.giveCameraLongitude");

    /** From a link's parameters; else the request ends with 400. */
    static View parse(@Nullable String camera, @Nullable String time, @Nullable String walk) {
        return new View(
                camera == null ? List.of() : numbers(camera, LIMITS.size(), NO_CAMERA),
                checkedTime(time),
                "1".equals(walk));
    }

    /** As {@link #coordinates}, from text with commas between them. */
    static List<Double> numbers(@Nullable String text, int count, Message refusal) {
        return coordinates(
                Arrays.stream(String.valueOf(text).split(",", -1))
                        .map(part -> part.matches("-?\\d{1,9}(\\.\\d{1,20})?") ? Double.parseDouble(part) : Double.NaN)
                        .toList(),
                count,
                refusal);
    }

    /** As it is kept; else the request ends with 400. */
    static View checked(@Nullable View given) {
        return new View(
                coordinates(given == null ? null : given.camera, LIMITS.size(), NO_CAMERA),
                given == null ? null : checkedTime(given.time),
                given != null && given.walking);
    }

    /** The first {@code count} of a camera's numbers; else the request ends with 400. */
    static List<Double> coordinates(@Nullable List<Double> given, int count, Message refusal) {
        if (given == null
                || given.size() != count
                || !IntStream.range(0, count)
                        .allMatch(i -> given.get(i) != null && Math.abs(given.get(i)) <= LIMITS.get(i))) {
            throw Problem.badRequest(refusal);
        }
        return given;
    }

    /** What {@link #parse} reads, each parameter followed by "&". */
    String toQuery() {
        String numbers = camera.stream()
                .map(value -> String.format(Locale.ROOT, "%.7f", value))
                .collect(Collectors.joining(","));
        return (camera.isEmpty() ? "" : "camera=" + numbers + "&")
                + (time == null ? "" : "time=" + time + "&")
                + (walking ? "walk=1&" : "");
    }

    private static @Nullable String checkedTime(@Nullable String time) {
        try {
            if (time == null
                    || (time.matches("[12].{15}")
                            && LocalDateTime.parse(time).toString().equals(time))) {
                return time;
            }
        } catch (DateTimeParseException malformed) {
            // Refused below.
        }
        throw Problem.badRequest(Message.of("embed.giveTimeT16"));
    }
}
