/** Runs in the build only: writes the tables of systems and datum shifts. Start at {@link Extraction}. */
package org.ridgeline.epsg;
