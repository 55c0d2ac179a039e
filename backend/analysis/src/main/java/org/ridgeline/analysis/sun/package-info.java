/**
 * The sun's position and path, and the analyses that follow from it alone: hours of sun, shadows at a moment, the
 * sun-path diagram and the sky view factor.
 */
package org.ridgeline.analysis.sun;
