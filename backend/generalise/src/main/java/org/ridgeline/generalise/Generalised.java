package org.ridgeline.generalise;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.text.Message;

/**
 * A building as a scale shows it.
 *
 * @param building under the id of the first member; it has that member's attributes only if it stands for no other
 * @param members the ids of the buildings that it stands for
 * @param height from the ground to the top, in metres; of several buildings, the mean of theirs
 * @param assessment that of its one building, or what its members' add up to
 * @param landmark the kind of landmark that it is, if any
 */
public record Generalised(
        Building building,
        List<String> members,
        double height,
        Assessment assessment,
        @Nullable Use use,
        Landmark.@Nullable Kind landmark) {
    static final Assessment UNASSESSED = new Assessment("none", RoofType.UNKNOWN, null, 0, Quality.GOOD, Message.NONE);

    /** A building that stands for itself, drawn as {@code drawn}. */
    public static Generalised single(Building source, Building drawn) {
        return new Generalised(
                drawn,
                List.of(source.id()),
                Measures.of(source).height(),
                Objects.requireNonNullElse(source.assessment(), UNASSESSED),
                null,
                null);
    }
}
