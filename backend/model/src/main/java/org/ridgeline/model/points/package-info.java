/**
 * Survey points as columns of primitive arrays, with their classes, strips and trajectory. Start at
 * {@link PointCloud}.
 */
package org.ridgeline.model.points;
