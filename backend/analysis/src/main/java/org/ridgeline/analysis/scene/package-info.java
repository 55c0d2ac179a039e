/**
 * The city as rays meet it: buildings loaded by tile, terrain and trees, the places that are sampled, and the
 * directions of sun and sky that are summed there.
 */
package org.ridgeline.analysis.scene;
