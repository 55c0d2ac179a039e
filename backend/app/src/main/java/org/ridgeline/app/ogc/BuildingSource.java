package org.ridgeline.app.ogc;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.city.Building;
import org.ridgeline.pipeline.gis.BuildingFeatures;
import org.ridgeline.pipeline.gis.FeatureSource;
import org.ridgeline.pipeline.gis.GisLayer;

/** A layer that is made of the stored buildings, each of which is a run. */
record BuildingSource(BuildingStore store, Dataset dataset, GisLayer layer, UnaryOperator<String> addresses)
        implements FeatureSource {
    @Override
    public void read(long from, @Nullable Envelope area, Predicate<Run> reader) {
        store.readFrom(dataset, from, area, (version, building) -> reader.test(new Run(version, itemsOf(building))));
    }

    @Override
    public Optional<Item> find(String id) {
        return store
                .find(dataset, layer == GisLayer.ROOFS ? buildingOf(id) : id, BuildingStore.Attributes.PUBLIC)
                .stream()
                .flatMap(building -> itemsOf(building).stream())
                .filter(item -> item.id().equals(id))
                .findFirst();
    }

    /** A roof face's id is its building's, a full stop and its number. */
    static Item face(GisFeature roof) {
        return new Item(
                roof.properties().get("building") + "." + roof.properties().get("face"), roof);
    }

    static String buildingOf(String face) {
        return face.replaceFirst("\\.\\d+$", "");
    }

    private List<Item> itemsOf(Building building) {
        return layer == GisLayer.ROOFS
                ? BuildingFeatures.roofs(building).stream()
                        .map(BuildingSource::face)
                        .toList()
                : List.of(
                        new Item(building.id(), BuildingFeatures.footprint(building, addresses.apply(building.id()))));
    }
}
