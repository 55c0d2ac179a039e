/** Finds planes in points: normals, region growing, consensus and least squares. Start at {@link PlaneFinder}. */
package org.ridgeline.model.planes;
