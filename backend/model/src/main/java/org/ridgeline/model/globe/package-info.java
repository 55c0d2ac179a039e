/** Geodetic and earth-centred coordinates on WGS 84. */
package org.ridgeline.model.globe;
