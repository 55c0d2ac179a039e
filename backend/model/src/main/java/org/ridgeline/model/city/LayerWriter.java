package org.ridgeline.model.city;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Takes the things of one layer as they are made: in a fixed order, on the thread that started the work. */
@FunctionalInterface
public interface LayerWriter<T> {
    void add(T item);

    /** Called after the last one. */
    default void finish() {}

    /** One that passes over the items that fail a test. */
    default LayerWriter<T> only(Predicate<T> wanted) {
        return of(
                item -> {
                    if (wanted.test(item)) {
                        add(item);
                    }
                },
                this::finish);
    }

    static <T> LayerWriter<T> of(Consumer<T> add, Runnable finish) {
        return new LayerWriter<>() {
            @Override
            public void add(T item) {
                add.accept(item);
            }

            @Override
            public void finish() {
                finish.run();
            }
        };
    }

    /** Adds all that a layer has, and finishes. */
    default void write(CityLayer<T> layer) {
        layer.forEach(null, this::add);
        finish();
    }
}
