package org.ridgeline.analysis.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.geometry.Bounds;

/** A scene's buildings in the order of their numbers. They may be a whole town, so they are searched in flat arrays. */
final class Bodies {
    private final List<Body> all;
    private final int[] numbers;

    /** Four for each: its least x and y, and its greatest. */
    private final double[] boxes;

    Bodies(List<Body> bodies) {
        long[] order = new long[bodies.size()];
        Arrays.setAll(order, i -> (long) bodies.get(i).number() << 32 | i);
        Arrays.sort(order);
        Body[] sorted = new Body[order.length];
        numbers = new int[order.length];
        boxes = new double[4 * order.length];
        for (int i = 0; i < order.length; i++) {
            sorted[i] = bodies.get((int) order[i]);
            numbers[i] = sorted[i].number();
            Bounds box = sorted[i].bounds();
            boxes[4 * i] = box.minX();
            boxes[4 * i + 1] = box.minY();
            boxes[4 * i + 2] = box.maxX();
            boxes[4 * i + 3] = box.maxY();
        }
        all = List.of(sorted);
    }

    List<Body> all() {
        return all;
    }

    /** Those whose boxes touch an area. */
    List<Body> in(Envelope area) {
        List<Body> found = new ArrayList<>();
        for (int i = 0; i < numbers.length && !area.isNull(); i++) {
            if (boxes[4 * i] <= area.getMaxX()
                    && boxes[4 * i + 1] <= area.getMaxY()
                    && boxes[4 * i + 2] >= area.getMinX()
                    && boxes[4 * i + 3] >= area.getMinY()) {
                found.add(all.get(i));
            }
        }
        return List.copyOf(found);
    }

    Optional<Body> find(int number) {
        int at = Arrays.binarySearch(numbers, number);
        return at < 0 ? Optional.empty() : Optional.of(all.get(at));
    }
}
