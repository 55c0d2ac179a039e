package org.ridgeline.app.tours;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.AuthoredText;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.http.TypedText;
import org.ridgeline.app.site.Site;
import org.ridgeline.model.text.Message;

/**
 * A point of interest.
 *
 * @param position of its pin: longitude, latitude, and metres above the ellipsoid
 * @param link a web address for more, or empty
 */
record Place(
        String id,
        int version,
        boolean published,
        AuthoredText title,
        AuthoredText text,
        List<Double> position,
        View view,
        List<Photo> pictures,
        String link)
        implements TourOrPlace<Place> {
    private static final int MOST_PICTURES = 12;

    /**
     * @param id of an uploaded picture
     * @param description for those who cannot see it
     */
    record Photo(String id, AuthoredText description, String credit) {}

    @Override
    public Place checked(String newId, int newVersion) {
        List<Photo> given = Objects.requireNonNullElse(pictures, List.of());
        if (given.size() > MOST_PICTURES) {
            throw Problem.badRequest(Message.of("embed.placeMayPictures"));
        }
        return new Place(
                newId,
                newVersion,
                published,
                TourTexts.title(title),
                TourTexts.body(text),
                View.coordinates(position, 3, Message.of("embed.givePositionLongitude")),
                View.checked(view),
                given.stream().map(Place::checkedPhoto).toList(),
                Site.link(Objects.requireNonNullElse(link, "")));
    }

    private static Photo checkedPhoto(@Nullable Photo photo) {
        if (photo == null
                || photo.id == null
                || TourTexts.body(photo.description).isBlank()) {
            throw Problem.badRequest(Message.of("embed.describeEachPicture"));
        }
        return new Photo(
                photo.id,
                TourTexts.body(photo.description),
                TypedText.clean(photo.credit, Message.of("embed.theText"), TourTexts.LONGEST_TEXT));
    }
}
