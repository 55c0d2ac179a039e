package org.ridgeline.pipeline.gis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.formats.vector.GisFeature;

/**
 * A layer that is read a page at a time. Its features come in numbered runs, so that a page can begin where the last one
 * ended without reading what lies before.
 */
public interface FeatureSource {
    /** A feature in the city's own system, and the id by which it is found again. */
    record Item(String id, GisFeature feature) {}

    /** Some features that are read together. */
    record Run(long number, List<Item> items) {}

    /**
     * Hands over the runs from a number on, ascending, for as long as the reader answers true. Each feature that touches
     * the area is in one of them; others may be too. Null is everywhere.
     */
    void read(long from, @Nullable Envelope area, Predicate<Run> reader);

    Optional<Item> find(String id);
}
