/** Reads the path that an aircraft flew. */
package org.ridgeline.formats.trajectory;
