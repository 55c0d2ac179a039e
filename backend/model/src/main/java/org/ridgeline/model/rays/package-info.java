/**
 * Ray casting against buildings, trees and terrain: a bounding volume hierarchy for each tile, under a light top
 * level. Start at {@link RayScene}.
 */
package org.ridgeline.model.rays;
