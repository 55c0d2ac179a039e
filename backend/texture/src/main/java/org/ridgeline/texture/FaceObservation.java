package org.ridgeline.texture;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ridgeline.model.camera.Pixels;

/** What one picture shows of one face. */
final class FaceObservation {
    /** Gives a place's colour, or -1 if it has none. */
    @FunctionalInterface
    interface Colours {
        int at(double[] place);
    }

    /** Null for the texture that the face has already. */
    final @Nullable View view;

    final FaceGrid grid;
    /** For each node, the size in metres of the least detail that shows; 0 where it is hidden. */
    final float[] blur;

    final int[] colours;
    /** The pixels that it needs of the view. */
    final Envelope window = new Envelope();

    /** The size of a pixel on the face, in metres. */
    double pixel;

    FaceObservation(@Nullable View view, FaceGrid grid) {
        this.view = view;
        this.grid = grid;
        blur = new float[grid.nodes];
        colours = new int[grid.nodes];
    }

    /** Whether all of a cell shows. One on the edge of what is hidden does not, which leaves room for errors of the model. */
    boolean shows(int cell) {
        return blur[cell] > 0
                && blur[cell + 1] > 0
                && blur[cell + grid.columns] > 0
                && blur[cell + grid.columns + 1] > 0;
    }

    /** Notes the colours at the nodes. */
    void look(Colours source) {
        double[] place = new double[3];
        for (int node = 0; node < grid.nodes; node++) {
            if (blur[node] > 0) {
                grid.place(node, place);
                colours[node] = source.at(place);
                blur[node] = colours[node] < 0 ? 0 : blur[node];
            }
        }
    }

    int colourOf(int cell) {
        int below = cell + grid.columns;
        return Pixels.mix(
                Pixels.mix(colours[cell], colours[cell + 1], 128),
                Pixels.mix(colours[below], colours[below + 1], 128),
                128);
    }
}
