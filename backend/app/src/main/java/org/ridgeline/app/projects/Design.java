package org.ridgeline.app.projects;

import java.util.List;
import java.util.Objects;
import org.ridgeline.analysis.proposal.NoiseWall;
import org.ridgeline.analysis.proposal.Proposal;
import org.ridgeline.analysis.scene.TrafficChange;
import org.ridgeline.analysis.scene.TreeChange;

/** What a variant proposes, the ids of the buildings that it demolishes, its noise walls, its typed traffic, and its trees. */
public record Design(
        List<Proposal> buildings,
        List<String> demolished,
        List<NoiseWall> walls,
        List<TrafficChange> traffic,
        List<TreeChange> trees) {
    public static final Design EMPTY = new Design(List.of(), List.of());

    public Design {
        buildings = Objects.requireNonNullElse(buildings, List.of());
        demolished = Objects.requireNonNullElse(demolished, List.of());
        walls = Objects.requireNonNullElse(walls, List.of());
        traffic = Objects.requireNonNullElse(traffic, List.of());
        trees = Objects.requireNonNullElse(trees, List.of());
    }

    public Design(List<Proposal> buildings, List<String> demolished) {
        this(buildings, demolished, List.of(), List.of(), List.of());
    }
}
