package org.ridgeline.app.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Footprint;

/** A dataset's buildings as the footprints for points that come alone. */
final class StoredFootprints {
    private final BuildingStore buildings;
    private final Dataset dataset;
    private final Set<String> modelled = new HashSet<>();

    StoredFootprints(BuildingStore buildings, Dataset dataset) {
        this.buildings = buildings;
        this.dataset = dataset;
    }

    /** In the order of their ids, which no edit changes. */
    List<Footprint> in(Envelope area) {
        List<Footprint> footprints = new ArrayList<>();
        buildings.forEachIn(dataset, area, BuildingStore.Attributes.ALL, building -> {
            if (!Building.isOversized(building.bounds())) {
                footprints.add(Footprint.of(building));
            }
            if (building.assessment() == null) {
                modelled.add(building.id());
            }
        });
        footprints.sort(Comparator.comparing(Footprint::id));
        return footprints;
    }

    /** Whether one of those came as a model. Its outline keeps others away, but points do not replace it. */
    boolean isModelled(Building building) {
        return modelled.contains(building.id());
    }
}
