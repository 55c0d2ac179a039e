package org.ridgeline.pipeline.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Footprint;
import org.ridgeline.model.geometry.Rings;

class OverlapsTest {
    private static Footprint box(String id, double west, double south, double width, double depth) {
        return new Footprint(id, Rings.FACTORY.toGeometry(new Envelope(west, west + width, south, south + depth)));
    }

    private static List<Footprint> resolved(Footprint... given) {
        List<Footprint> footprints = new ArrayList<>(List.of(given));
        Overlaps.resolve(footprints);
        return footprints;
    }

    private static double[] areas(List<Footprint> footprints) {
        return footprints.stream().mapToDouble(one -> one.outline().getArea()).toArray();
    }

    @Test
    void aHouseFromThreeSourcesIsBuiltOnce() {
        List<Footprint> found = resolved(box("a", 0, 0, 12, 8), box("b", 0.01, 0, 12, 8), box("c", 1.5, 1, 12, 8));
        assertThat(areas(found)).containsExactly(96, 0, 0);
        assertThat(found.get(1).problem()).asString().contains("duplicate of a");
    }

    @Test
    void housesKeepTheirRoofsOverAGarage() {
        List<Footprint> found = resolved(box("garage", 0, 0, 40, 30), box("a", 5, 5, 10, 10), box("b", 25, 5, 10, 10));
        assertThat(areas(found)).containsExactly(new double[] {1000, 100, 100}, within(1e-6));
    }

    @Test
    void neighboursThatGrazeStayAsTheyAre() {
        Footprint[] row = {box("a", 0, 0, 6, 10), box("b", 5.8, 0, 6, 10), box("c", 11.8, 0, 6, 10)};
        assertThat(resolved(row)).containsExactly(row);
    }
}
