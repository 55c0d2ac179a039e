package org.ridgeline.formats.quantizedmesh;

/**
 * A point of the ground in a {@link TerrainTile}.
 *
 * @param u from 0 at the west side to 1 at the east
 * @param v from 0 at the south side to 1 at the north
 * @param height above the ellipsoid
 * @param slopeEast the rise per metre towards the east
 * @param slopeNorth the rise per metre towards the north
 */
public record TerrainVertex(double u, double v, double height, double slopeEast, double slopeNorth) {}
