package org.ridgeline.app.projects;

import java.util.List;
import java.util.Objects;
import org.ridgeline.analysis.proposal.Proposal;

/** What a variant proposes, and the ids of the buildings that it demolishes. */
public record Design(List<Proposal> buildings, List<String> demolished) {
    public static final Design EMPTY = new Design(List.of(), List.of());

    public Design {
        buildings = Objects.requireNonNullElse(buildings, List.of());
        demolished = Objects.requireNonNullElse(demolished, List.of());
    }
}
