package org.ridgeline.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;

/** One building on its way to being textured. One thread at a time uses it. */
final class BuildingTexture {
    /** In metres: the finest texel. */
    private static final double FINEST = 0.015;

    /** A very large building gets coarser texels, so that it has no more than about this many. */
    private static final double MOST_TEXELS = 24e6;

    /** A texture that is there gives way to any picture that is not this many times coarser. */
    private static final double EARLIER_HANDICAP = 2.5;

    final Building building;
    final Bounds bounds;
    final List<Surface> faces;
    /** By face. */
    final List<List<FaceObservation>> observations = new ArrayList<>();

    /** By face; null where it stays as it is. */
    final List<@Nullable FaceAppearance> appearances = new ArrayList<>();

    /** In square metres, of walls and of roofs. */
    final double[] seenArea = new double[2];

    /** Whether some face shows in a view, but keeps the texture that it has. */
    boolean keptFiner;

    private final Map<Integer, FaceCanvas> canvases = new TreeMap<>();
    private final Pictures earlier;

    BuildingTexture(Building building, List<View> views, Occluders occluders, Pictures earlier) {
        this.building = building;
        this.earlier = earlier;
        bounds = building.bounds();
        faces = Chart.facesOf(building);
        ViewFinder finder = new ViewFinder(
                views.stream().filter(view -> view.mayShow(bounds)).toList(), occluders);
        double finest = Math.max(
                FINEST, Math.sqrt(faces.stream().mapToDouble(Surface::area).sum() / MOST_TEXELS));
        for (Surface face : faces) {
            Optional<TexturedFace> before = TexturedFace.of(face, earlier);
            List<FaceObservation> found = new ArrayList<>(
                    finder.find(face, finest, before.map(TexturedFace::texel).orElse(Double.POSITIVE_INFINITY)));
            if (before.isPresent() && !found.isEmpty()) {
                found.add(observationOf(before.get(), found.get(0).grid));
            }
            observations.add(found);
        }
    }

    /** About how much memory it takes once it is painted. */
    long bytes() {
        return 1000L * faces.size()
                + observations.stream()
                        .filter(found -> !found.isEmpty())
                        .mapToLong(found -> {
                            FaceGrid grid = found.get(0).grid;
                            return 4L * grid.chart.width * grid.chart.height + (8L * found.size() + 9) * grid.nodes;
                        })
                        .sum();
    }

    /** Once the observations have their colours: chooses among them, and returns the canvas of each that is to paint. */
    Map<FaceObservation, FaceCanvas> choose(Gains gains) {
        Map<FaceObservation, FaceCanvas> wanted = new LinkedHashMap<>();
        for (int i = 0; i < faces.size(); i++) {
            if (observations.get(i).isEmpty()) {
                continue;
            }
            for (FaceObservation observation : observations.get(i)) {
                IntUnaryOperator gain = gains.of(observation.view);
                Arrays.setAll(observation.colours, node -> gain.applyAsInt(observation.colours[node]));
            }
            FaceCanvas canvas = new FaceCanvas(observations.get(i));
            List<FaceObservation> used = canvas.used();
            if (used.stream().allMatch(observation -> observation.view == null)) {
                keptFiner |= !used.isEmpty();
            } else {
                canvases.put(i, canvas);
                for (FaceObservation observation : used) {
                    if (observation.view != null) {
                        wanted.put(observation, canvas);
                    } else {
                        TexturedFace.of(faces.get(i), earlier)
                                .ifPresent(before -> canvas.paint(observation, place -> before.colourAt(place, 0)));
                    }
                }
            }
        }
        return wanted;
    }

    /** Once the views have painted. */
    void finish() {
        for (int i = 0; i < faces.size(); i++) {
            FaceCanvas canvas = canvases.remove(i);
            FaceAppearance appearance = canvas == null ? null : canvas.finish().orElse(null);
            appearances.add(appearance);
            if (canvas != null && appearance != null) {
                seenArea[Tint.isRoof(faces.get(i)) ? 1 : 0] +=
                        canvas.seenShare() * faces.get(i).area();
            }
        }
        observations.clear();
    }

    boolean isSeen() {
        return seenArea[0] + seenArea[1] > 0;
    }

    private static FaceObservation observationOf(TexturedFace before, FaceGrid grid) {
        FaceObservation observation = new FaceObservation(null, grid);
        for (int node = 0; node < grid.nodes; node++) {
            observation.blur[node] = grid.has(node) ? (float) (EARLIER_HANDICAP * before.texel()) : 0;
        }
        observation.look(place -> before.colourAt(place, 0));
        return observation;
    }
}
