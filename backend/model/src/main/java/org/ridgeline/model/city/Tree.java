package org.ridgeline.model.city;

/**
 * A single tree, in metres. Its crown is an ellipsoid of the given radius, from {@code trunk} to {@code height} above the
 * elevation {@code ground}.
 */
public record Tree(double x, double y, double ground, double trunk, double height, double radius) {}
