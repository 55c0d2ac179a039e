package org.ridgeline.formats.maps;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.city.Footprint;

/** How many features a layer has, where they lie, and how often each value occurs in the fields that have few. */
public final class Census implements Consumer<Footprint> {
    public static final int MOST_VALUES = 200;
    private static final int MOST_FIELDS = 200;
    private static final int LONGEST_VALUE = 200;

    public final Map<String, Map<String, Long>> values = new LinkedHashMap<>();
    final Envelope box = new Envelope();
    long features;
    long polygons;
    private final Set<String> manifold = new HashSet<>();

    @Override
    public void accept(Footprint feature) {
        features++;
        polygons += feature.outline().getDimension() == 2 && !feature.outline().isEmpty() ? 1 : 0;
        box.expandToInclude(feature.outline().getEnvelopeInternal());
        feature.attributes().forEach((field, value) -> {
            if (!manifold.contains(field) && (values.containsKey(field) || values.size() < MOST_FIELDS)) {
                String text = Fields.textOf(value);
                Map<String, Long> counts = values.computeIfAbsent(field, key -> new TreeMap<>());
                counts.merge(text, 1L, Long::sum);
                if (counts.size() > MOST_VALUES || text.length() > LONGEST_VALUE) {
                    values.remove(field);
                    manifold.add(field);
                }
            }
        });
    }

    public long features() {
        return features;
    }

    long count(String field, Predicate<String> wanted) {
        return values.getOrDefault(field, Map.of()).entrySet().stream()
                .filter(value -> wanted.test(value.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
