/** Reads lines of x, y and z, with or without a header. */
package org.ridgeline.formats.xyz;
