package org.ridgeline.reconstruct.dsm;

/** Heights at the nodes of a square grid, of which only windows are ever held. Safe for concurrent use. */
public interface HeightSource {
    int columns();

    int rows();

    /** In metres. */
    double cellSize();

    /** In metres, row by row from the south-west. NaN where there is no data, and beyond the grid. */
    float[] read(int column, int row, int width, int height);

    /** False only if the window has no data, so that the space between distant sheets costs nothing. */
    default boolean mayHaveData(int column, int row, int width, int height) {
        return true;
    }
}
