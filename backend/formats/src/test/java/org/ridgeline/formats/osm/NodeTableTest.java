package org.ridgeline.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class NodeTableTest {
    @Test
    void everyNodeIsFoundAfterTheTableHasGrown() {
        NodeTable nodes = new NodeTable("region.osm");
        for (long id = -10_000; id < 10_000; id++) {
            nodes.put(7 * id, (double) id / 1000, 52);
        }
        for (long id = -10_000; id < 10_000; id++) {
            assertThat(nodes.get(7 * id)).isEqualTo(new Coordinate((double) id / 1000, 52));
            assertThat(nodes.get(7 * id + 1)).isNull();
        }
    }
}
