package org.ridgeline.survey.terrain;

import java.util.List;

/** What the ground's height rests on, from the best evidence to the weakest. */
public enum GroundSource {
    GROUND_POINTS(""),
    LOWEST_POINTS("No points are classified as ground here, so its height was estimated from the lowest points."),
    BUILDINGS_ONLY("The survey holds no ground here, so its height was assumed from the buildings' lowest points.");

    private final String assumption;

    GroundSource(String assumption) {
        this.assumption = assumption;
    }

    /** The sentence that tells the user, if one is needed. */
    public List<String> assumptions() {
        return assumption.isEmpty() ? List.of() : List.of(assumption);
    }
}
