package org.ridgeline.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ridgeline.app.store.Revision;
import org.ridgeline.model.crs.CoordinateSystem;
import org.ridgeline.model.geometry.Bounds;

class ExtentsTest {
    @Test
    void aTownOnTheAntimeridianDoesNotSpanTheGlobe() {
        CoordinateSystem fiji = CoordinateSystem.parse("EPSG:32760");
        double[] at = fiji.fromWgs84(180, -16.8);

        Revision.Extent extent = Extents.of(new Bounds(at[0] - 500, at[1] - 500, 2, at[0] + 500, at[1] + 500, 9), fiji);

        assertThat(extent.west()).isBetween(179.99, 180.0);
        assertThat(extent.east()).isBetween(-180.0, -179.99);
    }
}
