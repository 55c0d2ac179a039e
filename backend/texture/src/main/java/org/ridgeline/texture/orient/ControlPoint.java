package org.ridgeline.texture.orient;

/** A pixel of a photo, and the place in the model that it shows. It is stored as JSON: add fields, never rename them. */
public record ControlPoint(double column, double row, double x, double y, double z) {}
