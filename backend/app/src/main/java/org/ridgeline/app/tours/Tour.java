package org.ridgeline.app.tours;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.AuthoredText;
import org.ridgeline.app.http.Problem;
import org.ridgeline.model.text.Message;

/** Views with captions, which the camera flies through in turn. */
record Tour(String id, int version, boolean published, AuthoredText title, AuthoredText text, List<Stop> stops)
        implements TourOrPlace<Tour> {
    private static final int MOST_STOPS = 100;
    private static final int MOST_SECONDS = 600;

    /** @param seconds how long a playing tour stays; 0 for as long as the caption takes to read */
    record Stop(AuthoredText title, AuthoredText text, View view, int seconds) {}

    @Override
    public Tour checked(String newId, int newVersion) {
        if (stops == null || stops.isEmpty() || stops.size() > MOST_STOPS) {
            throw Problem.badRequest(Message.of("embed.tourStops"));
        }
        return new Tour(
                newId,
                newVersion,
                published,
                TourTexts.title(title),
                TourTexts.body(text),
                stops.stream().map(Tour::checkedStop).toList());
    }

    private static Stop checkedStop(@Nullable Stop stop) {
        if (stop == null || stop.seconds < 0 || stop.seconds > MOST_SECONDS) {
            throw Problem.badRequest(Message.of("embed.stopLastsUp"));
        }
        return new Stop(TourTexts.title(stop.title), TourTexts.body(stop.text), View.checked(stop.view), stop.seconds);
    }
}
