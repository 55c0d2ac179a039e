package org.ridgeline.tiles.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ridgeline.generalise.Figure;
import org.ridgeline.generalise.Generaliser;
import org.ridgeline.generalise.Sketch;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Surface;

/** One building at every level of detail that it has, and at every scale that still draws single buildings, as it would be drawn if it stood alone. */
public final class BuildingLevels {
    /** The building's surfaces at one detail. */
    public record Step(Detail detail, List<Surface> surfaces) {}

    private BuildingLevels() {}

    /** From the finest to the coarsest; first the levels of detail, then the scales. */
    public static List<Step> of(Building building) {
        List<Step> steps = new ArrayList<>();
        building.parts().stream()
                .flatMap(part -> part.shapes().keySet().stream())
                .map(Lod::level)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .forEach(lod -> steps.add(step(Detail.fixed(lod), building)));
        Building bare = new Building(building.id(), Map.of(), building.parts(), null);
        Sketch.of(bare).ifPresent(sketch -> {
            for (ScaleLevel scaleLevel :
                    ScaleLevel.ladder().subList(1, ScaleLevel.ladder().indexOf(ScaleLevel.DISTRICTS))) {
                Generaliser generaliser = scaleLevel.generaliser();
                Figure figure = generaliser.arrange(List.of(sketch)).get(0);
                steps.add(step(
                        Detail.at(scaleLevel), generaliser.draw(figure, bare).building()));
            }
        });
        return steps;
    }

    private static Step step(Detail detail, Building building) {
        return new Step(
                detail,
                building.parts().stream()
                        .flatMap(part -> part.shapeUpTo(detail.lod()).surfaces().stream())
                        .toList());
    }
}
