/**
 * Extrudes roof plans into closed solids on the millimetre grid, and validates solids by ISO 19107. Start at
 * {@link Extruder}.
 */
package org.ridgeline.model.solid;
