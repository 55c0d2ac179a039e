package org.ridgeline.model.solid;

/** A straight piece of a face's border, in units of the grid from the plan's origin. The face lies to its left. */
record Border(double fromX, double fromY, double toX, double toY, int face) {
    Border reversedFor(int otherFace) {
        return new Border(toX, toY, fromX, fromY, otherFace);
    }
}
