package org.ridgeline.analysis.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;

/** A city's buildings, which are loaded only where an analysis looks. Safe for concurrent use. */
public interface CitySource {
    /** Where a building is. */
    record Entry(String id, Bounds bounds) {}

    List<Entry> index();

    List<Building> load(List<String> ids);

    /** The surveyed trees that stand in an area. */
    default List<Tree> trees(Envelope area) {
        return List.of();
    }

    /** A city that is in memory already. */
    static CitySource of(List<Building> buildings) {
        Map<String, Building> byId = new LinkedHashMap<>();
        buildings.forEach(building -> byId.put(building.id(), building));
        return new CitySource() {
            @Override
            public List<Entry> index() {
                return byId.values().stream()
                        .map(building -> new Entry(building.id(), building.bounds()))
                        .toList();
            }

            @Override
            public List<Building> load(List<String> ids) {
                return ids.stream()
                        .map(id -> Objects.requireNonNull(byId.get(id)))
                        .toList();
            }
        };
    }
}
