package org.ridgeline.reconstruct;

import java.util.List;
import org.ridgeline.model.points.PointCloud;
import org.ridgeline.model.text.Message;

/**
 * What the survey knows about the place of one footprint.
 *
 * @param points every point, of any class and in any order, in the footprint's bounding box
 * @param hasBuildingClass whether the survey marks building points around here; if not, they are told from trees by their shape
 * @param ground the elevation at which the walls start: the terrain's low side, so that no corner floats
 * @param assumptions sentences on what the survey lacked, which go into the building's reason
 */
public record Site(PointCloud points, boolean hasBuildingClass, double ground, List<Message> assumptions) {}
