package org.ridgeline.app.tours;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.site.Site;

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
        Text title,
        Text text,
        List<Double> position,
        View view,
        List<Photo> pictures,
        String link)
        implements Exhibit<Place> {
    private static final int MOST_PICTURES = 12;

    /**
     * @param id of an uploaded picture
     * @param description for those who cannot see it
     */
    record Photo(String id, Text description, String credit) {}

    @Override
    public Place checked(String newId, int newVersion) {
        List<Photo> given = Objects.requireNonNullElse(pictures, List.of());
        if (given.size() > MOST_PICTURES) {
            throw Problem.badRequest("A place may have 12 pictures.");
        }
        return new Place(
                newId,
                newVersion,
                published,
                Text.title(title),
                Text.body(text),
                View.coordinates(position, 3, "Give the position as longitude, latitude and height."),
                View.checked(view),
                given.stream().map(Place::checkedPhoto).toList(),
                Site.link(Objects.requireNonNullElse(link, "")));
    }

    private static Photo checkedPhoto(@Nullable Photo photo) {
        if (photo == null
                || photo.id == null
                || Text.body(photo.description).in(false).isEmpty()) {
            throw Problem.badRequest("Describe each picture, for those who cannot see it.");
        }
        return new Photo(
                photo.id,
                Text.body(photo.description),
                Text.body(new Text(photo.credit, "")).in(false));
    }
}
