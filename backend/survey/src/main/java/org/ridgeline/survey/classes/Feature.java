package org.ridgeline.survey.classes;

import java.util.Locale;

/** What is measured around a point. Each lies between 0 and 1; λ₁ ≥ λ₂ ≥ λ₃ are its neighbourhood's variances. */
@SuppressWarnings("EnumOrdinal") // a column in memory; files name their columns
public enum Feature {
    /** Always 1. */
    BIAS,
    /** The height over the terrain, from 0 at 1.5 m, which cars and hedges reach, to 1 at 2.5 m. */
    HEIGHT,
    /** (λ₂ − λ₃) / λ₁: 1 on a plane, 0 on a line or in a ball. */
    PLANARITY,
    /** √(λ₃ / λ₁): 0 on a plane, 1 in a ball. */
    SCATTER,
    /** The share of the neighbourhood's echoes after which the pulse went on. */
    ECHOES,
    /** How large the plane is that the point lies on, up to a small roof's size. */
    FACE,
    /** The share of the surrounding squares with a roof-like face that is not far below the point. */
    ROOFED,
    /** Whether there is any such square. */
    BESIDE_ROOF,
    /** The share of the surrounding squares in which the ground was seen. */
    OPEN_BELOW,
    /** The height over the terrain, up to 1.5 m. */
    LOW_HEIGHT,
    /** Its logarithm, up to that of a tall tree. */
    FULL_HEIGHT,
    /** The logarithm of the distance between pulses. */
    SPACING,
    /** How far the neighbourhood is from its plane. */
    ROUGHNESS,
    /** The upward part of that plane's normal: 0 on a wall. */
    LEVEL,
    /** How far the neighbours are, in spacings. */
    SPARSENESS,
    /** The share of the point's own echoes after which the pulse went on. */
    OWN_ECHOES,
    /** The share of them that were not their pulse's first. */
    LATE_ECHOES,
    /** The area of the point's plane, up to a hall's. */
    FACE_AREA,
    /** How far that plane's points are from it. */
    FACE_ROUGHNESS,
    /** The upward part of its normal. */
    FACE_LEVEL,
    /** The share of its points under which the laser reached something. */
    FACE_SEEN_THROUGH,
    /** The area of the smooth surface that the point lies on, across ridges and curves. */
    SURFACE_AREA,
    /** How far the highest point of its square is above it. */
    COVER,
    /** How far the lowest is below it. */
    DEPTH,
    /** How near the nearest roof is that is not far below the point. */
    ROOF_NEARNESS,
    /** How far the point is above that roof. */
    OVER_ROOF,
    /** How far it is below. */
    UNDER_ROOF,
    /** The area of that roof's face, as {@link #FACE_AREA}. */
    ROOF_AREA,
    /** The share of the squares up to three away that hold a roof. */
    ROOFS_AROUND,
    /** The share of them in which the ground was seen. */
    OPEN_AROUND,
    /** Means over the neighbours and theirs. */
    NEAR_ECHOES,
    NEAR_ROUGHNESS,
    NEAR_ROOF,
    NEAR_WALL,
    NEAR_SEEN_THROUGH,
    NEAR_HEIGHT,
    /** The same over about three times the distance. */
    FAR_ECHOES,
    FAR_ROUGHNESS,
    FAR_ROOF,
    FAR_WALL,
    FAR_SEEN_THROUGH,
    FAR_HEIGHT;

    public static final int COUNT = values().length;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether every model file has a column for it. */
    public boolean isRequired() {
        return compareTo(OPEN_BELOW) <= 0;
    }

    /** Enters a value, cut off at 0 and 1. */
    void set(float[] features, double value) {
        features[ordinal()] = Features.unit(value);
    }

    /** Enters the values of this feature and of those that follow it. */
    void setFrom(float[] features, float[] source, int first, int count) {
        System.arraycopy(source, first, features, ordinal(), count);
    }
}
