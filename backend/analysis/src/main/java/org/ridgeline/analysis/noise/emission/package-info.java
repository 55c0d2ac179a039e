/** The sound power of roads and railways after CNOSSOS-EU, from their {@link Traffic}. */
package org.ridgeline.analysis.noise.emission;
