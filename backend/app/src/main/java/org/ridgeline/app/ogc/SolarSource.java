package org.ridgeline.app.ogc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Shelf;
import org.ridgeline.analysis.solar.SolarBuilding;
import org.ridgeline.app.store.BuildingStore;
import org.ridgeline.app.store.Dataset;
import org.ridgeline.formats.vector.GisFeature;
import org.ridgeline.model.blocks.Block;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.pipeline.gis.FeatureSource;
import org.ridgeline.pipeline.planning.CadastreData;

/**
 * The roof faces of a published solar cadastre, each block of which is a run. It may have been computed on another revision,
 * so only buildings that visitors see with the same roof are in it, under the addresses that are public now.
 */
record SolarSource(Shelf shelf, BuildingStore store, Dataset dataset, UnaryOperator<String> addresses)
        implements FeatureSource {
    @Override
    public void read(long from, @Nullable Envelope area, Predicate<Run> reader) {
        List<Block> blocks = shelf.blocks();
        for (int number = (int) Math.min(from, blocks.size()); number < blocks.size(); number++) {
            Block block = blocks.get(number);
            if ((area == null || block.envelope(Building.LARGEST / 2.0).intersects(area))
                    && !reader.test(new Run(
                            number,
                            itemsIn(
                                    block,
                                    rated -> area == null
                                            || rated.roofs().stream()
                                                    .anyMatch(roof -> Bounds.of(
                                                                    roof.rings().get(0))
                                                            .envelope()
                                                            .intersects(area)))))) {
                return;
            }
        }
    }

    @Override
    public Optional<Item> find(String id) {
        String building = BuildingSource.buildingOf(id);
        return store.find(dataset, building, BuildingStore.Attributes.PUBLIC).stream()
                .filter(found -> !found.bounds().isEmpty())
                .flatMap(found -> Block.covering(found.bounds().envelope()).stream())
                .flatMap(block -> itemsIn(block, rated -> rated.id().equals(building)).stream())
                .filter(item -> item.id().equals(id))
                .findFirst();
    }

    private List<Item> itemsIn(Block block, Predicate<SolarBuilding> wanted) {
        List<SolarBuilding> rated = shelf.read(block).map(SolarBuilding::read).orElse(List.of()).stream()
                .filter(wanted)
                .toList();
        Map<String, Body> standing = store
                .byIds(dataset, rated.stream().map(SolarBuilding::id).toList())
                .stream()
                .flatMap(building -> Body.of(0, building, false).stream())
                .collect(Collectors.toMap(Body::id, body -> body));
        return rated.stream()
                .filter(each -> Optional.ofNullable(standing.get(each.id()))
                        .filter(each::describes)
                        .isPresent())
                .map(each ->
                        new SolarBuilding(each.id(), addresses.apply(each.id()), each.modelledArea(), each.roofs()))
                .flatMap(each -> each.roofs().stream()
                        .map(roof -> GisFeature.of("polygon", roof.rings(), true, CadastreData.properties(each, roof))))
                .map(BuildingSource::face)
                .toList();
    }
}
