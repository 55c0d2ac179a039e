package org.ridgeline.texture;

import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import org.ridgeline.model.camera.Pixels;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Bounds;

/** A wall of 10 by 4 m along the x axis, and made-up observations of it. */
final class Wall {
    final FaceGrid grid = new FaceGrid(
            new Chart(new Surface(SurfaceType.WALL, List.of(new double[] {0, 0, 0, 10, 0, 0, 10, 0, 4, 0, 0, 4})), 0.1),
            new Occluders(List.of(), null));

    /** A picture that is only told apart from others, and never read. */
    record Unread(String name, boolean isOverhead) implements View {
        @Override
        public boolean mayShow(Bounds box) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean frames(double[] place, double[] pixel) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void sight(double[] place, double[] line) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int width() {
            throw new UnsupportedOperationException();
        }

        @Override
        public int height() {
            throw new UnsupportedOperationException();
        }

        @Override
        public Pixels read(int column, int row, int columns, int rows, int step) {
            throw new UnsupportedOperationException();
        }
    }

    static View photo(String name) {
        return new Unread(name, false);
    }

    /** The blur in metres, 0 where the wall is hidden, and the colour are given along x. */
    FaceObservation seen(View view, DoubleUnaryOperator blur, DoubleToIntFunction colour) {
        FaceObservation observation = new FaceObservation(view, grid);
        double[] place = new double[3];
        for (int node = 0; node < grid.nodes; node++) {
            if (grid.has(node)) {
                grid.place(node, place);
                observation.blur[node] = (float) blur.applyAsDouble(place[0]);
            }
        }
        observation.look(at -> colour.applyAsInt(at[0]));
        return observation;
    }
}
