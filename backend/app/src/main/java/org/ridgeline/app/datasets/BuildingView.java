package org.ridgeline.app.datasets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Lod;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.RoofMeasures;

/** A building's facts as the API shows them, in metres. The fields of the assessment are null if it has none. */
record BuildingView(
        String id,
        Map<String, @Nullable Object> attributes,
        @Nullable String method,
        @Nullable String roofType,
        @Nullable Double rmse,
        @Nullable Integer pointCount,
        @Nullable String quality,
        @Nullable String reason,
        Measures measures,
        @Nullable RoofMeasures roof,
        List<String> lods) {

    static BuildingView of(Building building) {
        Optional<Assessment> assessment = Optional.ofNullable(building.assessment());
        return new BuildingView(
                building.id(),
                building.attributes(),
                assessment.map(Assessment::method).orElse(null),
                assessment.map(known -> known.roofType().label()).orElse(null),
                assessment.map(Assessment::rmse).map(BuildingView::round).orElse(null),
                assessment.map(Assessment::pointCount).orElse(null),
                assessment.map(known -> known.quality().label()).orElse(null),
                assessment.map(Assessment::reason).orElse(null),
                rounded(Measures.of(building)),
                RoofMeasures.of(building).orElse(null),
                building.parts().stream()
                        .flatMap(part -> part.shapes().keySet().stream())
                        .distinct()
                        .sorted()
                        .map(Lod::toString)
                        .toList());
    }

    private static Measures rounded(Measures exact) {
        return new Measures(
                round(exact.groundElevation()),
                round(exact.height()),
                round(exact.footprintArea()),
                round(exact.roofArea()),
                round(exact.volume()),
                exact.roofFaces());
    }

    private static double round(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
