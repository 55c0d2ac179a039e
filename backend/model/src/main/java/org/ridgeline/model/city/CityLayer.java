package org.ridgeline.model.city;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The things of one kind in a city. They are read by area, and need not fit in memory. Safe for concurrent use. */
@FunctionalInterface
public interface CityLayer<T> {
    /** Hands over those in an area, or all if that is null, in a fixed order. */
    void forEach(@Nullable Envelope area, Consumer<T> sink);

    default List<T> in(Envelope area) {
        List<T> found = new ArrayList<>();
        forEach(area, found::add);
        return found;
    }

    static <T> CityLayer<T> empty() {
        return (area, sink) -> {};
    }
}
