package org.ridgeline.pipeline.buildings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ridgeline.model.Progress;
import org.ridgeline.model.TestData;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;

class PendingFootprintsTest {
    @Test
    void blocksComeFirstAndAHurriedBuildingIsTheOneThatTheQueueMakes() {
        List<Building> blocks = new ArrayList<>();
        List<Building> early = new ArrayList<>();
        Map<String, Building> queued = new LinkedHashMap<>();
        PendingFootprints[] kept = new PendingFootprints[1];
        LayerWriters sink = LayerWriters.of(building -> {
                    if (queued.isEmpty()) {
                        kept[0].hurry(
                                () -> List.of(
                                        blocks.get(158).id(), blocks.get(159).id(), "unknown"),
                                early::addAll);
                    }
                    queued.put(building.id(), building);
                })
                .withPreview(pending -> {
                    kept[0] = pending;
                    pending.blocks(blocks::add);
                });

        CityBuilder.build(
                List.of(TestData.path("lidar/delft")), BuildOptions.of("EPSG:7415", null, 2), sink, Progress.NONE);

        assertThat(blocks).map(Building::id).containsExactlyElementsOf(queued.keySet());
        assertThat(blocks.stream()
                        .filter(block -> Math.abs(block.bounds().maxZ()
                                        - queued.get(block.id())
                                                .upTo(1)
                                                .parts()
                                                .get(0)
                                                .shapes()
                                                .get(Lod.LOD1_2)
                                                .bounds()
                                                .maxZ())
                                < 1))
                .as("blocks of about the right height")
                .hasSizeGreaterThan(130);
        assertThat(early).hasSize(2).allSatisfy(building -> {
            assertThat(building.assessment())
                    .isEqualTo(queued.get(building.id()).assessment());
            assertThat(Measures.of(building)).isEqualTo(Measures.of(queued.get(building.id())));
        });
        kept[0].hurry(() -> List.of(blocks.get(0).id()), early::addAll);
        assertThat(early).as("after the points are gone").hasSize(2);
    }
}
