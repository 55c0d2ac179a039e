/** Planes, rings, boxes and triangulation in space. JTS does the geometry in plan. */
package org.ridgeline.model.geometry;
