package org.ridgeline.model.city;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

/** One state of a city's buildings, which need not fit in memory. */
public interface BuildingLayer extends CityLayer<Building> {
    /**
     * Where a building is.
     *
     * @param version differs between any two states of the building
     */
    record Entry(String id, long version, Bounds bounds) {
        /** Of a building that has only one state. */
        public static Entry of(Building building) {
            return new Entry(building.id(), 0, building.bounds());
        }
    }

    /** Buildings that are in memory already. Of two with one id, the later counts. */
    static BuildingLayer of(List<Building> buildings) {
        Map<String, Building> byId = new LinkedHashMap<>();
        buildings.forEach(building -> byId.put(building.id(), building));
        return new BuildingLayer() {
            @Override
            public List<Entry> index() {
                return byId.values().stream()
                        .map(Entry::of)
                        .filter(entry -> !entry.bounds().isEmpty())
                        .toList();
            }

            @Override
            public List<Building> load(List<Entry> entries) {
                return entries.stream()
                        .map(entry -> Objects.requireNonNull(byId.get(entry.id())))
                        .toList();
            }
        };
    }

    /** Every building that has geometry. */
    List<Entry> index();

    /** The buildings of some entries of the index, in any order. */
    List<Building> load(List<Entry> entries);

    /** A building is in an area if its box touches that. */
    @Override
    default void forEach(@Nullable Envelope area, Consumer<Building> sink) {
        for (Entry entry : index()) {
            if (area == null || area.intersects(entry.bounds().envelope())) {
                load(List.of(entry)).forEach(sink);
            }
        }
    }

    /** Finds the pictures of the buildings' textures. */
    default Images images() {
        return Images.NONE;
    }

    /** False spares the coarse tiles from looking for textures. */
    default boolean mayBeTextured() {
        return !images().equals(Images.NONE);
    }
}
