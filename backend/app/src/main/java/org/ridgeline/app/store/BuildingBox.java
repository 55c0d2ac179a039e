package org.ridgeline.app.store;

import org.ridgeline.model.geometry.Bounds;

/** Where a building is, without its geometry. */
public record BuildingBox(String id, Bounds bounds) {}
