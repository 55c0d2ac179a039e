package org.ridgeline.analysis.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.Bounds;

/**
 * How a result is shown, on paper and on the page. It is stored as JSON: add fields, never rename them.
 *
 * @param schemes the variant that was assessed, and then those that it is compared with; none for today's city
 * @param focus around what is affected
 * @param times on the city's clock, such as "2027-03-21T12:00": the moment that each layer is about, and under "" the result
 * @param unprinted the ids of tables that a report leaves to the exports
 */
public record Presentation(
        List<Scheme> schemes,
        List<Sheet> sheets,
        @Nullable Bounds focus,
        Map<String, String> times,
        List<String> unprinted) {
    public static final Presentation PLAIN = new Presentation(List.of(), List.of(), null, Map.of(), List.of());

    /** For one layer alone, which is then the result's own map. */
    Presentation withoutSheets() {
        return new Presentation(schemes, List.of(), focus, times, unprinted);
    }
}
