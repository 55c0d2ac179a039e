package org.ridgeline.texture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.camera.Pixels;

/** Decodes the parts of their views that some observations need: each view as few times as a bound on memory allows. */
final class ViewCrops {
    static final long MOST_PIXELS = 40_000_000;

    private record Window(View view, Envelope box, List<FaceObservation> observations) {}

    private ViewCrops() {}

    /** Decodes on the workers, and hands each observation its colours on the calling thread, always in the same order. */
    static void read(
            Collection<FaceObservation> observations,
            Workers workers,
            BiConsumer<FaceObservation, FaceObservation.Colours> receiver,
            BiConsumer<Integer, Integer> progress) {
        List<Window> windows = windows(observations);
        int[] done = {0};
        for (Window window : windows) {
            workers.submit(
                    () -> decode(window),
                    colours -> {
                        window.observations.forEach(observation -> receiver.accept(observation, colours));
                        progress.accept(++done[0], windows.size());
                    },
                    1);
        }
        workers.finish();
    }

    private static List<Window> windows(Collection<FaceObservation> observations) {
        Map<View, List<FaceObservation>> byView = new LinkedHashMap<>();
        for (FaceObservation observation : observations) {
            if (observation.view != null) {
                byView.computeIfAbsent(observation.view, view -> new ArrayList<>())
                        .add(observation);
            }
        }
        List<Window> windows = new ArrayList<>();
        byView.forEach((view, all) -> split(view, all, windows));
        return windows;
    }

    private static void split(View view, List<FaceObservation> observations, List<Window> windows) {
        Envelope all = new Envelope();
        observations.forEach(observation -> all.expandToInclude(observation.window));
        Envelope box = all.intersection(new Envelope(0, view.width(), 0, view.height()));
        if (box.getArea() <= MOST_PIXELS || observations.size() == 1) {
            windows.add(new Window(view, box, observations));
            return;
        }
        // A JPEG is decoded in whole rows from its top, so wide windows are the cheapest.
        boolean wide = box.getWidth() > 16 * box.getHeight();
        observations.sort(Comparator.comparingDouble(
                observation -> wide ? observation.window.centre().x : observation.window.centre().y));
        split(view, new ArrayList<>(observations.subList(0, observations.size() / 2)), windows);
        split(view, new ArrayList<>(observations.subList(observations.size() / 2, observations.size())), windows);
    }

    private static FaceObservation.Colours decode(Window window) {
        View view = window.view;
        int left = (int) window.box.getMinX();
        int top = (int) window.box.getMinY();
        int step = (int) Math.max(1, Math.ceil(Math.sqrt(window.box.getArea() / MOST_PIXELS)));
        Pixels pixels = view.read(
                left,
                top,
                (int) Math.ceil(window.box.getMaxX()) - left,
                (int) Math.ceil(window.box.getMaxY()) - top,
                step);
        boolean hasGaps = view.isOverhead();
        double[] pixel = new double[2];
        return place -> {
            if (!view.frames(place, pixel)) {
                return -1;
            }
            double column = (pixel[0] - left - 0.5) / step + 0.5;
            double row = (pixel[1] - top - 0.5) / step + 0.5;
            return hasGaps ? Overhead.sample(pixels, column, row) : pixels.sample(column, row);
        };
    }
}
