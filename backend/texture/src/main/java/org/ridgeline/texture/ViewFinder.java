package org.ridgeline.texture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.geometry.Bounds;
import org.ridgeline.model.geometry.Vectors;
import org.ridgeline.model.rays.Ray;

/** Finds the few views that a face's texture may come from: the sharpest, and any that show what those do not. For one thread. */
final class ViewFinder {
    /** So many are taken for their sharpness, which lets a majority outvote an obstacle that the model lacks. */
    private static final int SHARPEST = 5;

    private static final int MOST_TAKEN = 12;
    private static final int MOST_TRIED = 96;

    /** The cosines of the flattest angles of incidence: 83 degrees, and from above 75. */
    private static final double GRAZING = 0.12;

    private static final double GRAZING_OVERHEAD = 0.25;

    /** In an orthophoto roofs lean, so its pixels count as this much larger. */
    private static final double OVERHEAD_HANDICAP = 1.5;

    /** In metres: a picture with larger pixels is of no use. */
    private static final double COARSEST = 2.5;

    /** In metres: rays start this far before the face, which puts those of a party wall inside the neighbour. */
    private static final double LIFT = 0.05;

    private final List<View> views;
    private final Occluders occluders;
    private final Ray ray = new Ray();
    private final double[] place = new double[3];
    private final double[] pixel = new double[2];
    private final double[] line = new double[5];

    private record Candidate(View view, double blur, double pixel) {}

    ViewFinder(List<View> views, Occluders occluders) {
        this.views = views;
        this.occluders = occluders;
    }

    /** The sharpest first, all on one grid whose texel is between {@code finest} and {@code coarsest}. */
    List<FaceObservation> find(Surface face, double finest, double coarsest) {
        List<Candidate> candidates = candidates(face);
        if (candidates.isEmpty()) {
            return List.of();
        }
        double first = Math.max(finest, Math.min(coarsest, candidates.get(0).pixel));
        List<FaceObservation> found = survey(
                new FaceGrid(new Chart(face, first), occluders),
                candidates.stream().map(Candidate::view).toList());
        double fitting = found.isEmpty() ? first : Math.max(finest, Math.min(coarsest, found.get(0).pixel));
        return Math.abs(Math.log(fitting / first)) < 0.25
                ? found
                : survey(
                        new FaceGrid(new Chart(face, fitting), occluders),
                        found.stream()
                                .map(observation -> Objects.requireNonNull(observation.view))
                                .toList());
    }

    private List<Candidate> candidates(Surface face) {
        Bounds box = face.bounds();
        double[] normal = face.normal();
        double[] ring = face.rings().get(0);
        double[] centre = new double[3];
        for (int i = 0; i < ring.length; i++) {
            centre[i % 3] += 3 * ring[i] / ring.length;
        }
        List<Candidate> candidates = new ArrayList<>();
        for (View view : views) {
            view.sight(centre, line);
            double cosine = Vectors.dot(line, normal);
            // A long wall may be seen well at its near end.
            boolean facing =
                    cosine * (1 + box.longestSide() / line[3]) > (view.isOverhead() ? GRAZING_OVERHEAD : GRAZING);
            if (facing && line[4] < COARSEST && view.mayShow(box)) {
                candidates.add(new Candidate(view, blur(view, cosine), line[4]));
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::blur));
        return candidates.subList(0, Math.min(MOST_TRIED, candidates.size()));
    }

    private List<FaceObservation> survey(FaceGrid grid, List<View> ranked) {
        List<FaceObservation> found = new ArrayList<>();
        int[] open = grid.cells;
        for (View view : ranked) {
            if (found.size() == MOST_TAKEN) {
                break;
            } else if (found.size() < SHARPEST || Arrays.stream(open).anyMatch(cell -> shows(view, grid, cell))) {
                FaceObservation observation = observation(view, grid);
                if (Arrays.stream(grid.cells).anyMatch(observation::shows)) {
                    found.add(observation);
                    open = Arrays.stream(open)
                            .filter(cell -> !observation.shows(cell))
                            .toArray();
                }
            }
        }
        return found;
    }

    private boolean shows(View view, FaceGrid grid, int cell) {
        for (int corner = 3; corner >= 0; corner--) {
            if (blurAt(view, grid, grid.node(cell, corner)) == 0) {
                return false;
            }
        }
        return true;
    }

    private FaceObservation observation(View view, FaceGrid grid) {
        FaceObservation observation = new FaceObservation(view, grid);
        int count = 0;
        for (int node = 0; node < grid.nodes; node++) {
            observation.blur[node] = grid.has(node) ? (float) blurAt(view, grid, node) : 0;
            if (observation.blur[node] > 0) {
                observation.window.expandToInclude(pixel[0], pixel[1]);
                observation.pixel += (line[4] - observation.pixel) / ++count;
            }
        }
        observation.window.expandBy(2 + grid.side * grid.chart.texel / Math.max(1e-3, observation.pixel));
        return observation;
    }

    /** 0 if the node is hidden. Otherwise its pixel and its line of sight are left in the fields. */
    private double blurAt(View view, FaceGrid grid, int node) {
        grid.place(node, place);
        view.sight(place, line);
        double[] normal = grid.chart.normal;
        double cosine = Vectors.dot(line, normal);
        double lift = LIFT + grid.chart.warp;
        boolean seen = cosine > GRAZING
                && view.frames(place, pixel)
                && !occluders.hide(
                        place[0] + lift * normal[0],
                        place[1] + lift * normal[1],
                        place[2] + lift * normal[2],
                        line,
                        ray);
        return seen ? blur(view, cosine) : 0;
    }

    /** A slanting view stretches its pixels, and also shifts whatever stands out of the face. */
    private double blur(View view, double cosine) {
        return line[4] / Math.sqrt(cosine) * (1.6 - 0.6 * cosine) * (view.isOverhead() ? OVERHEAD_HANDICAP : 1);
    }
}
