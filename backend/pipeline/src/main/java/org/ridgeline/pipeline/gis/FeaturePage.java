package org.ridgeline.pipeline.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Some features of a source, in its order.
 *
 * @param next where the following page begins; null if there is none
 */
public record FeaturePage(
        List<FeatureSource.Item> items, @Nullable Cursor next) {
    /** A run of the source, and a place in it. */
    public record Cursor(long run, int item) {
        public static final Cursor START = new Cursor(0, 0);

        /** Reads what {@link #toString} wrote. */
        public static Optional<Cursor> parse(String text) {
            return Optional.of(text)
                    .filter(typed -> typed.matches("\\d{1,18}-\\d{1,9}"))
                    .map(typed -> typed.split("-", -1))
                    .map(words -> new Cursor(Long.parseLong(words[0]), Integer.parseInt(words[1])));
        }

        @Override
        public String toString() {
            return run + "-" + item;
        }
    }

    /** Without a {@code window}, all features count. */
    public static FeaturePage of(FeatureSource source, @Nullable GlobeWindow window, Cursor from, int limit) {
        List<FeatureSource.Item> items = new ArrayList<>();
        List<Cursor> next = new ArrayList<>();
        if (window == null || !window.envelope().isNull()) {
            source.read(from.run, window == null ? null : window.envelope(), run -> {
                for (int i = run.number() == from.run ? from.item : 0;
                        i < run.items().size();
                        i++) {
                    if (window == null || window.touches(run.items().get(i).feature())) {
                        if (items.size() == limit) {
                            next.add(new Cursor(run.number(), i));
                            return false;
                        }
                        items.add(run.items().get(i));
                    }
                }
                return true;
            });
        }
        return new FeaturePage(items, next.isEmpty() ? null : next.get(0));
    }
}
