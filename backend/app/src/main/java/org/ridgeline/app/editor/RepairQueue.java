package org.ridgeline.app.editor;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;

/** Each dataset's buildings, worst fit first. It is read once, and then follows the edits. */
@Singleton
final class RepairQueue {
    /** The fields of the assessment are null if the building has none. */
    record Entry(String id, @Nullable Double rmse, @Nullable String quality, boolean edited) {
        static Entry of(Building building) {
            Assessment fit = building.assessment();
            return new Entry(
                    building.id(),
                    fit == null ? null : fit.rmse(),
                    fit == null ? null : fit.quality().label(),
                    building.isEdited());
        }
    }

    private static final Comparator<Entry> WORST_FIRST = Comparator.<Entry>comparingDouble(
                    entry -> -Objects.requireNonNullElse(entry.rmse, -1.0))
            .thenComparing(Entry::id);

    private final BuildingStore buildings;
    private final Cache<String, List<Entry>> queues =
            Caffeine.newBuilder().maximumSize(3).build();

    RepairQueue(BuildingStore buildings) {
        this.buildings = buildings;
    }

    List<Entry> of(Dataset dataset) {
        return queues.get(dataset.contentKey(), key -> {
            List<Entry> entries = new ArrayList<>();
            buildings.forEach(dataset, BuildingStore.Attributes.ALL, building -> entries.add(Entry.of(building)));
            return entries.stream().sorted(WORST_FIRST).toList();
        });
    }

    /** The queue as it will be once a building has been edited. */
    List<Entry> with(Dataset dataset, Building edited) {
        return of(dataset).stream()
                .map(entry -> entry.id.equals(edited.id()) ? Entry.of(edited) : entry)
                .sorted(WORST_FIRST)
                .toList();
    }

    /** Hands the queue on to the next revision. */
    void advance(Dataset before, Dataset after, List<Entry> queue) {
        queues.invalidate(before.contentKey());
        queues.put(after.contentKey(), queue);
    }

    /** Over the buildings that have a fit; of two in the middle, the worse. */
    static @Nullable Double medianRmse(List<Entry> queue) {
        int measured = (int) queue.stream().filter(entry -> entry.rmse != null).count();
        return measured == 0 ? null : queue.get((measured - 1) / 2).rmse;
    }
}
