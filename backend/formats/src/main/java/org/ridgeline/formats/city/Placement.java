package org.ridgeline.formats.city;

/** Takes a file's coordinates to those that are worked in. */
@FunctionalInterface
public interface Placement {
    /** Changes x, y, z triples in place. */
    void apply(double[] xyz);
}
