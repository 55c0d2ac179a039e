package org.ridgeline.tiles.buildings;

/** A vertex of a surface, as a value that can be looked up. */
record Corner(double x, double y, double z) {
    /** The corner at {@code at} in x, y, z triples; past the end, it is the first again. */
    static Corner of(double[] xyz, int at) {
        int first = at % xyz.length;
        // Adding zero turns -0.0 into 0.0, which a record would tell apart.
        return new Corner(xyz[first] + 0.0, xyz[first + 1] + 0.0, xyz[first + 2] + 0.0);
    }
}
