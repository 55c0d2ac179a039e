/** Reads a national geoid grid, which turns survey heights into heights above the ellipsoid. */
package org.ridgeline.formats.geoid;
