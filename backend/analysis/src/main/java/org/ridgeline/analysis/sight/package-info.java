/**
 * Lines of sight over the curved earth: between two points, as viewsheds and protected views, and as radio links with
 * their Fresnel zones.
 */
package org.ridgeline.analysis.sight;
