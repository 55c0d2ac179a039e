package org.ridgeline.app.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.CityStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.app.store.RevisionWriter;
import org.ridgeline.model.Progress;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.CityModel;
import org.ridgeline.model.text.Message;
import org.ridgeline.pipeline.buildings.LayerWriters;
import org.ridgeline.pipeline.buildings.MappedCity;
import org.ridgeline.pipeline.delivery.Delivery;

/**
 * A dataset that was made of OpenStreetMap alone, and a newer extract for it.
 *
 * @param standing the middles of its buildings by id, but for those that a person has changed
 */
record MappedTown(MappedCity newer, Map<String, Coordinate> standing) {
    private static final Set<String> METHODS = Set.of(Assessment.MAPPED, Assessment.ESTIMATED);

    /** Nothing if the dataset has other buildings too, or if the delivery is no extract with buildings. */
    static Optional<MappedTown> of(Dataset dataset, CityStore cities, Delivery delivery) {
        if (!delivery.isExtractAlone() || !dataset.model().attributes().contains(MappedCity.HEIGHT_SOURCE)) {
            return Optional.empty();
        }
        CityModel city = cities.of(dataset, BuildingStore.Attributes.PUBLIC);
        Map<String, Coordinate> standing = new LinkedHashMap<>();
        boolean[] mixed = {false};
        city.buildings().forEach(null, building -> {
            Assessment made = building.assessment();
            if (made != null && METHODS.contains(made.method())) {
                standing.put(building.id(), building.bounds().envelope().centre());
            } else if (!building.isEdited()) {
                mixed[0] = true;
            }
        });
        return mixed[0]
                ? Optional.empty()
                : delivery.renewing(
                                city.terrain().orElseThrow(),
                                DatasetFiles.next(dataset).crs())
                        .map(newer -> new MappedTown(newer, standing));
    }

    /** Writes the extract's buildings, removes those that are gone, and brings the {@code notes} up to date. */
    void renew(RevisionWriter writer, int threads, List<Message> notes, Progress progress) {
        notes.removeIf(newer::outdates);
        newer.goneAmong(standing).forEach(writer::remove);
        notes.addAll(newer.build(threads, LayerWriters.of(building -> writer.add(building, null)), progress)
                .notes());
    }
}
