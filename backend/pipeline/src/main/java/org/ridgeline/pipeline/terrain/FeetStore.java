package org.ridgeline.pipeline.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Where feet wait until a terrain is made of them. */
abstract class FeetStore {
    abstract void add(Feet feet);

    abstract boolean isEmpty();

    abstract void forEach(Consumer<Feet> sink);

    static final class InMemory extends FeetStore {
        private final List<Feet> all = new ArrayList<>();

        @Override
        void add(Feet feet) {
            all.add(feet);
        }

        @Override
        boolean isEmpty() {
            return all.isEmpty();
        }

        @Override
        void forEach(Consumer<Feet> sink) {
            all.forEach(sink);
        }
    }
}
