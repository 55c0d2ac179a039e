package org.ridgeline.survey.classes;

import java.util.Locale;

/** What is measured around a point. Each lies between 0 and 1; λ₁ ≥ λ₂ ≥ λ₃ are its neighbourhood's variances. */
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
    OPEN_BELOW;

    public static final int COUNT = values().length;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
