package org.ridgeline.tiles.scatter;

/** A tree or a point: its place, and 32 bits that {@link Trees} or {@link Points} give a meaning. */
record Item(double x, double y, double z, int traits) {
    /** In a file: x and y from the node's corner and z as floats, then the traits. */
    static final int BYTES = 16;
}
