package org.ridgeline.survey.terrain;

import java.util.List;
import org.ridgeline.model.text.Message;

/** What the ground's height rests on, from the best evidence to the weakest. */
@SuppressWarnings("ImmutableEnumChecker") // A message is immutable.
public enum GroundSource {
    GROUND_POINTS(Message.NONE),
    LOWEST_POINTS(Message.of("pipeline.noPointsClassifiedGround")),
    BUILDINGS_ONLY(Message.of("pipeline.surveyHoldsNo"));

    private final Message assumption;

    GroundSource(Message assumption) {
        this.assumption = assumption;
    }

    /** The sentence that tells the user, if one is needed. */
    public List<Message> assumptions() {
        return assumption.isEmpty() ? List.of() : List.of(assumption);
    }
}
