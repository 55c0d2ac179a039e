package org.ridgeline.formats.city;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Assessment;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Measures;
import org.ridgeline.model.city.Quality;
import org.ridgeline.model.city.RoofMeasures;
import org.ridgeline.model.city.RoofType;
import org.ridgeline.model.text.Message;

/** The attributes in which a file says how a building was reconstructed. */
final class Assessments {
    private static final String PREFIX = "footprint_";
    private static final List<String> NAMES = List.of(
            "method", "roof_type", "rmse", "point_count", "quality", "reason", "eave_height", "ridge_height", "volume");

    private Assessments() {}

    /** The footprint's attributes and ours. One of theirs that has a name of ours gets the prefix "footprint_". */
    static Map<String, @Nullable Object> attributes(Building building) {
        Map<String, @Nullable Object> ours = new LinkedHashMap<>();
        Assessment assessment = building.assessment();
        if (assessment != null) {
            Double rmse = assessment.rmse();
            ours.put("method", assessment.method());
            ours.put("roof_type", assessment.roofType().label());
            ours.put("rmse", rmse == null || !Double.isFinite(rmse) ? null : Math.rint(rmse * 1000) / 1000);
            ours.put("point_count", assessment.pointCount());
            ours.put("quality", assessment.quality().label());
            ours.put("reason", assessment.reason().toString());
            if (assessment.confidence() != null) {
                ours.put("confidence", assessment.confidence());
            }
            RoofMeasures.of(building).ifPresent(roof -> {
                ours.put("eave_height", roof.eaveHeight());
                ours.put("ridge_height", roof.ridgeHeight());
                ours.put("volume", Math.rint(10 * Measures.of(building).volume()) / 10);
            });
        }
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        building.attributes().forEach((name, value) -> {
            String free = name;
            while (ours.containsKey(free)
                    || (!free.equals(name) && building.attributes().containsKey(free))) {
                free = PREFIX + free;
            }
            all.put(free, value);
        });
        all.putAll(ours);
        return all;
    }

    /** Takes our attributes out, if they are all there. */
    static @Nullable Assessment take(Map<String, @Nullable Object> attributes) {
        Optional<Quality> quality = Arrays.stream(Quality.values())
                .filter(value -> value.label().equals(attributes.get("quality")))
                .findFirst();
        Optional<RoofType> roof = Arrays.stream(RoofType.values())
                .filter(value -> value.label().equals(attributes.get("roof_type")))
                .findFirst();
        if (quality.isEmpty()
                || roof.isEmpty()
                || !(attributes.get("method") instanceof String method)
                || !(attributes.get("point_count") instanceof Number points)) {
            return null;
        }
        Assessment assessment = new Assessment(
                method,
                roof.get(),
                attributes.get("rmse") instanceof Number rmse ? Double.valueOf(rmse.doubleValue()) : null,
                points.intValue(),
                quality.get(),
                attributes.get("reason") instanceof String reason ? Message.verbatim(reason) : Message.NONE);
        NAMES.forEach(attributes::remove);
        // Any other building's "confidence" is its footprint's.
        return method.equals(Assessment.INSAR) && attributes.remove("confidence") instanceof Number confidence
                ? assessment.withConfidence(confidence.doubleValue())
                : assessment;
    }
}
