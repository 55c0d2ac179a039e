/**
 * Coordinate reference systems: their names, units and heights, and the transformations between them. Start at
 * {@link CoordinateSystem}.
 */
package org.ridgeline.model.crs;
