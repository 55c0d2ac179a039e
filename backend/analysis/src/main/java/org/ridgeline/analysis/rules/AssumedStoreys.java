package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Faces;
import org.ridgeline.analysis.scene.Occupancy;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.terrain.Terrain;
import org.ridgeline.tiles.buildings.WindowPlan;

/** The {@link Windows} that the rules assume by default, for those who draw them. */
public record AssumedStoreys(Occupancy use, double groundFloor) implements WindowPlan.Storeys {
    public static final WindowPlan PLAN = AssumedStoreys::of;

    /**
     * The windows of one storey of a wall, each in the middle of an equal share of it.
     *
     * @param left x and y of the row's end, as seen from outside
     * @param floor the storey's elevation
     */
    public record Row(List<Double> left, List<Double> right, double floor, int windows) {}

    /** Those of a building that stands on its own base, as a proposed one does. */
    public static List<Row> rowsOf(Body body) {
        AssumedStoreys storeys = new AssumedStoreys(body.use(), body.bounds().minZ());
        List<Row> rows = new ArrayList<>();
        for (Surface wall : body.walls()) {
            for (int storey = 0; storeys.floor(storey) < wall.bounds().maxZ(); storey++) {
                for (double[] span : storeys.rows(wall, storey)) {
                    rows.add(new Row(
                            List.of(Quantities.round(span[0], 3), Quantities.round(span[1], 3)),
                            List.of(Quantities.round(span[3], 3), Quantities.round(span[4], 3)),
                            Quantities.round(storeys.floor(storey), 3),
                            Faces.divide(span, Windows.SPACING).size()));
                }
            }
        }
        return rows;
    }

    private static Optional<WindowPlan.Storeys> of(Building building, @Nullable Terrain terrain) {
        return Body.of(0, building, false)
                .map(body -> new AssumedStoreys(
                        body.use(), terrain == null ? body.bounds().minZ() : body.groundFloorOn(terrain::heightAt)));
    }

    @Override
    public WindowPlan.Purpose purpose() {
        return switch (use) {
            case HOUSE, FLATS, HOMES -> WindowPlan.Purpose.HOME;
            case NO_HOMES -> WindowPlan.Purpose.WORK;
            case OUTBUILDING -> WindowPlan.Purpose.OUTBUILDING;
            case UNKNOWN -> WindowPlan.Purpose.UNKNOWN;
        };
    }

    @Override
    public double floor(int storey) {
        return groundFloor + storey * Windows.USUAL_STOREY;
    }

    @Override
    public List<double[]> rows(Surface wall, int storey) {
        return Windows.rows(wall, floor(storey) + Rule.USUAL_POINT_HEIGHT);
    }
}
