package org.ridgeline.reconstruct.dsm;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.ridgeline.model.blocks.Workers;
import org.ridgeline.model.raster.Raster;

/** Simplifies one patch: collapses, then placement, and then the collapses that this has made possible. */
final class Simplifier {

    private final Mesh mesh;
    private final Star star;
    private final ErrorBound bound;
    private final Collapser collapser;

    /** The vertices that are worked on. */
    private final BitSet active;

    private Simplifier(Patch patch, Raster field, double[] rim, double tolerance, BitSet active) {
        this.active = active;
        mesh = new Mesh(patch, rim);
        star = new Star(mesh);
        bound = new ErrorBound(mesh, star, field, tolerance, patch.strays);
        collapser = new Collapser(mesh, star, bound, tolerance);
    }

    /**
     * Uses up a patch that is in a field's coordinates, and gives what is left of it in the raster's.
     *
     * @param start the vertices to begin with; the work spreads from them
     * @param place whether vertices may move
     */
    static Patch simplify(
            Patch patch,
            Raster field,
            double lastColumn,
            double lastRow,
            double tolerance,
            BitSet start,
            boolean place) {
        double[] rim = {-field.left, -field.bottom, lastColumn - field.left, lastRow - field.bottom};
        Simplifier simplifier = new Simplifier(patch, field, rim, tolerance, start);
        simplifier.run(place);
        return new Patch(
                        patch.xyz, patch.corners, patch.gaps, patch.shapes, patch.components, simplifier.bound.strays())
                .select(triangle -> !simplifier.mesh.removed[triangle], field.left, field.bottom);
    }

    private void run(boolean place) {
        for (int vertex : active.stream().toArray()) {
            star.gather(vertex);
            collapser.wake(vertex);
            for (int k = 0; k < star.size; k++) {
                active.set(star.from[k]);
            }
        }
        collapser.run();
        if (place) {
            Placer placer = new Placer(mesh, star, bound);
            move(placer::placeOnShapes);
            move(placer::standUpright);
            collapser.run();
            move(placer::standUpright);
        }
    }

    private void move(IntPredicate step) {
        Workers.stopIfCancelled();
        for (int vertex = active.nextSetBit(0); vertex >= 0; vertex = active.nextSetBit(vertex + 1)) {
            if (step.test(vertex)) {
                collapser.wake(vertex);
                collapser.wakeNeighbours();
            }
        }
    }
}
