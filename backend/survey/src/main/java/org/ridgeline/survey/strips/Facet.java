package org.ridgeline.survey.strips;

/**
 * A small planar patch of one strip.
 *
 * @param beam from the sensor to its centre; zero without a trajectory
 * @param forward the direction of flight
 */
public record Facet(double[] centre, double[] normal, double[] beam, double[] forward) {}
