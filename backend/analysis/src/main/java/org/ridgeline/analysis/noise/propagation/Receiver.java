package org.ridgeline.analysis.noise.propagation;

import java.io.Serializable;

/**
 * One or several places above each other, such as a facade's storeys. They share the search for paths.
 *
 * @param elevations rising
 * @param onFacade whether the wall that it stands before is not to reflect
 */
public record Receiver(double x, double y, double[] elevations, boolean onFacade) implements Serializable {}
