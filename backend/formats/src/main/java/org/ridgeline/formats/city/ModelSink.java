package org.ridgeline.formats.city;

import java.util.List;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.GroundObject;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.text.Message;

/** Takes what a model file holds. */
@FunctionalInterface
public interface ModelSink {
    /** Has everything read, and keeps nothing. */
    ModelSink SKIMMING = new ModelSink() {
        @Override
        public void building(Building building) {}

        @Override
        public boolean takesGround() {
            return true;
        }
    };

    void building(Building building);

    /** Some faces of the model's own terrain. */
    default void relief(List<Surface> faces) {}

    /** Whether it wants the objects on the ground, which take time to read. */
    default boolean takesGround() {
        return false;
    }

    default void ground(GroundObject object) {}

    /** Hears of each object that is left out, by its type, such as "Tunnel". */
    default void other(String type) {}

    /** Hears of geometry that could not be read, just before the object that it belongs to; the fault is a clause. */
    default void damaged(String id, Message fault) {}

    /** The name to keep for a picture that the file refers to. */
    default String image(String reference) {
        return reference;
    }
}
